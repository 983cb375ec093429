import type { Axis, CalendarProps, Day, KeyChord, Part } from "@ruiby/kernel";
import {
  CALENDAR_STEPS,
  MONTHS,
  WEEKDAYS,
  activates,
  addMonths,
  dayAfterKey,
  formatDay,
  weeksAround,
} from "@ruiby/kernel/input";
import { exactly, type Extent } from "@ruiby/kernel/layout";
import type { ActionsOf } from "../../protocol/actions.js";
import { indexes, make } from "../dom.js";
import type { Press, Wheel } from "../input/pointer.js";
import type { Context } from "../view/node.js";
import { View, type Contents, type Piece } from "../view/view.js";

const BUTTON = { width: 34, height: 32 };
const DAY_PADDING = 4;
const STEP_NAMES = ["Previous month", "Next month", "Previous year", "Next year"];

export class Calendar extends View<CalendarProps, ActionsOf<"calendar">> {
  readonly #header = make("div", "months", this.element);
  readonly #buttons = CALENDAR_STEPS.map((months, index) => {
    const button = Object.assign(make("button", "", this.#header), { ariaLabel: STEP_NAMES[index] });
    make("i", `symbol ${months < 0 ? "left" : "right"}`, button);
    button.onclick = ({ detail }) => detail === 0 && this.#addMonths(months);
    return button;
  });
  readonly #month = this.#header.insertBefore(make("span"), this.#buttons[1]!);
  readonly #year = this.#header.insertBefore(make("span"), this.#buttons[3]!);
  readonly #grid = Object.assign(make("div", "days", this.element), { role: "listbox" });
  readonly #cells = indexes(0, 42).map(() => Object.assign(make("div", "day", this.#grid), { role: "option" }));
  /** The index of the button that has the keyboard, or -1 while the days have it. */
  #stop = -1;

  constructor(context: Context) {
    super(context, "calendar");
    this.#grid.prepend(
      ...WEEKDAYS.map((textContent) => Object.assign(make("div"), { textContent, ariaHidden: "true" })),
    );
  }

  override get control(): HTMLElement {
    return this.#buttons[this.#stop] ?? this.#picked ?? this.#grid;
  }

  override get focusable(): boolean {
    return true;
  }

  protected override show(): void {
    const { value, today } = this.props;
    this.#month.textContent = MONTHS[value.month - 1]!;
    this.#year.textContent = String(value.year);
    weeksAround(value).forEach((day, index) => {
      const ariaLabel = formatDay(day);
      const className = `day ${day.month === value.month ? "" : "other"} ${ariaLabel === formatDay(today) ? "today" : ""}`;
      const ariaSelected = String(ariaLabel === formatDay(value));
      Object.assign(this.#cells[index]!, { textContent: day.day, className, ariaLabel, ariaSelected });
    });
    this.desk.schedule();
  }

  protected override measureContent(axis: Axis): Extent {
    const { face } = this;
    if (axis === "vertical") return exactly(this.#headerHeight + 7 * (face.lineHeight + 2 * DAY_PADDING));
    const day = Math.max(this.#widest(WEEKDAYS), face.widthOf("00") + 2 * DAY_PADDING);
    // GTK leaves room for a column of week numbers.
    return exactly(Math.max(8 * day, 4 * BUTTON.width + this.#widest(MONTHS) + this.#yearWidth));
  }

  override place(): void {
    const [{ content }, height] = [this, this.#headerHeight];
    super.place();
    this.putInside(this.#header, { ...content, height });
    this.putInside(this.#grid, { ...content, y: content.y + height, height: content.height - height });
    this.#month.style.width = `${this.#widest(MONTHS)}px`;
    this.#year.style.width = `${this.#yearWidth}px`;
  }

  override onPress({ button, target }: Press): boolean {
    if (button !== 1) return false;
    this.window.focus.set(this, "pointer");
    this.#stopAt(this.#buttons.findIndex((one) => one.contains(target)));
    const day = weeksAround(this.props.value)[this.#cells.indexOf(target as HTMLDivElement & { role: string })];
    return this.#stop >= 0 ? this.#addMonths(CALENDAR_STEPS[this.#stop]!) : !day || this.#pick(day);
  }

  override onFocus(): void {
    this.#stopAt(-1);
  }

  override onEnterBackward(): void {
    this.#stopAt(CALENDAR_STEPS.length - 1);
  }

  override onKey(chord: KeyChord): boolean {
    const { key, shift, alt, meta } = chord;
    if (activates(chord) && this.#stop >= 0) return this.#addMonths(CALENDAR_STEPS[this.#stop]!);
    if (key !== "Tab" || alt || meta) {
      const day = dayAfterKey(this.props.value, chord);
      return day !== undefined && this.#pick(day);
    }
    // As in GTK, Tab visits the buttons after the days.
    const stop = this.#stop + (shift ? -1 : 1);
    const isInside = stop >= -1 && stop < CALENDAR_STEPS.length;
    this.window.focus.showRing(true);
    this.#stopAt(isInside ? stop : -1);
    return isInside;
  }

  override onWheel({ steps }: Wheel): boolean {
    return !this.isWheelForPage && (steps.y === 0 || this.#addMonths(steps.y));
  }

  override read(): Contents {
    return { value: this.#picked?.ariaLabel };
  }

  override readPart({ name, index }: Part): Piece | undefined {
    if (name === "step") return { element: this.#buttons[CALENDAR_STEPS.indexOf(index)] };
    const element = this.#cells.find((cell) => !cell.matches(".other") && cell.textContent === String(index));
    return element && { text: element.textContent, checked: element === this.#picked, element };
  }

  get #picked(): HTMLElement | undefined {
    return this.#cells.find(({ ariaSelected }) => ariaSelected === "true");
  }

  get #headerHeight(): number {
    return Math.max(BUTTON.height, this.face.lineHeight) + 1;
  }

  /** GTK works out this room before the calendar has a font of its own. */
  get #yearWidth(): number {
    return Math.max(this.window.face.widthOf("0000") + 10, this.face.widthOf("0000"));
  }

  #widest(texts: readonly string[]): number {
    return Math.max(...texts.map((text) => this.face.widthOf(text)));
  }

  #stopAt(stop: number): void {
    this.#stop = stop;
    this.#buttons.forEach((button, index) => button.classList.toggle("is-stop", index === stop));
    this.desk.schedule();
  }

  #addMonths(months: number): true {
    return this.#pick(addMonths(this.props.value, months));
  }

  #pick(value: Day): true {
    if (value.year < 1 || value.year > 9999) return true;
    this.update({ value });
    this.act("change", value, "value");
    return true;
  }
}
