import type { Primitive } from "./primitive.js";
import { prop } from "./props.js";

/** A date with no time and no zone. `month` runs from 1 to 12, and `year` from 1 to 9999. */
export interface Day {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

/** A month to pick a day from. Its arrows move the picked day by a month or a year; the arrow keys by a day or a week. */
export interface CalendarProps {
  value: Day;
  /** From the app's clock. */
  today: Day;
}

/** What a calendar reports. */
export interface CalendarEvents {
  change: Day;
}

const EPOCH: Day = { year: 1970, month: 1, day: 1 };

/** A day as `YYYY-MM-DD`. */
export function formatDay({ year, month, day }: Day): string {
  return [year, month, day].map((part, index) => String(part).padStart(index ? 2 : 4, "0")).join("-");
}

export const calendar: Primitive<CalendarProps, CalendarEvents> = {
  kind: "calendar",
  props: { today: prop.trusted(EPOCH), value: prop.trusted(EPOCH) },
  events: { change: { sets: "value" } },
  describe: ({ value }) => ({ role: "grid", value: formatDay(value) }),
};
