import fc from "fast-check";
import { expect, test } from "vitest";
import { parseNumber, readNumber, toText } from "@ruiby/kernel";

test.each([
  ...["1,234.50", "1.234,50", "1 234,5", "1\u00a0234,5", "1\u202f234,5", "1\u2009234.5", "1’234.5", "1234,500"].map(
    (text) => [text, 2, 1234.5],
  ),
  ...["1,000", "1.000", "1 000", "+1'000"].map((text) => [text, 0, 1000]),
  ["\u22121.234.567", 2, -1234567],
  ["12,34,567.5", 2, 1234567.5],
  ["0,125", 2, 0.125],
  ["1,2345", 2, 1.2345],
  ["1 234,567", 3, 1234.567],
  ["1.234", 3, 1.234],
  ["1.234", undefined, 1.234],
  ["1,234e3", 2, 1234],
])("%j with %j decimals is %j", (text, digits, number) => expect(readNumber(text, digits)).toEqual({ number }));

test.each([
  ["1,234", 2, "“1,234” could be 1234 or 1.23. Type the one that you mean."],
  ["-1.000", 2, "“-1.000” could be -1000 or -1.00. Type the one that you mean."],
  ["1,234", 3, "“1,234” could be 1234 or 1.234. Type the one that you mean."],
  ["1,234", undefined, "“1,234” could be 1234 or 1.234. Type the one that you mean."],
  ...["1,23.4", "1,234,5", "1.234.5", "20.00.000", "1 2", "1,234 567", "0,123,456", "1,234 €", "1..2"].map((text) => [
    text,
    2,
    `“${text}” is not a number.`,
  ]),
])("%j with %j decimals is refused", (text, digits, refusal) => expect(readNumber(text, digits)).toEqual({ refusal }));

test("what a field shows reads back as the same number", () => {
  const numbers = fc.oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.integer({ min: -999_999, max: 999_999 }).map((thousandths) => thousandths / 1000),
  );
  fc.assert(
    fc.property(numbers, fc.nat(10), (number, digits) => {
      expect(parseNumber(toText(number))! + 0).toBe(number + 0);
      expect(readNumber(number.toFixed(digits), digits).number).toBe(Number(number.toFixed(digits)));
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test.each(["en-US", "de-DE", "de-CH", "fr-FR", "sv-SE", "en-IN", "ru-RU"])(
  "reads amounts as %s writes them",
  (locale) => {
    const format = new Intl.NumberFormat(locale, { minimumFractionDigits: 2 });
    fc.assert(
      fc.property(fc.integer(), (cents) => {
        expect(readNumber(format.format(cents / 100), 2).number).toBe(cents / 100);
      }),
      { seed: 1, numRuns: 200 },
    );
  },
);
