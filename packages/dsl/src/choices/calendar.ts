import {
  ClockToken,
  addWidget,
  defineWord,
  formatDay,
  misuse,
  primitives,
  quote,
  trailing,
  type CalendarEvents,
  type CalendarProps,
  type CommonOptions,
  type Day,
  type Trailing,
  type Value,
  type ValueHandle,
  type Widget,
} from "@ruiby/kernel";
import { TwoWay } from "../binding/two-way.js";

function dayOf(date: Date): Day {
  const year = date instanceof Date ? date.getFullYear() : NaN;
  if (!(year >= 1 && year <= 9999))
    throw misuse(`expected a Date in the years 1 to 9999, not ${quote(date)}.`, "calendar");
  return { year, month: date.getMonth() + 1, day: date.getDate() };
}

/** The same time of day on another day. */
function moveTo(date: Date, { year, month, day }: Day): Date {
  const moved = new Date(date);
  moved.setFullYear(year, month - 1, day);
  return moved;
}

/**
 * A month to pick a day from. The value is a `Date` in local time, by default today, and keeps its time of day.
 * @example
 * ```ts
 * calendar(new DynVar(new Date(2025, 0, 24)), (date) => log(date.toDateString()));
 * ```
 */
export const calendar = defineWord(
  "calendar",
  (date?: Value<Date>, ...args: Trailing<CommonOptions, (date: Date) => void>): ValueHandle<Date> => {
    const [options, onChange] = trailing(args);
    const init = (widget: Widget<CalendarProps, CalendarEvents>): void => {
      const today = new Date(widget.app.get(ClockToken).now());
      today.setHours(0, 0, 0, 0);
      widget.set("today", dayOf(today));
      const picked = new TwoWay(widget, date ?? today, (value) => {
        const day = dayOf(value ?? today);
        // Sending the same day again would make GTK turn back to its month.
        if (formatDay(day) !== formatDay(widget.props.value)) widget.set("value", day);
      }).expose();
      widget.on("change", (day) => picked.edit(moveTo(picked.get() ?? today, day), onChange));
    };
    return addWidget(primitives.calendar, { options, init }).handle as ValueHandle<Date>;
  },
);
