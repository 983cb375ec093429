/** What a word can show as text. `null` and `undefined` show as nothing. */
export type Text = string | number | bigint | boolean | Date | null | undefined;

const twoDigits = (part: number): string => String(part).padStart(2, "0");

// Not toLocaleString: pictures must be the same in every locale.
function formatDate(date: Date): string {
  if (Number.isNaN(date.getTime())) return "Invalid Date";
  const day = `${date.getFullYear()}-${twoDigits(date.getMonth() + 1)}-${twoDigits(date.getDate())}`;
  const time = [date.getHours(), date.getMinutes(), date.getSeconds()];
  return time.some(Boolean) ? `${day} ${time.map(twoDigits).join(":")}` : day;
}

function stringify(value: unknown): string {
  if (value === null || value === undefined) return "";
  if (value instanceof Date) return formatDate(value);
  const { toString } = value as { toString?: unknown };
  try {
    if (typeof toString === "function" && toString !== Object.prototype.toString) return String(toString.call(value));
  } catch {
    // An array cannot name a member that has no prototype.
  }
  return process.getBuiltinModule("node:util").inspect(value, { breakLength: Infinity });
}

/** Any value as text that is safe in native code: NUL, which would cut it short, and lone surrogates become U+FFFD. */
export function toText(value: unknown): string {
  if (typeof value === "number") return String(value);
  const text = typeof value === "string" ? value : stringify(value);
  return (text.includes("\0") ? text.replaceAll("\0", "\uFFFD") : text).toWellFormed();
}
