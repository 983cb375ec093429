import type { Rect } from "@ruiby/kernel";
import { middle } from "../geometry.js";
import type { View } from "../view/view.js";
import type { WindowView } from "../widgets/window.js";

/** What moved the focus. A window does so by itself when it opens, and when the focused view goes. */
export type FocusCause = "keyboard" | "pointer" | "code" | "window";

/** As in GTK, siblings go by their centres, downward and then across. */
const byCentre = ({ rect: a }: View, { rect: b }: View): number =>
  middle(a).y - middle(b).y || middle(a).x - middle(b).x;

/** The views that take the focus, in Tab order. */
function* stopsIn(view: View): Generator<View, undefined> {
  if (!view.props.enabled) return;
  if (view.focusable) yield view;
  for (const child of view.contents.toSorted(byCentre)) yield* stopsIn(child);
}

function firstStopAfter(view: View): View | undefined {
  const { parent } = view;
  if (!parent) return undefined;
  const siblings = parent.contents.toSorted(byCentre);
  const later = siblings.slice(siblings.indexOf(view) + 1);
  return !parent.enabled
    ? firstStopAfter(parent)
    : (later.flatMap((sibling) => stopsIn(sibling).next().value ?? [])[0] ?? firstStopAfter(parent));
}

/** Where GTK puts the focus of a view that goes: first in its container if it is removed, and past that if hidden. */
function heirOf(view: View): View | undefined {
  const gone = view.lineage.findLast(({ destroyed, props }) => destroyed || !props.visible);
  if (!gone) {
    // A notebook that turns its page takes the focus, and an expander that closes passes it on.
    const outer = view.lineage.find(({ visible }) => visible)!;
    return outer.node === "notebook" && outer.enabled ? outer : firstStopAfter(outer);
  }
  if (!gone.parent?.visible || !gone.parent.enabled) return undefined;
  return (gone.destroyed ? stopsIn(gone.parent).next().value : undefined) ?? firstStopAfter(gone.parent);
}

/** Whether a view, or any inside it, takes the focus. */
export function takesFocus(view: View): boolean {
  return view.props.enabled && (view.contents.some(takesFocus) || view.focusable);
}

/** How far `to` lies from `from` in a direction, if it is in line with it. */
function distance(from: Rect, to: Rect, dx: number, dy: number): number | undefined {
  const inLine = dx
    ? to.y < from.y + from.height && from.y < to.y + to.height
    : to.x < from.x + from.width && from.x < to.x + to.width;
  const [a, b] = [middle(from), middle(to)];
  const ahead = (b.x - a.x) * dx + (b.y - a.y) * dy;
  return inLine && ahead > 0 ? ahead + Math.abs((b.x - a.x) * dy + (b.y - a.y) * dx) / 1000 : undefined;
}

/** Which view of a window has the keyboard. */
export class Focus {
  view: View | undefined;
  /** As in GTK, the ring shows only once the keyboard has moved the focus. */
  showsRing: boolean = false;
  #requested: View | undefined;
  #started = false;

  constructor(private readonly window: WindowView) {}

  /** Focuses a view, or the first inside it that takes the focus, as soon as it is laid out. */
  request(view: View): void {
    this.#requested = view;
    this.window.invalidate();
  }

  set(view: View | undefined, cause: FocusCause): void {
    const before = this.view;
    if (cause === "keyboard") this.showsRing = true;
    if (view === before) return;
    this.view = view;
    this.window.toolkit.focusChanged();
    before?.onBlur?.();
    view?.onFocus?.(cause);
    if (cause === "keyboard" || cause === "code") view?.scrollIntoView();
  }

  /** Grants a request, and takes the focus from a view that can no longer have it. Call it after layout. */
  settle(): void {
    const requested =
      this.#requested?.visible && this.#requested.enabled ? stopsIn(this.#requested).next().value : undefined;
    this.#requested = undefined;
    if (requested) this.set(requested, "code");
    else if (!this.#started || this.view?.visible === false)
      this.set((this.view && heirOf(this.view)) ?? stopsIn(this.window).next().value, "window");
    else if (this.view && !(this.view.enabled && this.view.focusable)) this.set(undefined, "code");
    this.#started = true;
  }

  /** Moves on as Tab does, or back. */
  step(by: 1 | -1): void {
    const stops = [...stopsIn(this.window)];
    const index = this.view ? stops.indexOf(this.view) : -1;
    this.set(index < 0 && by < 0 ? stops.at(-1) : stops.at((index + by) % stops.length), "keyboard");
  }

  /** Moves as an arrow key does. */
  moveToward(dx: number, dy: number): void {
    const { view } = this;
    if (!view) return this.step(1);
    let nearest: { stop: View; far: number } | undefined;
    for (const stop of stopsIn(this.window)) {
      const far = view.lineage.includes(stop) ? undefined : distance(view.bounds, stop.bounds, dx, dy);
      if (far !== undefined && far < (nearest?.far ?? Infinity)) nearest = { stop, far };
    }
    if (nearest) this.set(nearest.stop, "keyboard");
  }
}
