/** What a text says as a number. */
export interface NumberReading {
  /** Absent when the text is no number, or not yet one. */
  readonly number?: number;
  /**
   * A message for the user, when the text has marks between its digits that give no one number. What its start meant
   * while it was typed, such as 1.23 on the way to `1,234`, is then no guide to what was meant.
   */
  readonly refusal?: string;
}

const PARTS = /^([-+]?)([\d.,' ]*\d)(e[-+]?\d+)?$/i;
const PLAIN = /^\d*[.,]?\d+$/;
/** Groups of three, or as in India of two between commas. The decimal mark is not the one that parts the groups. */
const GROUPED = /^([1-9]\d{0,2}([.,' ])(?:(?:\d{3}\2)*|(?<=,)(?:\d{2},)+)\d{3})(?:(?!\2)[.,](\d+))?$/;
const ONE_GROUP = /^[1-9]\d{0,2}[.,]\d{3}$/;
const MARK_AMONG_DIGITS = /\d[.,' ]+\d/;
const LONGEST_QUOTED = 24;

const withPlainMarks = (text: string): string =>
  text.trim().replace(/\s/g, " ").replaceAll("\u2019", "'").replaceAll("\u2212", "-");

/** The message for a text that is no number. */
export function notANumber(text: string): string {
  const characters = Array.from(text.trim().slice(0, 4 * LONGEST_QUOTED));
  if (characters.length === 0) return "Type a number.";
  return `“${characters.slice(0, LONGEST_QUOTED).join("")}${characters.length > LONGEST_QUOTED ? "…" : ""}” is not a number.`;
}

/**
 * Reads a number as people write it: `1,234.50`, `1.234,50`, `1 234,5` and `1'234.5` are the same. `digits` is how many
 * decimals the field shows, if that is fixed.
 *
 * One mark before three digits could be either kind. It parts thousands where there are no decimals. A point is a
 * decimal point where three decimals can show, because that is how fields write them. Otherwise it is refused.
 */
export function readNumber(text: string, digits?: number): NumberReading {
  const plain = withPlainMarks(text);
  const [, sign = "", body = "", exponent = ""] = PARTS.exec(plain) ?? [];
  const valueOf = (unsigned: string): number => Number(sign + unsigned + exponent);
  const [, whole, , fraction = "0"] = GROUPED.exec(body) ?? [];
  const asGrouped = whole && !exponent ? valueOf(`${whole.replace(/\D/g, "")}.${fraction}`) : NaN;
  const asDecimal = PLAIN.test(body) ? valueOf(body.replace(",", ".")) : NaN;

  if (ONE_GROUP.test(body) && !exponent) {
    if (digits === 0) return { number: asGrouped };
    if (body.includes(".") && (digits ?? 3) >= 3) return { number: asDecimal };
    const small = digits === undefined ? asDecimal : asDecimal.toFixed(digits);
    return { refusal: `“${plain}” could be ${asGrouped} or ${small}. Type the one that you mean.` };
  }
  const number = [asDecimal, asGrouped].find(Number.isFinite);
  if (number !== undefined) return { number };
  return MARK_AMONG_DIGITS.test(plain) ? { refusal: notANumber(text) } : {};
}

/** The number that `readNumber` finds in a text. `-`, `1.` and the like are not yet one. */
export function parseNumber(text: string): number | undefined {
  return readNumber(text).number;
}
