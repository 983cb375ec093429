import {
  formatDay,
  type Axis,
  type CalendarEvents,
  type CalendarProps,
  type Day,
  type KeyChord,
  type Part,
  type Rect,
  type AllSetters,
} from "@ruiby/kernel";
import { CALENDAR_STEPS, MONTHS, WEEKDAYS, activates, addMonths, dayAfterKey, weeksAround } from "@ruiby/kernel/input";
import type { Extent } from "@ruiby/kernel/layout";
import type { Look } from "@ruiby/kernel/style";
import { NO_INSETS, contains, exactly, shrink } from "../geometry.js";
import type { Press, Wheel } from "../input/pointer.js";
import { fillRect, paintSymbol } from "../paint/shapes.js";
import type { Context } from "../paint/skia.js";
import { viewLook } from "../style/view-look.js";
import { paintTextIn } from "../text/paint-text.js";
import type { TextLayout } from "../text/text-layout.js";
import type { Contents } from "../view/node.js";
import { View, type Piece } from "../view/view.js";

const BUTTON = { width: 34, height: 32 };
const DAY_PADDING = 4;

export class Calendar extends View<CalendarProps, CalendarEvents> {
  readonly node = "calendar";
  readonly set: AllSetters<CalendarProps> = this.storing("today", "value");
  /** The months of the button that has the keyboard, if it is not the days that do. */
  #focusedStep: number | undefined;

  override get look(): Look {
    return viewLook(this.palette, this.enabled);
  }

  override get focusable(): boolean {
    return true;
  }

  protected override measureContent(axis: Axis): Extent {
    if (axis === "vertical") return exactly(this.#header.height + 7 * (this.#text("").height + 2 * DAY_PADDING));
    const day = Math.max(this.#widest(WEEKDAYS), this.#text("00").width + 2 * DAY_PADDING);
    // GTK leaves room for a column of week numbers.
    return exactly(Math.max(8 * day, 4 * BUTTON.width + this.#widest(MONTHS) + this.#yearWidth));
  }

  override onPress(press: Press): boolean {
    if (press.button !== 1) return false;
    this.window.focus.set(this, "pointer");
    const step = CALENDAR_STEPS.find((months) => contains(this.#button(months), press));
    this.#focusedStep = step;
    const cell = this.#days.findIndex((_, index) => contains(this.#cell(index + 7), press));
    return step ? this.#addMonths(step) : cell < 0 || this.#pick(this.#days[cell]!);
  }

  protected override get ring(): Rect | undefined {
    return super.ring && this.#focusedStep ? this.#button(this.#focusedStep) : super.ring;
  }

  override onEnterBackward(): void {
    this.#focusedStep = CALENDAR_STEPS.at(-1);
  }

  override onFocus(): void {
    this.#focusedStep = undefined;
  }

  override onKey(chord: KeyChord): boolean {
    const { key, shift, alt, meta } = chord;
    if (key === "Tab" && !alt && !meta) return this.#tabToStep(shift ? -1 : 1);
    if (activates(chord) && this.#focusedStep) return this.#addMonths(this.#focusedStep);
    const day = dayAfterKey(this.props.value, chord);
    return day !== undefined && this.#pick(day);
  }

  override onWheel({ dy }: Wheel): boolean {
    return !this.isWheelForPage && this.#addMonths(Math.trunc(dy));
  }

  protected override paintContent(g: Context): void {
    const { palette } = this;
    const { color } = this.style;
    const { value, today } = this.props;
    const header = this.#header;
    fillRect(g, { ...header, y: header.y + header.height - 1, height: 1 }, palette.border);
    for (const step of CALENDAR_STEPS)
      paintSymbol(g, step < 0 ? "left" : "right", this.#button(step), this.enabled ? palette.text : color);
    for (const [step, text] of [
      [1, MONTHS[value.month - 1]!],
      [12, String(value.year)],
    ] as const) {
      const before = this.#button(-step);
      paintTextIn(
        g,
        this.#text(text),
        { ...before, width: this.#button(step).x - before.x + BUTTON.width },
        color,
        0.5,
      );
    }
    WEEKDAYS.forEach((name, index) => paintTextIn(g, this.#text(name), this.#cell(index), color, 0.5));
    this.#days.forEach((day, index) => {
      const cell = this.#cell(index + 7);
      const picked = formatDay(day) === formatDay(value);
      if (picked) fillRect(g, cell, palette.accent, 3);
      else if (formatDay(day) === formatDay(today))
        fillRect(g, shrink(cell, { ...NO_INSETS, top: cell.height - 2 }), palette.border);
      g.save();
      if (day.month !== value.month) g.globalAlpha *= 0.3;
      paintTextIn(g, this.#text(String(day.day)), cell, picked ? "#ffffff" : color, 0.5);
      g.restore();
    });
  }

  override read(): Contents {
    return { value: formatDay(this.props.value) };
  }

  override readPart({ name, index }: Part): Piece | undefined {
    if (name === "step") return CALENDAR_STEPS.includes(index) ? { bounds: this.#button(index) } : undefined;
    const { value } = this.props;
    const cell = this.#days.findIndex(({ month, day }) => month === value.month && day === index);
    return cell < 0 ? undefined : { text: String(index), checked: index === value.day, bounds: this.#cell(cell + 7) };
  }

  /** As in GTK, Tab visits the buttons after the days. */
  #tabToStep(by: number): boolean {
    const stop = CALENDAR_STEPS.indexOf(this.#focusedStep ?? 0) + by;
    this.window.focus.showsRing = true;
    this.#focusedStep = CALENDAR_STEPS[stop];
    return stop >= -1 && stop < CALENDAR_STEPS.length;
  }

  get #days(): Day[] {
    return weeksAround(this.props.value);
  }

  get #header(): Rect {
    return { ...this.content, height: Math.max(BUTTON.height, this.#text("").height) + 1 };
  }

  get #yearWidth(): number {
    // GTK works out this room before the calendar has a font of its own.
    const { typesetter, font } = this.toolkit;
    return Math.max(typesetter.layOut("0000", font).width + 10, this.#text(String(this.props.value.year)).width);
  }

  #text(text: string): TextLayout {
    return this.toolkit.typesetter.layOut(text, this.style.font);
  }

  #widest(texts: readonly string[]): number {
    return Math.max(...texts.map((text) => this.#text(text).width));
  }

  #button(months: number): Rect {
    const { x, y, width, height } = this.#header;
    const right = width - BUTTON.width;
    const offsets = [0, BUTTON.width + this.#widest(MONTHS), right - this.#yearWidth - BUTTON.width, right];
    return { x: x + offsets[CALENDAR_STEPS.indexOf(months)]!, y, width: BUTTON.width, height: height - 1 };
  }

  /** The first seven cells hold the names of the weekdays. */
  #cell(index: number): Rect {
    const grid = shrink(this.content, { ...NO_INSETS, top: this.#header.height });
    const edge = (length: number, count: number): number =>
      Math.floor(length / 7) * count + Math.min(count, length % 7);
    const [column, row] = [index % 7, Math.floor(index / 7)];
    const [x, y] = [edge(grid.width, column), edge(grid.height, row)];
    return {
      x: grid.x + x,
      y: grid.y + y,
      width: edge(grid.width, column + 1) - x,
      height: edge(grid.height, row + 1) - y,
    };
  }

  #addMonths(months: number): true {
    return this.#pick(addMonths(this.props.value, months));
  }

  #pick(day: Day): true {
    if (day.year < 1 || day.year > 9999) return true;
    this.props.value = day;
    this.emit("change", day);
    return true;
  }
}
