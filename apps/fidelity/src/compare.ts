import { partOf, type Driver, type MountOptions } from "@ruiby/dsl/testing";
import { descendants, nameWidget, type Picture, type Rect, type RowsProps, type Widget } from "@ruiby/kernel";
import type { Scene } from "./scenes.js";

/** A widget on one backend. It has no bounds while it does not show. */
export interface Sighting {
  readonly name: string;
  readonly bounds?: Rect;
}

/** A scene on one backend. */
export interface Rendering {
  readonly widgets: readonly Sighting[];
  readonly picture: Picture;
}

/** A widget on both backends. */
export interface Match {
  readonly name: string;
  /** Where GTK or the browser has it. */
  readonly real?: Rect;
  readonly headless?: Rect;
  /** The largest difference in x, y, width or height. It is infinite when only one backend shows the widget. */
  readonly distance: number;
}

/** A widget, and for a table also each title and each cell of its first row. */
function sightingsOf(ui: Driver, widget: Widget): Sighting[] {
  const sight = (name: string, target: Parameters<Driver["read"]>[0]): Sighting => {
    const { visible, bounds } = ui.read(target);
    return { name, bounds: visible ? bounds : undefined };
  };
  const [name, { handle }] = [nameWidget(widget), widget];
  const { columns = [], look } = widget.kind === "rows" ? (widget as Widget<RowsProps>).props : {};
  return [
    sight(name, handle),
    ...(look === "list" ? [] : columns).flatMap((_, column) => [
      sight(`title ${column} of ${name}`, partOf(handle, "header", column)),
      sight(`cell ${column} of ${name}`, partOf(handle, "row", 0, column)),
    ]),
  ];
}

export async function render(scene: Scene, options: MountOptions): Promise<Rendering> {
  const ui = await scene.open(options);
  try {
    const picture = await ui.screenshot();
    const widgets = ui.app.roots.flatMap((root) => descendants(root)).flatMap((widget) => sightingsOf(ui, widget));
    return { widgets, picture };
  } finally {
    await ui.close();
  }
}

function distanceBetween(a: Rect | undefined, b: Rect | undefined): number {
  if (!a || !b) return Infinity;
  return Math.max(...(["x", "y", "width", "height"] as const).map((side) => Math.abs(a[side] - b[side])));
}

/** Pairs the widgets of two renderings by their place in the tree. Those that neither shows do not count. */
export function compare(onReal: readonly Sighting[], onHeadless: readonly Sighting[]): Match[] {
  return (onReal.length < onHeadless.length ? onHeadless : onReal).flatMap(({ name }, index) => {
    const [real, headless] = [onReal[index]?.bounds, onHeadless[index]?.bounds];
    return real || headless ? [{ name, real, headless, distance: distanceBetween(real, headless) }] : [];
  });
}
