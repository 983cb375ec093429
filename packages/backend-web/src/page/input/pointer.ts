import type { Modifiers, Point, PointerInput } from "@ruiby/kernel";
import type { Desk } from "../desk.js";
import { viewAt } from "../view/node.js";
import type { Use, View } from "../view/view.js";
import type { WindowView } from "../widgets/window.js";

/** Where the pointer is in the browser's viewport, and what is under it. */
export interface Aim extends Modifiers {
  readonly at: Point;
  readonly target: Element;
}

/** A pointer event. `x` and `y` are in the coordinates of the view that gets it. */
export interface Press extends PointerInput, Aim {
  /** 2 in the second press of a double click. */
  readonly count: number;
}

export interface Wheel extends Aim {
  /** In notches, of which a touchpad gives fractions. */
  readonly dx: number;
  readonly dy: number;
  /** The notches that are now complete. */
  readonly steps: Point;
  /** How far the browser would scroll. */
  readonly pixels: Point;
}

const NOT_HELD = { button: 0, count: 0 };

/** What the pointer is over, and which view holds it while a button is down. */
export class Pointer {
  holder: View | undefined;
  #aim: Aim | undefined;
  #hovered: readonly View[] = [];
  #held = NOT_HELD;
  #pointed: View | undefined;
  #waiting: (() => void)[] = [];

  constructor(private readonly desk: Desk) {}

  move(aim: Aim): void {
    const hasMoved = aim.at.x !== this.#aim?.at.x || aim.at.y !== this.#aim.at.y;
    this.#look(aim);
    if (!hasMoved) return;
    if (this.holder) this.holder.onDrag?.(this.#pressFor(this.holder));
    else for (const view of this.#hovered) view.onMove?.(this.#pressFor(view));
  }

  press(aim: Aim, button: number, count: number): Use {
    if (this.holder) return true;
    const window = viewAt(aim.target)?.window;
    const open = this.#withPopovers;
    this.#look(aim);
    window?.focus.showRing(false);
    if (open && this.#hovered.length === 0) return (open.closePopovers(), true);
    if (window) this.desk.raise(window);
    this.#held = { button, count };
    if (button === 3) for (const view of this.#hovered) view.onContextPress?.(this.#pressFor(view));
    const menu = button === 3 && !open && this.#hovered[0]?.contextMenu;
    if (menu) return (menu.openAt(window!.toLocal(aim.at), false), true);
    for (const view of this.#hovered) {
      const use = view.onPress?.(this.#pressFor(view));
      if (!use) continue;
      (this.holder = view).setState("held", true);
      return use;
    }
    return false;
  }

  release(aim: Aim, button: number): void {
    if (button !== this.#held.button) return;
    this.#look(aim);
    this.dropLostHolder();
    const { holder } = this;
    holder?.onRelease?.(this.#pressFor(holder));
    if (holder && !this.#hovered.includes(holder)) holder.onLeave?.();
    this.#letGo();
  }

  /** Runs `action` once the left button is up, which may be now. */
  afterRelease(action: () => void): void {
    if (this.#held.button === 1) this.#waiting.push(action);
    else action();
  }

  wheel(wheel: Wheel): boolean {
    this.#look(wheel);
    return this.#hovered.some((view) => view.onWheel?.(wheel));
  }

  dropLostHolder(): void {
    const { holder } = this;
    if (holder && !(holder.visible && holder.enabled && !holder.window.isBlocked)) this.cancel();
  }

  cancel(): void {
    this.holder?.onCancel?.(this.#pressFor(this.holder));
    this.#letGo();
  }

  leave(): void {
    if (this.#aim && !this.holder) this.#look({ ...this.#aim, at: { x: -1, y: -1 }, target: document.body });
  }

  get #withPopovers(): WindowView | undefined {
    return [...this.desk.windows].find(({ popovers }) => popovers.length > 0);
  }

  #letGo(): void {
    this.holder?.setState("held", false);
    [this.holder, this.#held] = [undefined, NOT_HELD];
    for (const action of this.#waiting.splice(0)) action();
  }

  #look(aim: Aim): void {
    const [left, under] = [this.#hovered, viewAt(aim.target)];
    const path = under && !under.window.isBlocked ? under.lineage.filter(({ enabled }) => enabled) : [];
    // A popover hides its owner from the pointer. While one is open, only its menu bar stays in reach.
    const popovers: readonly View[] = this.#withPopovers?.popovers ?? [];
    const edge = path.findIndex((view) => popovers.includes(view));
    const bar = popovers[0]?.parent?.parent;
    const isInReach = popovers.length === 0 || (bar?.kind === "menuBar" && path.includes(bar));
    [this.#aim, this.#hovered] = [aim, edge >= 0 ? path.slice(0, edge + 1) : isInReach ? path : []];
    if (left[0] !== this.#hovered[0]) this.desk.styles.stateChanged();
    for (const view of left) if (!this.#hovered.includes(view) && view !== this.holder) view.onLeave?.();
    const pointed = under?.lineage.find(({ id }) => id > 0);
    if (pointed === this.#pointed) return;
    if (this.#pointed?.window !== pointed?.window) this.#pointed?.window.act("point", 0);
    this.#pointed = pointed;
    pointed?.window.act("point", pointed.id);
  }

  #pressFor(view: View): Press {
    return { ...this.#aim!, ...view.toLocal(this.#aim!.at), ...this.#held };
  }
}
