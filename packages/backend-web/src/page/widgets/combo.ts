import type { Axis, ComboProps, KeyChord, Part, Rect } from "@ruiby/kernel";
import { activates, choiceNow, listStep } from "@ruiby/kernel/input";
import { clamp, either, exactly, grown, insets, shortenText, shrink, type Extent } from "@ruiby/kernel/layout";
import { NO_INSETS } from "@ruiby/kernel/style";
import type { ActionsOf } from "../../protocol/actions.js";
import { Pool, describe, indexes, make, put } from "../dom.js";
import type { Press, Wheel } from "../input/pointer.js";
import { pieceOf, type Context } from "../view/node.js";
import type { Contents, Piece } from "../view/view.js";
import { Clickable } from "./button.js";
import { captionOf } from "./label.js";
import { Popover } from "./popover.js";
import { Scroller } from "./scroller.js";

const SYMBOL = 16;
const GAP = 6;
const ROW_PADDING = 8;
const TALLEST_LIST = 400;
const MEASURED_CHOICES = 200;

function makeOption(): { element: HTMLElement; text: HTMLElement } {
  const element = Object.assign(make("div", "option"), { role: "option" });
  const text = make("span", "text", element);
  make("i", "symbol check", element);
  return { element, text };
}

/** The list that drops down. Only the choices in view have elements. */
class Choices extends Popover {
  readonly #frame = Object.assign(make("div", "clip", this.element), { role: "listbox" });
  readonly options = new Pool<number, ReturnType<typeof makeOption>>(this.#frame, makeOption);
  readonly #scroller = new Scroller(this, {
    frame: this.#frame,
    extents: () => ({ page: this.content, whole: { width: 0, height: this.#choices.length * this.#rowHeight } }),
    moved: () => this.place(),
  });
  #lit = -1;

  constructor(private readonly combo: Combo) {
    super(pieceOf(combo, {}));
    this.setLook("choices", true);
  }

  override get control(): HTMLElement {
    return this.options.items.get(this.#lit)?.element ?? this.element;
  }

  drop(): void {
    const { bounds, props } = this.combo;
    this.open({ area: shrink(bounds, insets(-GAP, 0)), side: "below", leastWidth: bounds.width });
    this.light(props.index);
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
    const height = this.#rowHeight;
    this.#lit = clamp(index, 0, this.#choices.length - 1);
    this.#scroller.scrollTo(this.#scroller.nearest({ x: 0, y: this.#lit * height, width: 0, height }));
    this.window.focus.show();
  }

  protected override measureContent(axis: Axis): Extent {
    if (axis === "vertical") return exactly(Math.min(TALLEST_LIST, this.#choices.length * this.#rowHeight));
    const widths = this.#choices.slice(0, MEASURED_CHOICES).map((text) => this.face.widthOf(shortenText(text)));
    return exactly(Math.max(0, ...widths) + SYMBOL + 2 * ROW_PADDING);
  }

  override place(): void {
    const [{ content, face }, height, { y }] = [this, this.#rowHeight, this.#scroller.offset];
    const end = Math.min(this.#choices.length, Math.ceil((y + content.height) / height));
    super.place();
    this.putInside(this.#frame, content);
    for (const [index, { element, text }] of this.options.keep(indexes(Math.floor(y / height), end))) {
      const shown = shortenText(this.#choices[index]!);
      if (text.textContent !== shown) text.textContent = shown;
      text.style.letterSpacing = `${face.fit(shown).spacing}px`;
      describe(element, "aria-selected", index === this.combo.props.index);
      element.classList.toggle("is-lit", index === this.#lit);
      put(element, { x: 0, y: index * height - y, width: content.width, height });
    }
    this.#scroller.show();
  }

  onKey(chord: KeyChord): boolean {
    const page = Math.floor(this.content.height / this.#rowHeight);
    const target = listStep(chord.key, this.#lit, this.#choices.length, page);
    if (target !== undefined) this.light(target);
    else if (activates(chord)) this.#choose(this.#lit);
    else if (chord.key === "Escape") this.close();
    return true;
  }

  override onMove({ target }: Press): void {
    this.#lit = this.#indexOf(target) ?? this.#lit;
    this.place();
  }

  override onPress(press: Press): boolean {
    this.#scroller.press(press);
    return true;
  }

  override onDrag(press: Press): void {
    if (!this.#scroller.drag(press)) this.onMove(press);
  }

  override onRelease(press: Press): void {
    const index = this.#indexOf(press.target);
    if (!this.#scroller.drag(press) && index !== undefined) this.#choose(index);
  }

  override onWheel(wheel: Wheel): boolean {
    this.#scroller.wheel(wheel);
    return true;
  }

  get #choices(): readonly string[] {
    return this.combo.props.choices;
  }

  get #rowHeight(): number {
    return this.face.lineHeight + 2 * ROW_PADDING;
  }

  #indexOf(target: Element): number | undefined {
    return [...this.options.items].find(([, { element }]) => element.contains(target))?.[0];
  }

  #choose(index: number): void {
    if (index >= 0 && index < this.#choices.length) {
      this.combo.update({ index });
      this.combo.act("change", index, "index");
    }
    this.close();
  }
}

export class Combo extends Clickable<ComboProps, ActionsOf<"combo">> {
  readonly #caption = captionOf(this, { align: "left" });
  readonly #list: Choices = new Choices(this);
  #choices: readonly string[] = [];

  constructor(context: Context) {
    super(context, "dropdown", "button");
    Object.assign(this.element, { role: "combobox", ariaExpanded: "false" });
    make("i", "symbol down", this.element);
  }

  activate(): void {
    this.#list.drop();
  }

  protected override show(): void {
    const { choices, index } = this.props;
    this.#caption.update({ text: choices[index] ?? "" });
    this.#list.follow(this.#choices);
    this.#choices = choices;
  }

  protected override measureContent(axis: Axis): Extent {
    const text = this.#caption.measure(axis, -1);
    return axis === "horizontal" ? grown(text, GAP + SYMBOL) : either(text, exactly(SYMBOL));
  }

  protected override arrange(content: Rect): void {
    this.#caption.allocate(shrink(content, { ...NO_INSETS, right: GAP + SYMBOL }));
  }

  override read(): Contents {
    return { ...this.#caption.read(), value: this.props.choices[this.props.index] };
  }

  override readPart({ name, index }: Part): Piece | undefined {
    const text = this.props.choices[index];
    if (name !== "option" || text === undefined) return undefined;
    return { text, checked: index === this.props.index, element: this.#list.options.items.get(index)?.element };
  }

  override revealPart({ index }: Part): void {
    if (this.#list.isOpen) this.#list.light(index);
  }
}
