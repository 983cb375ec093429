// Where Tab and the arrow keys take the focus, for a backend with no toolkit to ask.
import { middle } from "../layout/geometry.js";
import type { Point, Rect } from "../values/geometry.js";

/** What the order of the focus depends on. */
export interface FocusNode<View> {
  /** Its name in style sheets. */
  readonly node: string;
  readonly props: { readonly enabled: boolean };
  readonly focusable: boolean;
  /** The children that show. */
  readonly contents: readonly View[];
  /** Itself, then each view around it. */
  readonly lineage: readonly View[];
  /** Relative to its parent. */
  readonly rect: Rect;
  /** Relative to its window, as is `focusBounds`, from which an arrow key sets out. */
  readonly bounds: Rect;
  readonly focusBounds: Rect;
}

/** As in GTK, siblings go by their centres, downward and then across. */
const byCentre = ({ rect: a }: FocusNode<unknown>, { rect: b }: FocusNode<unknown>): number =>
  middle(a).y - middle(b).y || middle(a).x - middle(b).x;

/** The views that take the focus, in Tab order. */
export function* stopsIn<View extends FocusNode<View>>(view: View): Generator<View, undefined> {
  if (!view.props.enabled) return;
  if (view.focusable) yield view;
  for (const child of view.contents.toSorted(byCentre)) yield* stopsIn(child);
}

/** Whether a view, or any inside it, takes the focus. */
export function takesFocus<View extends FocusNode<View>>(view: View): boolean {
  return view.props.enabled && (view.contents.some(takesFocus) || view.focusable);
}

/** Where Tab leads in a window, or with -1 Shift+Tab. It goes round at the ends. */
export function stopAfter<View extends FocusNode<View>>(
  window: View,
  from: View | undefined,
  by: 1 | -1,
): View | undefined {
  const stops = [...stopsIn(window)];
  const index = from ? stops.indexOf(from) : -1;
  return index < 0 && by < 0 ? stops.at(-1) : stops.at((index + by) % stops.length);
}

const ACROSS = { x: "y", y: "x" } as const;
const LENGTHS = { x: "width", y: "height" } as const;

/** One press of an arrow key. As in GTK, each container offers the focus to its children in turn, the nearest first. */
export class ArrowMove<View extends FocusNode<View>> {
  readonly #axis: keyof Point;
  readonly #sign: number;
  /** The focused view, and those around it. */
  readonly #path: readonly View[];

  constructor(
    dx: number,
    dy: number,
    private readonly focused: View | undefined,
  ) {
    [this.#axis, this.#sign] = dx ? ["x", dx] : ["y", dy];
    this.#path = focused?.lineage ?? [];
  }

  /** The view that gets the focus among `view` and those inside it. */
  targetIn(view: View): View | undefined {
    if (!view.props.enabled) return undefined;
    const isEntered = !this.#path.includes(view);
    const hasTitle = view.focusable && (view.node === "notebook" || view.node === "expander-widget");
    if (!hasTitle) return isEntered && view.focusable ? view : this.#amongChildren(view);
    // The title comes before the contents. A notebook's is reached only from above or from its page.
    const isNotebook = view.node === "notebook";
    const isAlong = !isNotebook || this.#axis === "y";
    if (view === this.focused) {
      if (this.#sign < 0 || !isAlong) return undefined;
      return isNotebook
        ? view.contents.map((child) => stopsIn(child).next().value).find(Boolean)
        : this.#amongChildren(view);
    }
    if (isEntered && this.#sign > 0 && isAlong) return view;
    const returns = this.#sign < 0 && isAlong && !(isNotebook && isEntered);
    return this.#amongChildren(view) ?? (returns ? view : undefined);
  }

  #amongChildren(view: View): View | undefined {
    const [axis, other, sign] = [this.#axis, ACROSS[this.#axis], this.#sign];
    const current = view.contents.find((child) => this.#path.includes(child));
    const from = current?.bounds ?? this.focused?.focusBounds ?? view.bounds;
    const ahead = (rect: Rect): number => sign * (middle(rect)[axis] - middle(from)[axis]);
    const aside = (rect: Rect): number => Math.abs(middle(rect)[other] - middle(from)[other]);
    const isInLine = (rect: Rect): boolean => 2 * aside(rect) < rect[LENGTHS[other]] + from[LENGTHS[other]];
    const order = view.contents
      .map((child) => ({ child, rect: child.bounds }))
      .filter(({ child, rect }) => !current || child === current || (ahead(rect) > 0 && isInLine(rect)))
      .sort((a, b) => ahead(a.rect) - ahead(b.rect) || aside(a.rect) - aside(b.rect));
    for (const { child } of order) {
      const target = this.targetIn(child);
      if (target) return target;
    }
    return undefined;
  }
}
