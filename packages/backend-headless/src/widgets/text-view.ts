import type { KeyChord, Point, Rect, AllSetters, TextViewEvents, TextViewProps } from "@ruiby/kernel";
import type { Extent } from "@ruiby/kernel/layout";
import { Editable } from "../editing/editable.js";
import { NO_INSETS, exactly, insets, relative, shift, shrink } from "../geometry.js";
import { isPlain } from "../input/keys.js";
import type { Press, Wheel } from "../input/pointer.js";
import { fillRect } from "../paint/shapes.js";
import type { Context } from "../paint/skia.js";
import type { Look } from "../style/style.js";
import { paintText } from "../text/paint-text.js";
import type { TextLayout } from "../text/text-layout.js";
import type { Contents } from "../view/node.js";
import { LEAST_VIEW, Scroller } from "./scroller.js";

const MARGIN = { x: 8, y: 6 };
const GUTTER_PADDING = 4;
const INDENT = 2;
const MARKED = "rgba(224,27,36,0.18)";

export class TextView extends Editable<TextViewProps, TextViewEvents> {
  readonly node = "textview";
  readonly set: AllSetters<TextViewProps> = {
    ...this.storing("language", "editable", "monospace", "wrap", "follow", "markedLine"),
    value: (text) => {
      this.buffer.reset(text);
      if (this.props.follow) this.#scroller.moveTo({ y: Infinity });
    },
  };
  readonly #scroller = new Scroller(this, () => {
    const { width, height } = this.layout;
    return { port: this.#port, size: { width: width + 2 * MARGIN.x, height: height + 2 * MARGIN.y } };
  });
  /** The column that the caret returns to while it moves up and down. */
  #column: { caret: number; x: number } | undefined;

  protected get editable(): boolean {
    return this.props.editable;
  }

  override get look(): Look {
    const { palette, enabled } = this;
    return {
      color: enabled ? palette.viewText : palette.disabledText,
      background: enabled ? (this.#isEditor ? palette.gutter : palette.view) : palette.disabledFill,
      border: insets(1),
      borderColor: palette.border,
      ...((this.props.monospace || this.#isEditor) && { font: { family: "Monospace" } }),
    };
  }

  protected override get clips(): boolean {
    return true;
  }

  protected override get ring(): undefined {
    return undefined;
  }

  protected get layout(): TextLayout {
    const room = Math.max(1, this.#port.width - 2 * MARGIN.x - 1);
    return this.layOutText(this.props.wrap ? room : Infinity, room);
  }

  protected get textOrigin(): Point {
    const { x, y } = this.#port;
    return relative(shift({ x, y }, MARGIN), this.#scroller.offset);
  }

  protected override measureContent(): Extent {
    return exactly(LEAST_VIEW);
  }

  protected edited(): void {
    this.emit("change", this.buffer.text);
  }

  protected showCaret(): void {
    this.#scroller.show(shrink(shift(this.layout.caretAt(this.buffer.caret), MARGIN), insets(-MARGIN.y, -MARGIN.x)));
  }

  protected override caretTarget(chord: KeyChord): number | undefined {
    const { layout, buffer } = this;
    const line = layout.lineOf(buffer.caret);
    const page = Math.max(1, Math.floor(this.#port.height / line.height));
    const by = { ArrowUp: -1, ArrowDown: 1, PageUp: -page, PageDown: page }[chord.key];
    if (by === undefined || chord.control) return super.caretTarget(chord);
    const x = this.#column?.caret === buffer.caret ? this.#column.x : line.xOf(buffer.caret);
    const target = layout.lines[layout.lines.indexOf(line) + by];
    const caret = target ? buffer.snap(target.offsetAt(x)) : by < 0 ? 0 : buffer.text.length;
    this.#column = { caret, x };
    return caret;
  }

  override onKey(chord: KeyChord): boolean {
    const { buffer } = this;
    const { text, start } = buffer;
    const line = (): string => text.slice(text.slice(0, start).lastIndexOf("\n") + 1, start);
    if (!isPlain(chord) || !this.editable) return super.onKey(chord);
    if (chord.key === "Enter") return this.insert(this.#isEditor ? `\n${/^[ \t]*/.exec(line())![0]}` : "\n");
    if (chord.key !== "Tab" || !this.#isEditor) return super.onKey(chord);
    if (chord.shift) return this.edit(() => buffer.rewriteLines((each) => each.replace(/^(?:\t| {1,2})/, "")));
    if (buffer.selected.includes("\n"))
      return this.edit(() => buffer.rewriteLines((each) => each && " ".repeat(INDENT) + each));
    return this.insert(" ".repeat(INDENT - (line().length % INDENT)));
  }

  override onPress(press: Press): boolean {
    return this.#scroller.press(press) || super.onPress(press);
  }

  override onDrag(press: Press): void {
    if (!this.#scroller.drag(press)) super.onDrag(press);
  }

  override onWheel(wheel: Wheel): boolean {
    return this.#scroller.wheel(wheel);
  }

  protected override paintContent(g: Context, content: Rect, exposed: Rect): void {
    const { layout, textOrigin, palette } = this;
    const top = exposed.y - textOrigin.y;
    const lines = layout.lines.filter(({ y, height }) => y + height > top && y < top + exposed.height);
    for (const line of lines.filter(({ number }) => number + 1 === this.props.markedLine)) {
      const y = Math.round(line.y);
      fillRect(g, { ...content, y: textOrigin.y + y, height: Math.round(line.y + line.height) - y }, MARKED);
    }
    this.paintEditable(g, exposed);
    const gutter = this.#port.x - content.x;
    fillRect(g, { ...content, width: gutter }, this.style.background ?? palette.gutter);
    for (const line of lines.filter(({ segment }) => gutter > 0 && segment.from === 0)) {
      const number = this.toolkit.typesetter.layOut(String(line.number + 1), this.style.font);
      const at = { x: content.x + gutter - GUTTER_PADDING - number.width, y: textOrigin.y + Math.round(line.y) };
      paintText(g, number, at, palette.disabledText);
    }
    this.#scroller.paint(g);
  }

  override read(): Contents {
    const { text, caretInCodePoints } = this.buffer;
    return { text, value: text, caret: caretInCodePoints };
  }

  get #isEditor(): boolean {
    return this.props.language !== null;
  }

  /** The content, less the line numbers. */
  get #port(): Rect {
    if (!this.#isEditor) return this.content;
    const digits = Math.max(2, String(this.buffer.lineCount).length);
    const left = digits * this.toolkit.typesetter.characterWidth(this.style.font) + 2 * GUTTER_PADDING;
    return shrink(this.content, { ...NO_INSETS, left });
  }
}
