import { ArrowMove, stopAfter, stopsIn } from "@ruiby/kernel/input";
import type { View } from "../view/view.js";
import type { WindowView } from "../widgets/window.js";

/** What moved the focus. A window does so by itself when it opens, and when the focused view goes. */
export type FocusCause = "keyboard" | "pointer" | "code" | "window";

/** Tells a view, and those around it, that the focus has gone to `next`. */
export function tellOfLeaving(view: View | undefined, next: View | undefined): void {
  view?.onBlur?.();
  for (const outer of view?.lineage ?? [])
    if (outer.onFocusLeave && !next?.lineage.includes(outer)) outer.onFocusLeave(next);
}

/** Which view of a window has the keyboard. */
export class Focus {
  view: View | undefined;
  /** As in GTK, the ring shows only once the keyboard has moved the focus. */
  showsRing: boolean = false;
  /** Called after each frame, when the focus is where it will stay. */
  onRest: (() => void) | undefined;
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
    // The kernel moves the focus during an update, in which it would not hear what a field reports as it is left.
    if (cause === "window") queueMicrotask(() => before?.destroyed || tellOfLeaving(before, view));
    else tellOfLeaving(before, view);
    view?.onFocus?.(cause);
    if (cause === "keyboard" || cause === "code") view?.scrollIntoView();
  }

  /** Grants a request, and takes the focus from a view that can no longer have it. Call it after layout. */
  settle(): void {
    const { view } = this;
    const requested =
      this.#requested?.visible && this.#requested.enabled ? stopsIn(this.#requested).next().value : undefined;
    this.#requested = undefined;
    if (requested && this.window.popovers[0]?.parent !== requested) this.window.closePopovers();
    if (requested) this.set(requested, "code");
    else if (!this.#started) this.set(stopsIn<View>(this.window).next().value, "window");
    else if (view && !(view.visible && view.enabled && (view.focusable || view.scrolls)))
      // The user has turned a page or closed an expander. What code does is followed by the kernel.
      this.set(
        view.lineage.find((outer) => outer.visible && outer.enabled && outer.focusable),
        "window",
      );
    this.#started = true;
  }

  /** Gives the focus to this very view, if it takes it. A view that scrolls takes it only from Tab. */
  pass(view: View, isHeir: boolean): boolean {
    if (!view.focusable || view.node === "scrolledwindow") return false;
    this.set(view, "window");
    if (isHeir) view.dropSelection?.();
    return true;
  }

  /** Moves on as Tab does, or back. */
  step(by: 1 | -1): void {
    const next = stopAfter<View>(this.window, this.view, by);
    // A window's only stop is left and entered again.
    if (next === this.view) this.set(undefined, "keyboard");
    this.set(next, "keyboard");
    if (by < 0) next?.onEnterBackward?.();
  }

  /** Moves as an arrow key does. */
  moveToward(dx: number, dy: number): void {
    const target = new ArrowMove<View>(dx, dy, this.view).targetIn(this.window);
    if (target) this.set(target, "keyboard");
  }
}
