import { NO_MODIFIERS, type Modifiers, type Point, type PointerInput, type WheelInput } from "@ruiby/kernel";
import { mirrorPoint } from "../mirror.js";
import type { View } from "../view/view.js";
import type { WindowView } from "../widgets/window.js";

/** A pointer event, in the coordinates of the view that gets it. */
export interface Press extends PointerInput {
  /** 2 in the second press of a double click. */
  readonly count: number;
}

export type Wheel = WheelInput;

/** The pointer of one window: what it is over, and which view holds it while a button is down. */
export class Pointer {
  holder: View | undefined;
  #at: Point | undefined;
  #hovered: readonly View[] = [];
  #held = { button: 0, count: 0 };
  #waiting: (() => void)[] = [];

  constructor(private readonly window: WindowView) {}

  /** Where it is in a view that it is over. */
  over(view: View): Point | undefined {
    return this.#at && this.#hovered.includes(view) ? view.toLocal(this.#at) : undefined;
  }

  innermost(): View | undefined {
    const at = this.#at;
    if (!at) return undefined;
    const { popovers } = this.window;
    return (
      popovers.reduceRight<View | undefined>((found, next) => found ?? next.pick(at), undefined) ?? this.window.pick(at)
    );
  }

  /** Finds again what it is over, as that may have moved or gone. */
  refresh(): void {
    const { window } = this;
    this.#dropLostHolder();
    const left = this.#hovered;
    const reachable = (window.blocked ? undefined : this.innermost())?.lineage.filter((view) => view.enabled) ?? [];
    // A popover hides its owner from the pointer. While one is open, only its menu bar stays in reach.
    const edge = reachable.findIndex((view) => (window.popovers as readonly View[]).includes(view));
    const inMenuBar = reachable.some((view) => view.node === "menubar" && view === window.popovers[0]?.parent?.parent);
    this.#hovered = edge >= 0 ? reachable.slice(0, edge + 1) : window.popovers.length && !inMenuBar ? [] : reachable;
    if (left[0] === this.#hovered[0]) return;
    window.toolkit.stateChanged();
    for (const view of left) if (!this.#hovered.includes(view) && view !== this.holder) view.onLeave?.();
  }

  move(seen: Point): void {
    const to = this.window.toolkit.isMirrored ? mirrorPoint(seen, this.window.box) : seen;
    for (const other of this.window.toolkit.windows) if (other !== this.window) other.mouse.leave();
    const moved = to.x !== this.#at?.x || to.y !== this.#at.y;
    this.#at = to;
    this.refresh();
    if (!moved) return;
    if (this.holder) this.holder.onDrag?.(this.#eventFor(this.holder, NO_MODIFIERS));
    else for (const view of this.#hovered) view.onMove?.(this.#eventFor(view, NO_MODIFIERS));
  }

  press(button: number, count: number, modifiers: Modifiers): void {
    const { window } = this;
    if (!this.#at) return;
    this.refresh();
    window.focus.showsRing = false;
    // What is open in another window takes the click, and closes.
    const other = window.toolkit.windows.find((one) => one !== window && one.popovers.length > 0);
    if (other) return other.closePopovers();
    if (window.popovers.length > 0 && this.#hovered.length === 0) return window.closePopovers();
    this.#held = { button, count };
    if (button === 3) for (const view of this.#hovered) view.onContextPress?.(view.toLocal(this.#at));
    const menu = button === 3 && window.popovers.length === 0 && this.#hovered[0]?.contextMenu;
    if (menu) return menu.openAt(this.#at);
    this.holder = this.#hovered.find((view) => view.onPress?.(this.#eventFor(view, modifiers)));
  }

  release(button: number, modifiers: Modifiers): void {
    if (button !== this.#held.button) return;
    this.#dropLostHolder();
    const { holder } = this;
    holder?.onRelease?.(this.#eventFor(holder, modifiers));
    if (holder && !this.#hovered.includes(holder)) holder.onLeave?.();
    this.holder = undefined;
    this.#held = { button: 0, count: 0 };
    for (const action of this.#waiting.splice(0)) action();
  }

  /** Runs `action` once the left button is up, which may be now. */
  afterRelease(action: () => void): void {
    if (this.#held.button === 1) this.#waiting.push(action);
    else action();
  }

  wheel(dx: number, dy: number): void {
    this.refresh();
    this.#hovered.some((view) => {
      const across = view.toolkit.isMirrored && !view.isTurnedBack ? 0 - dx : dx;
      return view.onWheel?.({ ...view.toLocal(this.#at!), ...NO_MODIFIERS, dx: across, dy });
    });
  }

  #dropLostHolder(): void {
    const { holder, window } = this;
    if (!holder || (holder.visible && holder.enabled && !window.blocked)) return;
    this.holder = undefined;
    window.toolkit.stateChanged();
    if (this.#at) holder.onCancel?.(this.#eventFor(holder, NO_MODIFIERS));
    this.#held = { button: 0, count: 0 };
    for (const action of this.#waiting.splice(0)) action();
  }

  leave(): void {
    this.#at = undefined;
    this.refresh();
  }

  #eventFor(view: View, modifiers: Modifiers): Press {
    return { ...view.toLocal(this.#at!), ...modifiers, ...this.#held };
  }
}
