import type { KeyChord, Point, Rect, AllSetters, TextViewEvents, TextViewProps } from "@ruiby/kernel";
import { INDENT, TextDocument, textCommand } from "@ruiby/kernel/editing";
import type { Extent } from "@ruiby/kernel/layout";
import type { Look } from "@ruiby/kernel/style";
import { Editable } from "../editing/editable.js";
import type { TextBuffer } from "../editing/text-buffer.js";
import { Viewpoint } from "../editing/viewpoint.js";
import { NO_INSETS, exactly, insets, relative, shift, shrink } from "../geometry.js";
import type { Press, Wheel } from "../input/pointer.js";
import { fillRect } from "../paint/shapes.js";
import type { Context } from "../paint/skia.js";
import type { EditorLayout } from "../text/editor-layout.js";
import { paintText } from "../text/paint-text.js";
import { ParagraphIndex } from "../text/paragraph-index.js";
import type { Contents } from "../view/node.js";
import { LEAST_VIEW, Scroller } from "./scroller.js";

const MARGIN = { x: 8, y: 6 };
const GUTTER_PADDING = 4;
const MARKED = "rgba(224,27,36,0.18)";
/** GTK's step and page, as shares of the view. */
const [STEP, PAGE] = [0.1, 0.9];
const WAYS: Readonly<Record<string, 1 | -1 | undefined>> = {
  ArrowLeft: -1,
  ArrowRight: 1,
  ArrowUp: -1,
  ArrowDown: 1,
  PageUp: -1,
  PageDown: 1,
  Home: -1,
  End: 1,
};

