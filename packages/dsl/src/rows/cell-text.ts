import { notANumber, readNumber, toText } from "@ruiby/kernel";

/** What a typed text gives: a value, or a message that says why it gives none. */
export type Typed = { readonly value: unknown } | { readonly refusal: string };

const DATE = /^(\d{4})-(\d\d?)-(\d\d?)(?:[ T](\d\d?):(\d\d)(?::(\d\d))?)?$/;

function toNumber(text: string): Typed {
  const { number, refusal } = readNumber(text);
  if (number === undefined) return { refusal: refusal ?? notANumber(text) };
  const isRounded = /^[-+]?\d+$/.test(text) && !Number.isSafeInteger(number) && BigInt(text) !== BigInt(number);
  return isRounded ? { refusal: "That number has too many digits." } : { value: number };
}

function toDate(text: string): Typed {
  const typed =
    DATE.exec(text)
      ?.slice(1)
      .map((part: string | undefined) => Number(part ?? 0)) ?? [];
  const [year = NaN, month = 1, day, hours, minutes, seconds] = typed;
  const date = new Date(year, month - 1, day, hours, minutes, seconds);
  const read = [date.getFullYear(), date.getMonth() + 1, date.getDate(), date.getHours(), date.getMinutes()];
  // A date would turn the 31st of June into the 1st of July.
  const isTrue = read.every((part, at) => part === typed[at]);
  return isTrue ? { value: date } : { refusal: "Type a date such as 2025-12-31, or 2025-12-31 14:30." };
}

/** Reads what the user typed into a cell as a value of the same type as `like`. Types that cannot be typed give text. */
export function readTyped(typed: string, like: unknown): Typed {
  const text = typed.trim();
  if (typeof like === "number") return toNumber(text);
  if (typeof like === "bigint")
    return /^[-+]?\d+$/.test(text) ? { value: BigInt(text) } : { refusal: "Type a whole number." };
  if (typeof like === "boolean")
    return /^(?:true|false)$/i.test(text) ? { value: /^t/i.test(text) } : { refusal: "Type true or false." };
  return like instanceof Date ? toDate(text) : { value: typed };
}

/** The text that an edit of a value starts with. Like a spreadsheet, it hides the noise in the last digits of 0.1 + 0.2. */
export function textToEdit(value: unknown): string {
  return toText(typeof value === "number" && !Number.isInteger(value) ? Number(value.toPrecision(15)) : value);
}
