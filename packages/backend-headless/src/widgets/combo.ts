import {
  choiceNow,
  type Axis,
  type ComboEvents,
  type ComboProps,
  type KeyChord,
  type Part,
  type Point,
  type Rect,
  type AllSetters,
} from "@ruiby/kernel";
import { activates, listStep } from "@ruiby/kernel/input";
import { shortenText, type Extent } from "@ruiby/kernel/layout";
import type { Look } from "@ruiby/kernel/style";
import {
  NO_INSETS,
  clamp,
  contains,
  either,
  exactly,
  grown,
  insets,
  overlaps,
  relative,
  shift,
  shrink,
} from "../geometry.js";
import type { Press, Wheel } from "../input/pointer.js";
import { fillRect, paintSymbol } from "../paint/shapes.js";
import type { Context } from "../paint/skia.js";
import { paintTextIn } from "../text/paint-text.js";
import { pieceOf } from "../view/context.js";
import type { Contents } from "../view/node.js";
import type { Piece, View } from "../view/view.js";
import { Clickable, buttonLook } from "./clickable.js";
import { captionOf } from "./label.js";
import { Popover } from "./popover.js";
import { Scroller } from "./scroller.js";

const SYMBOL = 16;
const GAP = 6;
const ROW_PADDING = 8;
const TALLEST_LIST = 400;
const MEASURED_CHOICES = 200;