export class TextView extends Editable<TextViewProps, TextViewEvents> {
  readonly node = "textview";
  readonly set: AllSetters<TextViewProps> = {
    ...this.storing("language", "editable", "monospace", "wrap", "markedLine", "tabs"),
    value: (text) => this.show(text),
    document: () => this.show(),
    follow: (follows) => this.#viewpoint.follow(follows),
  };
  readonly #scroller: Scroller = new Scroller(this, () => {
    const { width, height } = this.layout;
    return { port: this.#port, size: { width: width + 2 * MARGIN.x, height: height + 2 * MARGIN.y } };
  });
  readonly #viewpoint = new Viewpoint(this.#scroller, () => ({ layout: this.layout, port: this.#port }), MARGIN.y);
  /** The column that the caret returns to while it moves up and down. */
  #column: { caret: number; x: number } | undefined;
  #paragraphs: ParagraphIndex | undefined;
  #isBehind = false;
  #awaitsReveal = false;

  /** A text that has grown is taken in only once something looks at it. */
  grown(): void {
    if (!this.#wanted.document) this.document.write(this.#wanted.value);
    this.#isBehind = true;
  }

  protected override get buffer(): TextBuffer {
    if (this.#isBehind) this.show();
    return super.buffer;
  }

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

  protected get layout(): EditorLayout {
    const room = Math.max(1, this.#port.width - 2 * MARGIN.x - 1);
    const tabSpaces = this.#isEditor ? INDENT : undefined;
    return this.layOutText({ room, wraps: this.props.wrap, tabSpaces, runs: this.document.runs });
  }

  protected get textOrigin(): Point {
    const { x, y } = this.#port;
    return relative(shift({ x, y }, MARGIN), this.#viewpoint.offset);
  }

  protected override measureContent(): Extent {
    return exactly(LEAST_VIEW);
  }

  /** As in GTK, all the room below the last line stands for the end of the text. */
  protected override offsetAt(point: Point): number {
    return point.y - this.textOrigin.y > this.layout.height ? this.buffer.text.length : super.offsetAt(point);
  }

  protected edited(): void {
    this.emit("change", this.buffer.text);
  }

  protected showCaret(): void {
    const { layout, buffer } = this;
    layout.measureAround(buffer.caret, this.#port.height);
    this.#viewpoint.scrolling(() =>
      this.#scroller.show(shrink(shift(layout.caretAt(buffer.caret), MARGIN), insets(-MARGIN.y, -MARGIN.x))),
    );
  }

  protected reveal(): void {
    this.#awaitsReveal = true;
    this.toolkit.afterLayout(() => this.#revealIfShown());
    this.toolkit.requestFrame();
  }

  #revealIfShown(): void {
    if (!this.#awaitsReveal || !this.visible) return;
    this.#awaitsReveal = false;
    this.#viewpoint.reveal(this.buffer, MARGIN.x);
  }

  /** As in GTK, it leaves the caret at the start. */
  protected override selectAll(): void {
    this.select(this.buffer.text.length, 0);
  }

  protected override select(anchor: number, caret: number = anchor): void {
    if (caret !== this.#column?.caret) this.#column = undefined;
    super.select(anchor, caret);
  }

  protected caretTarget({ key, control, shift: extending }: KeyChord): number | undefined {
    const way = WAYS[key];
    if (!way) return undefined;
    const { layout, buffer } = this;
    if (!extending && buffer.start < buffer.end) this.#column = undefined;
    const isSideways = key === "ArrowLeft" || key === "ArrowRight";
    const by = isSideways && this.courseAt(buffer.caret).rightToLeft ? -way : way;
    const from = extending ? buffer.caret : by < 0 ? buffer.start : buffer.end;
    if (isSideways) return !extending && buffer.start < buffer.end ? from : this.besideOnScreen(from, way);
    if (key === "Home") return control ? 0 : layout.endsOfLine(from)[0];
    if (key === "End") return control ? buffer.text.length : buffer.snap(layout.endsOfLine(from)[1]);
    if (control) return undefined;
    const x = this.#column?.caret === from ? this.#column.x : layout.lineOf(from).xOf(from, Math.floor);
    const target = key.startsWith("Page") ? this.#turnPage(from, way, x) : layout.offsetBeside(from, way, x);
    const caret = target === undefined ? (way < 0 ? 0 : buffer.text.length) : buffer.snap(target);
    this.#column = target === undefined && key.startsWith("Page") ? undefined : { caret, x };
    return caret;
  }

  override onKey(chord: KeyChord): boolean {
    if (!this.editable) return (!chord.alt && !chord.meta && this.#scrollByKey(chord)) || super.onKey(chord);
    const command = textCommand(chord, this.#isEditor, this.props.tabs);
    if (!command) return chord.key === "Enter" ? this.insert("\n") : super.onKey(chord);
    this.#column = undefined;
    return this.run(command);
  }

  override onPress(press: Press): boolean {
    return this.#viewpoint.scrolling(() => this.#scroller.press(press)) || super.onPress(press);
  }

  override onDrag(press: Press): void {
    if (!this.#viewpoint.scrolling(() => this.#scroller.drag(press))) super.onDrag(press);
  }

  override onWheel(wheel: Wheel): boolean {
    return this.#viewpoint.scrolling(() => this.#scroller.wheel(wheel));
  }

  protected override paintContent(g: Context, content: Rect, exposed: Rect): void {
    this.#revealIfShown();
    const { textOrigin, layout, palette } = this;
    const lines = layout.linesIn({ ...relative(exposed, textOrigin), x: 0, width: 0 });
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

  /** The widget's properties, which are ahead of `props` while an update is under way. */
  get #wanted(): TextViewProps {
    return this.widget!.props as object as TextViewProps;
  }

  get #isEditor(): boolean {
    return this.props.language !== null;
  }

  /** The content, less the line numbers. */
  get #port(): Rect {
    if (!this.#isEditor) return this.content;
    const { text } = this.buffer;
    if (this.#paragraphs?.text !== text) this.#paragraphs = new ParagraphIndex(text);
    const digits = Math.max(2, String(this.#paragraphs.count).length);
    const left = digits * this.toolkit.typesetter.characterWidth(this.style.font) + 2 * GUTTER_PADDING;
    return shrink(this.content, { ...NO_INSETS, left });
  }

  protected override newDocument(): TextDocument {
    return new TextDocument(this.#wanted);
  }

  protected override show(value?: string): void {
    this.#isBehind = false;
    const { buffer } = this;
    buffer.onEdits ??= (before, edits) => {
      this.#column = undefined;
      this.#viewpoint.edited(before, edits, buffer.text);
    };
    this.#viewpoint.beforeWrite();
    super.show(value);
  }

  /** Scrolls by a page, and gives the offset that then shows where `from` did. There is none at the last page. */
  #turnPage(from: number, way: 1 | -1, x: number): number | undefined {
    const { layout } = this;
    this.moveCaret(this.buffer.caret, true);
    const top = this.#viewpoint.offset.y;
    if (way < 0 ? top <= 0 : top >= this.#scroller.farthest.y) return undefined;
    const distance = way * PAGE * this.#port.height;
    const caret = layout.caretAt(from);
    const y = caret.y + caret.height / 2 + distance;
    const target = y > layout.height ? undefined : layout.offsetAt({ x, y });
    this.#viewpoint.scrolling(() => this.#scroller.moveTo({ y: top + distance }));
    return target;
  }

  /** A view that is not editable has no caret, and the keys that would move one scroll it. */
  #scrollByKey({ key, control }: KeyChord): boolean {
    const way = WAYS[key];
    if (!way) return false;
    const isPage = key.startsWith("Page");
    const isEnd = key === "Home" || key === "End";
    const isAcross = isPage ? control : isEnd ? !control : key === "ArrowLeft" || key === "ArrowRight";
    const [axis, side] = isAcross ? (["x", "width"] as const) : (["y", "height"] as const);
    const distance = way * (isEnd ? Infinity : isPage ? PAGE : STEP) * this.#port[side];
    this.#viewpoint.scrolling(() => this.#scroller.moveTo({ [axis]: this.#scroller.offset[axis] + distance }));
    return true;
  }
}
