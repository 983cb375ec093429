import type { Axis, KeyChord, Rect } from "@ruiby/kernel";
import { NOMINAL_SCREEN, measureOverflow, outgrows, type Extent, type LayoutItem } from "@ruiby/kernel/layout";
import { Viewport } from "./scroll.js";

export class Overflow extends Viewport<object> {
  readonly node = "widget";
  readonly set = {};
  readonly #body: LayoutItem = { measure: (axis, across) => super.measureContent(axis, across) };
  #hasOutgrown = false;

  override get scrolls(): boolean {
    return this.#hasOutgrown;
  }

  protected override measureContent(axis: Axis, across: number): Extent {
    return measureOverflow(this.#body, NOMINAL_SCREEN, axis, across);
  }

  protected override arrange(content: Rect): void {
    this.#hasOutgrown ||= outgrows(this.#body, NOMINAL_SCREEN, content.width);
    super.arrange(content);
  }

  override onKey(chord: KeyChord): boolean {
    return this.scrolls && super.onKey(chord);
  }
}
