// Where an arrow key takes the focus. As in GTK, each container offers it to its children in turn, the nearest first.
import type { Point, Rect } from "@ruiby/kernel";
import { middle } from "../geometry.js";
import type { View } from "../view/view.js";

const ACROSS = { x: "y", y: "x" } as const;
const LENGTHS = { x: "width", y: "height" } as const;

/** One press of an arrow key. */
export class ArrowMove {
  readonly #axis: keyof Point;
  readonly #sign: number;
  /** The focused view, and those around it. */
  readonly #path: readonly View[];

  constructor(
    dx: number,
    dy: number,
    private readonly focused: View | undefined,
    private readonly firstByTab: (view: View) => View | undefined,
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
      return isNotebook ? view.contents.map(this.firstByTab).find(Boolean) : this.#amongChildren(view);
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
