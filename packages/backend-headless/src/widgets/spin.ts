import {
  SpinEditor,
  type Axis,
  type KeyChord,
  type Part,
  type Point,
  type Rect,
  type AllSetters,
  type SpinEvents,
  type SpinProps,
} from "@ruiby/kernel";
import { isBare } from "@ruiby/kernel/input";
import type { Extent } from "@ruiby/kernel/layout";
import type { Look } from "@ruiby/kernel/style";
import { Field } from "../editing/field.js";
import { NO_INSETS, contains, exactly, shrink } from "../geometry.js";
import type { Press, Wheel } from "../input/pointer.js";
import { mirrorRect } from "../mirror.js";
import { clipped, fillRect, paintSymbol } from "../paint/shapes.js";
import type { Context } from "../paint/skia.js";
import type { Contents } from "../view/node.js";
import type { Piece } from "../view/view.js";

const BUTTON_WIDTH = 35;
const TEXT_PADDING = 6;
const LEAST_TEXT_WIDTH = 28;
const MOST_CHARACTERS = 10;

export class Spin extends Field<SpinProps, SpinEvents> {
  readonly node = "spinbutton";
  protected readonly editable = true;
  readonly set: AllSetters<SpinProps> = {
    range: (range) => {
      this.store("range", range);
      this.#editor.setRange(range);
    },
    value: (value) => this.#editor.setValue(value),
  };
  readonly #editor = new SpinEditor({
    show: (text) => this.show(text),
    deselect: () => this.dropSelection(),
    emit: (event, payload) => this.emit(event, payload as never),
  });
  #stepping = false;

  override get look(): Look {
    return { ...super.look, padding: NO_INSETS };
  }

  protected override get textArea(): Rect {
    const around = { top: 0, right: 2 * BUTTON_WIDTH + TEXT_PADDING, bottom: 0, left: TEXT_PADDING };
    return this.#sided(shrink(this.content, around));
  }

  protected override measureContent(axis: Axis): Extent {
    const { typesetter } = this.toolkit;
    const { font } = this.style;
    if (axis === "vertical") {
      const { height, lines } = typesetter.layOut("", font);
      const baseline = this.toolkit.rules.hasMoreBaselines ? TEXT_PADDING + Math.floor(lines[0]!.ascent) : undefined;
      return { ...exactly(height + 2 * TEXT_PADDING), baseline };
    }
    const { min, max, digits } = this.props.range;
    const characters = Math.min(MOST_CHARACTERS, Math.max(min.toFixed(digits).length, max.toFixed(digits).length));
    const text = Math.max(LEAST_TEXT_WIDTH, characters * typesetter.characterWidth(font));
    return exactly(text + 2 * TEXT_PADDING + 2 * BUTTON_WIDTH);
  }

  protected edited(): void {
    this.#editor.type(this.buffer.text);
  }

  override onKey(chord: KeyChord): boolean {
    if (!isBare(chord)) return super.onKey(chord);
    if (chord.key !== "Enter") return this.#editor.stepBy(chord.key) || super.onKey(chord);
    this.#editor.finish();
    this.emit("activate", undefined);
    return true;
  }

  override onBlur(): void {
    this.#editor.finish();
    super.onBlur();
  }

  override onPress(press: Press): boolean {
    const steps = this.#buttonAt(press);
    this.#stepping = steps !== undefined;
    if (steps === undefined || press.button !== 1) return super.onPress(press);
    if (!this.#canStep(steps)) return true;
    this.#takeFocus();
    return this.#step(steps);
  }

  override onDrag(press: Press): void {
    if (!this.#stepping) super.onDrag(press);
  }

  override onWheel({ dy }: Wheel): boolean {
    if (this.isWheelForPage) return false;
    if (!this.focused) this.#takeFocus();
    return this.#step(-dy);
  }

  protected override paintContent(g: Context): void {
    super.paintContent(g);
    const { palette, pointer, style } = this;
    for (const steps of [-1, 1]) {
      const area = this.#button(steps);
      const usable = this.enabled && this.#canStep(steps);
      if (usable && pointer && contains(area, pointer)) {
        const fill = this.is("active") ? palette.button.pressed[0] : palette.highlight;
        clipped(g, this.content, () => fillRect(g, area, fill), style.radius - 1);
      }
      const inner = this.#sided(area);
      fillRect(g, this.#sided({ ...inner, width: 1 }), palette.faintBorder);
      const face = this.#sided(shrink(inner, { ...NO_INSETS, left: 1 }));
      paintSymbol(g, steps < 0 ? "minus" : "plus", face, usable ? palette.text : "rgba(146,149,149,0.3)");
    }
  }

  override read(): Contents {
    return { text: this.buffer.text, value: this.#editor.value, caret: this.buffer.caretInCodePoints };
  }

  override readPart({ name, index }: Part): Piece | undefined {
    return name === "step" ? { bounds: this.#button(index) } : undefined;
  }

  #button(steps: number): Rect {
    const { x, y, width, height } = this.content;
    return this.#sided({ x: x + width - BUTTON_WIDTH * (steps < 0 ? 2 : 1), y, width: BUTTON_WIDTH, height });
  }

  /** Its text stays upright in a mirrored window, so it moves its buttons to the other side by itself. */
  #sided(area: Rect): Rect {
    return this.isTurnedBack ? mirrorRect(area, this.content) : area;
  }

  #buttonAt(point: Point): number | undefined {
    return [-1, 1].find((steps) => contains(this.#button(steps), point));
  }

  /** GTK selects the text as it does so, which leaves the caret at the end of the next number. */
  #takeFocus(): void {
    this.window.focus.set(this, "pointer");
    this.select(0, this.buffer.text.length);
  }

  #canStep(steps: number): boolean {
    const { min, max } = this.props.range;
    return steps < 0 ? this.#editor.value > min : this.#editor.value < max;
  }

  #step(steps: number): true {
    this.#editor.add(steps * this.props.range.step);
    return true;
  }
}