/** The list that drops down. */
class Choices extends Popover {
  readonly #scroller = new Scroller(this, () => ({
    port: this.content,
    size: { width: 0, height: this.#choices.length * this.#rowHeight },
  }));
  #lit = -1;

  constructor(private readonly combo: Combo) {
    super(pieceOf(combo, {}));
  }

  override get look(): Look {
    return { ...super.look, padding: insets(8, 0) };
  }

  drop(): void {
    const { combo } = this;
    this.open(() => ({ area: shrink(combo.bounds, insets(-GAP, 0)), side: "below", leastWidth: combo.rect.width }));
    this.place();
    this.light(combo.props.index);
  }

  override close(): void {
    if (this.isOpen) this.combo.parent?.onListClosed?.();
    super.close();
  }

  /** The choices have changed. */
  follow(old: readonly string[]): void {
    this.invalidate();
    if (!this.isOpen) return;
    const lit = choiceNow(old, this.#choices, this.#lit);
    this.#scroller.moveTo({ y: this.#scroller.offset.y + (lit - this.#lit) * this.#rowHeight });
    this.#lit = lit;
  }

  light(index: number): void {
    this.#lit = clamp(index, 0, this.#choices.length - 1);
    this.#scroller.show({ x: 0, y: this.#lit * this.#rowHeight, width: 0, height: this.#rowHeight });
  }

  areaOf(index: number): Rect {
    const { content } = this;
    return { ...content, y: content.y + index * this.#rowHeight - this.#scroller.offset.y, height: this.#rowHeight };
  }

  protected override measureContent(axis: Axis): Extent {
    if (axis === "vertical") return exactly(Math.min(TALLEST_LIST, this.#choices.length * this.#rowHeight));
    const widths = this.#choices
      .slice(0, MEASURED_CHOICES)
      .map((text) => this.toolkit.typesetter.layOut(shortenText(text), this.style.font).width);
    return exactly(Math.max(0, ...widths) + SYMBOL + 2 * ROW_PADDING);
  }

  onKey(chord: KeyChord): boolean {
    const target = listStep(
      chord.key,
      this.#lit,
      this.#choices.length,
      Math.floor(this.content.height / this.#rowHeight),
    );
    if (target !== undefined) this.light(target);
    else if (activates(chord)) this.#choose(this.#lit);
    else if (chord.key === "Escape") this.close();
    return true;
  }

  override onMove(point: Point): void {
    this.#lit = this.#indexAt(point) ?? this.#lit;
  }

  override onPress(press: Press): boolean {
    this.#scroller.press(press);
    return true;
  }

  override onDrag(press: Press): void {
    if (!this.#scroller.drag(press)) this.onMove(press);
  }

  override onRelease(press: Press): void {
    const index = this.#indexAt(press);
    if (!this.#scroller.drag(press) && index !== undefined) this.#choose(index);
  }

  override onWheel(wheel: Wheel): boolean {
    this.#scroller.wheel(wheel);
    return true;
  }

  protected override paintContent(g: Context, content: Rect): void {
    const { color, font } = this.style;
    const first = Math.floor(this.#scroller.offset.y / this.#rowHeight);
    for (let index = first; index < this.#choices.length && overlaps(this.areaOf(index), content); index++) {
      const area = this.areaOf(index);
      const room = shrink(area, insets(ROW_PADDING));
      const text = this.toolkit.typesetter.ellipsize(this.#choices[index]!, font, room.width - SYMBOL);
      if (index === this.#lit) fillRect(g, area, this.palette.highlight);
      paintTextIn(g, text, room, color, 0);
      if (index === this.combo.props.index)
        paintSymbol(g, "check", { ...room, x: room.x + text.width, width: SYMBOL }, color);
    }
    this.#scroller.paint(g);
  }

  get #choices(): readonly string[] {
    return this.combo.props.choices;
  }

  get #rowHeight(): number {
    return this.toolkit.typesetter.layOut("", this.style.font).height + 2 * ROW_PADDING;
  }

  #indexAt(point: Point): number | undefined {
    return contains(this.content, point) ? Math.floor((point.y - this.areaOf(0).y) / this.#rowHeight) : undefined;
  }

  #choose(index: number): void {
    this.close();
    if (index >= this.#choices.length) return;
    this.combo.set.index(index);
    this.combo.emit("change", index);
  }
}

export class Combo extends Clickable<ComboProps, ComboEvents> {
  readonly node = "dropdown";
  readonly #caption = captionOf(this, "left");
  readonly #list: Choices = new Choices(this);
  readonly set: AllSetters<ComboProps> = {
    choices: (choices) => {
      const old = this.props.choices;
      this.store("choices", choices);
      this.#list.follow(old);
    },
    index: (index) => {
      this.props.index = index;
      this.#caption.set.text(this.props.choices[index] ?? "");
    },
  };

  protected activate(): void {
    this.openList();
  }

  openList(): void {
    this.#list.drop();
  }

  protected override get pieces(): readonly View[] {
    return [this.#caption, this.#list];
  }

  override get contents(): readonly View[] {
    return [this.#caption];
  }

  override get look(): Look {
    return buttonLook(this, "both", { down: this.#list.isOpen });
  }

  protected override measureContent(axis: Axis): Extent {
    const text = this.#caption.measure(axis, -1);
    return axis === "horizontal" ? grown(text, GAP + SYMBOL) : either(text, exactly(SYMBOL));
  }

  protected override arrange(content: Rect): void {
    this.#caption.allocate(shrink(content, { ...NO_INSETS, right: GAP + SYMBOL }));
  }

  protected override paintContent(g: Context, content: Rect): void {
    paintSymbol(g, "down", shrink(content, { ...NO_INSETS, left: content.width - SYMBOL }), this.style.color);
  }

  override read(): Contents {
    return { ...this.#caption.read(), value: this.props.choices[this.props.index] };
  }

  override readPart({ name, index }: Part): Piece | undefined {
    const list = this.#list;
    const text = this.props.choices[index];
    if (name !== "option" || text === undefined) return undefined;
    const area = list.isOpen ? list.areaOf(index) : undefined;
    const bounds = area && overlaps(area, list.content) ? relative(shift(area, list.origin), this.origin) : undefined;
    return { text, checked: index === this.props.index, bounds };
  }

  override revealPart({ index }: Part): void {
    if (this.#list.isOpen) this.#list.light(index);
  }
}
