import type { KeyChord } from "../values/keys.js";
import type { Day } from "../widgets/calendar.js";
import { ARROWS } from "./keys.js";

export const MONTHS: readonly string[] =
  "January February March April May June July August September October November December".split(" ");
export const WEEKDAYS: readonly string[] = "Sun Mon Tue Wed Thu Fri Sat".split(" ");

/** The months that a calendar's buttons add, in their order. */
export const CALENDAR_STEPS: readonly number[] = [-1, 1, -12, 12];

/** Days and months beyond their ranges carry over. In UTC, so that no time zone has a say. */
function toDate(year: number, month: number, day: number): Date {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date;
}

function toDay(year: number, month: number, day: number): Day {
  const date = toDate(year, month, day);
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
}

/** Six weeks from a Sunday. As in GTK, they always start in the month before. */
export function weeksAround({ year, month }: Day): Day[] {
  const before = toDate(year, month, 1).getUTCDay() || 7;
  return Array.from({ length: 42 }, (_, index) => toDay(year, month, index + 1 - before));
}

/** The same day in another month, or the last that it has. */
export function addMonths({ year, month, day }: Day, months: number): Day {
  const last = toDay(year, month + months + 1, 0);
  return { ...last, day: Math.min(day, last.day) };
}

/** The day that an arrow key picks. Its year may be out of range. */
export function dayAfterKey(from: Day, { key, control, shift, alt, meta }: KeyChord): Day | undefined {
  const arrow = ARROWS[key];
  if (!arrow || shift || alt || meta) return undefined;
  const [dx, dy] = arrow;
  return control ? addMonths(from, dx + 12 * dy) : toDay(from.year, from.month, from.day + dx + 7 * dy);
}
