import { ArrowMove, stopAfter, stopsIn } from "@ruiby/kernel/input";
import type { View } from "../view/view.js";
import type { WindowView } from "../widgets/window.js";

/** What moved the focus. A window does so by itself when it opens, and when the focused view goes. */
export type FocusCause = "keyboard" | "pointer" | "code" | "window";

/** Tells a view, and those around it, that the focus has gone to `next`. */
export function tellOfLeaving(view: View | undefined, next: View | undefined): void {
  if (!view || view.destroyed) return;
  view.onBlur?.();
  const staying = next?.lineage ?? [];
  for (const outer of view.lineage) if (!staying.includes(outer)) outer.onFocusLeave?.(next);
}

/** Which view of a window has the keyboard. The browser's own focus follows that of the window in front. */
export class Focus {
  view: View | undefined;
  #request: { readonly view: View; readonly byUser: boolean } | undefined;
  #hasStarted = false;

  constructor(private readonly window: WindowView) {}

  /** As in GTK, the ring shows only once the keyboard has moved the focus. */
  showRing(isOn: boolean): void {
    if (this.window.element.classList.contains("shows-ring") === isOn) return;
    this.window.element.classList.toggle("shows-ring", isOn);
    this.window.desk.styles.stateChanged();
  }

  /** Focuses a view, or the first inside it that takes the focus, as soon as it is laid out. */
  request(view: View, byUser: boolean): void {
    this.#request = { view, byUser };
    this.window.desk.schedule();
  }

  /** The user sends the focus into `goal`. It stays on `view` if nothing there takes it, and only then does the app hear of that. */
  passThrough(view: View, goal: View): void {
    this.request(goal, true);
    this.#move(view, "pointer");
  }

  /** Takes a move that the app knows of already. */
  follow(view: View | undefined): void {
    this.#hasStarted ||= view !== undefined;
    this.#move(view, "window");
  }

  set(view: View | undefined, cause: FocusCause, byUser: boolean = cause === "keyboard" || cause === "pointer"): void {
    if (cause === "keyboard") this.showRing(true);
    this.#move(view, cause, () => this.#report(byUser));
  }

  /** Grants a request, and takes the focus from a view that can no longer have it. Call it after layout. */
  settle(): void {
    const { view, window } = this;
    const [request, isInReach] = [this.#request, (one: View): boolean => one.visible && one.enabled];
    const wanted = request && isInReach(request.view) ? stopsIn(request.view).next().value : undefined;
    this.#request = undefined;
    if (wanted && window.popovers[0]?.parent !== wanted) window.closePopovers();
    if (wanted) this.set(wanted, "code", request!.byUser);
    else if (!this.#hasStarted) this.set(stopsIn<View>(window).next().value, "window");
    else if (view && !(isInReach(view) && (view.focusable || view.scrolls)))
      this.set(
        view.lineage.find((outer) => isInReach(outer) && outer.focusable),
        "window",
      );
    // The app may have guessed where its request leads.
    if (request && this.view === view) this.#report(request.byUser);
    this.#hasStarted = true;
  }

  /** Moves on as Tab does, or back. */
  step(by: 1 | -1): void {
    const next = stopAfter<View>(this.window, this.view, by);
    // A window's only stop is left and entered again.
    if (next === this.view) this.#move(undefined, "keyboard");
    this.set(next, "keyboard");
    if (by < 0) next?.onEnterBackward?.();
  }

  /** Moves as an arrow key does. */
  moveToward(dx: number, dy: number): void {
    const target = new ArrowMove<View>(dx, dy, this.view).targetIn(this.window);
    if (target) this.set(target, "keyboard");
  }

  /** Puts the browser's focus where this window has its own. */
  show(): void {
    const { window } = this;
    const holder = window.popovers.at(-1) ?? this.view ?? window;
    const { control } = holder;
    if (window.desk.active !== window || document.activeElement === control) return;
    if (!control.hasAttribute("tabindex")) control.tabIndex = -1;
    control.focus({ preventScroll: true });
    if (document.activeElement === control) holder.onKeyboard?.();
  }

  #move(view: View | undefined, cause: FocusCause, report?: () => void): void {
    const old = this.view;
    if (view === old) return;
    if (old?.visible) old.notePlace?.();
    this.view = view;
    old?.setState("focused", false);
    view?.setState("focused", true);
    report?.();
    tellOfLeaving(old, view);
    this.show();
    view?.onFocus?.(cause);
    if (cause === "keyboard" || cause === "code") view?.scrollIntoView();
  }

  #report(byUser: boolean): void {
    this.window.act("focus", { id: this.view?.id ?? 0, byUser }, byUser ? "focus" : undefined);
  }
}
