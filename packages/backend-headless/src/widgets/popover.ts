import type { KeyChord, Point, Rect } from "@ruiby/kernel";
import type { Look } from "@ruiby/kernel/style";
import { clamp, insets } from "../geometry.js";
import type { Press } from "../input/pointer.js";
import { View } from "../view/view.js";

/** What a popover hangs from, in the window's coordinates, and on which side it prefers to be. */
export interface Anchor {
  readonly area: Rect;
  readonly side: "below" | "beside";
  readonly leastWidth?: number;
}

/** A view that floats over its window while it is open, and takes all keys. It stays inside the window if it can. */
export abstract class Popover<P extends object = object> extends View<P> {
  readonly node = "popover";
  #anchor: (() => Anchor) | undefined;

  abstract override onKey(chord: KeyChord): boolean;

  get isOpen(): boolean {
    return this.#anchor !== undefined;
  }

  override get visible(): boolean {
    return this.isOpen && super.visible;
  }

  override get origin(): Point {
    return { x: this.rect.x, y: this.rect.y };
  }

  override get look(): Look {
    const { palette } = this;
    return {
      color: palette.text,
      font: this.toolkit.font,
      background: palette.view,
      border: insets(1),
      borderColor: palette.popoverBorder,
      radius: 9,
      shadow: "rgba(0,0,0,0.09)",
    };
  }

  protected override get clips(): boolean {
    return true;
  }

  /** Opens it, and closes all others but those that it lies in. */
  open(anchor: () => Anchor): void {
    const { window, lineage } = this;
    window.popovers.find((other) => other === this || !lineage.includes(other))?.close();
    window.popovers = [...window.popovers, this as Popover];
    this.#anchor = anchor;
    this.invalidateAll();
  }

  /** Closes it, with those over it. */
  close(): void {
    const { window } = this;
    const index = window.popovers.indexOf(this as Popover);
    if (index < 0) return;
    for (const popover of window.popovers.slice(index)) popover.#anchor = undefined;
    window.popovers = window.popovers.slice(0, index);
    this.toolkit.stateChanged();
  }

  place(): void {
    const { area, side, leastWidth = 0 } = this.#anchor!();
    const room = this.window.box;
    const width = Math.max(leastWidth, this.measure("horizontal", -1).natural);
    const height = this.measure("vertical", -1).natural;
    const after = (start: number, length: number, own: number, limit: number): number =>
      start + length + own > limit && start >= own ? start - own : start + length;
    const x = side === "below" ? clamp(area.x, 0, room.width - width) : after(area.x, area.width, width, room.width);
    const y =
      side === "below" ? after(area.y, area.height, height, room.height) : clamp(area.y, 0, room.height - height);
    this.allocate({ x, y, width, height });
  }

  override onPress(_press: Press): boolean {
    return true;
  }

  override scrollIntoView(): void {}
}
