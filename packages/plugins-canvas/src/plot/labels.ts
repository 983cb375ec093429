// Not toLocaleString: pictures must be the same in every locale.
const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
const PREFIXES = ["", "k", "M", "G", "T"];
const MINUTE = 60_000;
export const DAY: number = 86_400_000;

const pad = (part: number, digits: number = 2): string => String(part).padStart(digits, "0");
const withMinus = (text: string): string => text.replaceAll("-", "−");
const exponentOf = (value: number): number => Math.floor(Math.log10(value) + 1e-9);

/** Labels for ticks that are `step` apart and reach `largest`, all with the same unit and decimals. */
export function tickLabel(step: number, largest: number): (value: number) => string {
  if (largest >= 1e15 || largest < 1e-4) {
    const digits = Math.min(15, Math.max(0, exponentOf(largest) - exponentOf(step)));
    return (value) => (value === 0 ? "0" : withMinus(value.toExponential(digits).replace("+", "")));
  }
  const thousands = largest >= 10_000 ? Math.floor(Math.min(exponentOf(largest), exponentOf(step) + 1) / 3) : 0;
  const power = Math.max(0, thousands);
  const decimals = Math.max(0, 3 * power - exponentOf(step));
  return (value) => (value === 0 ? "0" : withMinus((value / 1000 ** power).toFixed(decimals)) + PREFIXES[power]!);
}

/** A value for the tracker, to a thousandth of the axis's `span`. */
export function valueLabel(value: number, span: number): string {
  if (Number.isSafeInteger(value)) return withMinus(String(value));
  const digits = Math.min(15, Math.max(1, exponentOf(Math.abs(value)) - exponentOf(span) + 4));
  return withMinus(String(Number(value.toPrecision(digits))));
}

const clock = (date: Date): string => `${pad(date.getHours())}:${pad(date.getMinutes())}`;
const seconds = (date: Date): string => `${clock(date)}:${pad(date.getSeconds())}`;
const day = (date: Date): string => `${date.getDate()} ${MONTHS[date.getMonth()]}`;

/** Labels for times that are `step` ms apart. A midnight shows its day, and a January its year. */
export function timeLabel(step: number): (value: number) => string {
  return (value) => {
    const date = new Date(value);
    if (step < 1000) return `${seconds(date)}.${pad(date.getMilliseconds(), 3)}`;
    if (step < MINUTE) return seconds(date);
    if (step < 0.9 * DAY) return clock(date) === "00:00" ? day(date) : clock(date);
    if (step < 27 * DAY) return day(date);
    return date.getMonth() === 0 ? String(date.getFullYear()) : MONTHS[date.getMonth()]!;
  };
}

/** A time for the tracker, as exact as an axis that spans `span` ms calls for. */
export function momentLabel(value: number, span: number): string {
  const date = new Date(value);
  if (span < DAY) return timeLabel(span < 10_000 ? 1 : 1000)(value);
  return `${day(date)} ${date.getFullYear()}${clock(date) === "00:00" ? "" : ` ${clock(date)}`}`;
}
