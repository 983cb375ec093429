import type { KeyChord, LabelProps, Point, Rect } from "@ruiby/kernel";
import { shownLabelText } from "@ruiby/kernel/editing";
import { LabelSelection } from "../editing/label-selection.js";
import { areasOf } from "../editing/painting.js";
import { releasePrimary } from "../editing/primary.js";
import { shift } from "../geometry.js";
import type { Press } from "../input/pointer.js";
import { mirrorKey, mirrorPoint, mirrorRect } from "../mirror.js";
import { fillRect } from "../paint/shapes.js";
import type { Context } from "../paint/skia.js";
import { cornerIn, justifiedLeft } from "../text/paint-text.js";
import type { Line } from "../text/text-layout.js";
import { ALIGNS, Label } from "./label.js";

/** The label that is a widget of its own, and so may let the user select its text. */
export class SelectableLabel extends Label {
  #selection: LabelSelection | undefined;

  protected override store<K extends keyof LabelProps>(name: K, value: LabelProps[K]): void {
    super.store(name, value);
    if (name === "selectable" && !value) {
      this.dropSelection();
      if (this.focused) this.window.focus.set(undefined, "window");
    }
    this.#selection?.show(shownLabelText(this.props));
  }

  override get focusable(): boolean {
    return this.props.selectable === true;
  }

  override destroy(): void {
    super.destroy();
    this.dropSelection();
  }

  override dropSelection(): void {
    if (this.#selection) releasePrimary(this);
    this.#selection = undefined;
  }

  override onPress(press: Press): boolean {
    if (!this.focusable || press.button !== 1) return false;
    this.window.focus.set(this, "pointer");
    this.#selected.press(press, this.#offsetAt(press));
    return true;
  }

  override onDrag(press: Press): void {
    this.#selection?.drag(this.#offsetAt(press));
  }

  override onRelease(press: Press): void {
    this.#selection?.release(this.#offsetAt(press));
  }

  override onKey(chord: KeyChord): boolean {
    return this.focusable && this.#selected.key(this.toolkit.isMirrored ? mirrorKey(chord) : chord);
  }

  protected override paintContent(g: Context, content: Rect, exposed: Rect): void {
    const selection = this.#selection;
    if (selection && selection.start < selection.end) {
      const tint = this.focused ? this.palette.selection : this.palette.idleSelection;
      for (const { line, corner } of this.#lines) {
        if (line.end < selection.start || line.start >= selection.end) continue;
        for (const area of areasOf(line, selection).map((each) => shift(each, corner)))
          fillRect(g, this.toolkit.isMirrored ? mirrorRect(area, content) : area, tint);
      }
    }
    super.paintContent(g, content, exposed);
  }

  get #selected(): LabelSelection {
    return (this.#selection ??= new LabelSelection(this, shownLabelText(this.props)));
  }

  /** Each line with the point that it is measured from, by the real left and right. */
  get #lines(): { line: Line; corner: Point }[] {
    const { isMirrored } = this.toolkit;
    const [layout, align] = [isMirrored ? this.layout.mirrored : this.layout, ALIGNS[this.props.align]];
    const { x, y } = cornerIn(layout, this.content, isMirrored ? 1 - align : align);
    return layout.lines.map((line) => ({ line, corner: { x: x + justifiedLeft(layout, line, align), y } }));
  }

  #offsetAt(point: Point): number {
    const { x, y } = this.toolkit.isMirrored ? mirrorPoint(point, this.content) : point;
    const lines = this.#lines;
    const { line, corner } = lines.findLast((each) => each.corner.y + each.line.y <= y) ?? lines[0]!;
    return line.offsetAt(x - corner.x);
  }
}
