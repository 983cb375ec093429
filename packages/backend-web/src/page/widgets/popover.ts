import type { KeyChord, Rect } from "@ruiby/kernel";
import { clamp } from "@ruiby/kernel/layout";
import type { Press } from "../input/pointer.js";
import type { Context } from "../view/node.js";
import { View } from "../view/view.js";

/** What a popover hangs from, in the window's coordinates, and on which side it prefers to be. */
export interface Anchor {
  readonly area: Rect;
  readonly side: "below" | "beside";
  readonly leastWidth?: number;
}

/** A view that floats over its window while it is open, and takes all keys. */
export abstract class Popover<P extends object = object> extends View<P> {
  #anchor: Anchor | undefined;

  constructor(context: Context) {
    super(context, "popover", "div", context.parent!.window.frame.layer);
    this.element.hidden = true;
  }

  abstract override onKey(chord: KeyChord): boolean;

  override destroy(): void {
    this.close();
    super.destroy();
  }

  get isOpen(): boolean {
    return this.#anchor !== undefined;
  }

  override get isShown(): boolean {
    return this.isOpen && super.isShown;
  }

  protected override get outerStyle(): undefined {
    return undefined;
  }

  /** Opens it, and closes all others but those that it lies in. */
  open(anchor: Anchor): void {
    const { window, lineage } = this;
    window.popovers.find((other) => other === this || !lineage.includes(other))?.close();
    window.popovers = [...window.popovers, this as Popover];
    this.#anchor = anchor;
    window.frame.layer.append(this.element);
    this.#showOpen();
    this.invalidateAll();
    // Its lines must be in place before a key or a submenu asks for them.
    this.desk.frame();
  }

  /** Closes it, with those over it. */
  close(): void {
    const { window } = this;
    const index = window.popovers.indexOf(this as Popover);
    if (index < 0) return;
    const closing = window.popovers.slice(index);
    window.popovers = window.popovers.slice(0, index);
    for (const popover of closing) {
      popover.#anchor = undefined;
      popover.#showOpen();
    }
    window.focus.show();
  }

  layOut(): void {
    const { area, side, leastWidth = 0 } = this.#anchor!;
    const { room } = this.window.frame;
    const width = Math.max(leastWidth, this.measure("horizontal", -1).natural);
    const size = { width, height: Math.min(this.measure("vertical", -1).natural, this.desk.screen.height) };
    const startOf = (at: "x" | "y", length: "width" | "height", isOutside: boolean): number => {
      const [own, last, after] = [size[length], room[at] + room[length] - size[length], area[at] + area[length]];
      if (!isOutside) return clamp(area[at], room[at], last);
      if (after <= last) return after;
      if (area[at] - own >= room[at]) return area[at] - own;
      // A test's window is its whole screen, and a popover may hang out of that.
      return this.desk.settings.isTesting ? after : Math.max(room[at], last);
    };
    this.allocate({
      x: startOf("x", "width", side === "beside"),
      y: startOf("y", "height", side === "below"),
      ...size,
    });
  }

  override onPress(_press: Press): boolean {
    return true;
  }

  override scrollIntoView(): void {}

  #showOpen(): void {
    this.showVisibility();
    if (this.id === 0) this.parent!.element.ariaExpanded = String(this.isOpen);
  }
}
