import { descendants, nameWidget, widgetOf, type Component, type Handle, type Rect, type Widget } from "@ruiby/kernel";
import type { Region } from "@ruiby/kernel/testing";
import type { Difference } from "./difference.js";

/** What to leave out of a comparison: a widget with all inside it, or a rectangle in the picture's own pixels. */
export type Mask = Handle<never> | Component | Rect;

export function isRect(mask: unknown): mask is Rect {
  const { x, y, width, height } = (mask ?? {}) as Partial<Rect>;
  return [x, y, width, height].every(Number.isFinite);
}

function intersect(a: Rect, b: Rect): Rect {
  const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)];
  return {
    x,
    y,
    width: Math.min(a.x + a.width, b.x + b.width) - x,
    height: Math.min(a.y + a.height, b.y + b.height) - y,
  };
}

/** A widget that is scrolled out of view has bounds, but the pixels there are another's. */
function inView(regions: readonly Region[]): Region[] {
  const viewports = new Map<Widget, Rect>();
  return regions.map(({ widget, bounds }) => {
    let viewport: Rect | undefined;
    for (
      let outer: Widget | undefined = widget;
      outer && !viewport && !outer.primitive.floating;
      outer = outer.parent
    ) {
      viewport = viewports.get(outer);
    }
    const shown = viewport ? intersect(bounds, viewport) : bounds;
    if (widget.kind === "scroll") viewports.set(widget, shown);
    return { widget, bounds: shown };
  });
}

/** The rectangles that masks cover. A widget that is not in the picture covers none. */
export function maskedAreas(masks: readonly Mask[], regions: readonly Region[]): Rect[] {
  const widgets = new Set(masks.flatMap((mask) => (isRect(mask) ? [] : descendants(widgetOf(mask)))));
  const covered = widgets.size > 0 ? inView(regions).filter(({ widget }) => widgets.has(widget)) : [];
  return [...masks.filter(isRect), ...covered.map(({ bounds }) => bounds)];
}

/** The innermost widgets that hold differing pixels, by name, with the most affected first. */
export function affectedWidgets(
  difference: Difference,
  regions: readonly Region[],
): { name: string; pixels: number }[] {
  const shown = inView(regions);
  const shares = difference.share(shown.map(({ bounds }) => bounds));
  return shown
    .map(({ widget }, index) => ({ widget, pixels: shares[index]! }))
    .filter(({ pixels }) => pixels > 0)
    .sort((a, b) => b.pixels - a.pixels)
    .map(({ widget, pixels }) => ({
      name: widget.parent?.parent ? nameWidget(widget) : "the window's background",
      pixels,
    }));
}
