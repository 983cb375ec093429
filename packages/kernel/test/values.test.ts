import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  formatChord,
  formatColor,
  formatFont,
  parseChord,
  parseColor,
  parseFont,
  parseNumber,
  toText,
} from "@ruiby/kernel";
import { expectResultOrRuibyError } from "../../../test/support/fuzz.js";

describe("fonts", () => {
  test.each([
    ["Sans bold 12", { family: "Sans", weight: 700, size: 12 }],
    ["DejaVu Sans Mono, Italic 16px", { family: "DejaVu Sans Mono", italic: true, size: 12 }],
    ["bold", { weight: 700 }],
    [" 9.5 ", { size: 9.5 }],
    ["Open Sans Condensed ExtraBold", { family: "Open Sans Condensed ExtraBold" }],
    ['"Noto Sans Old Italic" 12', { family: "Noto Sans Old Italic", size: 12 }],
    ['"B&H 72", Condensed extrabold', { family: "B&H 72", stretch: "condensed", weight: 800 }],
  ])("reads %j", (text, font) => expect(parseFont(text)).toEqual(font));

  test.each(["", "Sans 0", "Sans 99999", "a; color: red", 'x"} * {', 12, '"" 9', '"a"; b"', '"Sans" big', '"Sans 9'])(
    "refuses %j",
    (text) => {
      expect(() => parseFont(text)).toThrow(/is not a font/);
    },
  );

  test("writes a font plainly where it can, with the nearest weight and size", () => {
    expect(formatFont({ family: "DejaVu Serif", weight: 700, italic: true, size: 10.5 })).toBe(
      "DejaVu Serif bold italic 10.5",
    );
    expect(formatFont({ family: "Sans", weight: 380, size: 5000 })).toBe("Sans 1000");
  });

  test("reads back any font that it writes", () => {
    const word = fc.constantFrom(
      "Sans",
      "Light",
      "italic",
      "72",
      "9px",
      "O'Neil",
      "(OS)",
      "नमस्ते",
      "a,b",
      "",
      "Condensed",
    );
    const font = fc.record(
      {
        family: fc.array(word, { minLength: 1, maxLength: 3 }).map((words) => words.join(" ") || "x"),
        size: fc.integer({ min: 4, max: 400 }).map((quarters) => quarters / 4),
        weight: fc.constantFrom(100, 200, 300, 350, 500, 600, 700, 800, 900, 1000),
        italic: fc.constant(true),
        stretch: fc.constantFrom("semi-condensed", "expanded"),
      },
      { requiredKeys: ["family"] },
    );
    fc.assert(
      fc.property(font, (one) => {
        expect(parseFont(formatFont(one))).toEqual(one);
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  test("any input gives a font that is safe in CSS, or a RuibyError", () => {
    expectResultOrRuibyError(["Sans", " ", "bold", "12", "px", "-", ".", ",", '"', ";", "}"], (text) => {
      expect(parseFont(text).family ?? "").not.toMatch(/["';{}\\]/);
    });
  });
});

describe("keys", () => {
  test.each([
    ["Control+s", "Ctrl+S"],
    ["ctrl+S", "Ctrl+S"],
    ["Control++", "Ctrl++"],
    ["A", "Shift+A"],
    ["Alt+left", "Alt+Left"],
    ["space", "Space"],
  ])("reads %j as %j", (text, shown) => expect(formatChord(parseChord(text))).toBe(shown));

  test("names a slip", () => {
    expect(() => parseChord("Contrl+s")).toThrow('Did you mean "Control"?');
  });

  test("any input gives a key or a RuibyError", () => {
    expectResultOrRuibyError(["Control", "Shift", "+", "s", "F5", "Enter", "constructor"], (text) =>
      expect(parseChord(text).key).toBeTypeOf("string"),
    );
  });
});

describe("colours", () => {
  test.each([
    ["teal", "#008080"],
    ["#F00", "#ff0000"],
    ["rgb(0 0 255 / 50%)", "#0000ff80"],
    ["hsl(120, 100%, 50%)", "#00ff00"],
  ])("reads %j as %j", (text, hex) => expect(formatColor(parseColor(text))).toBe(hex));

  test("any input gives a colour or a RuibyError", () => {
    expectResultOrRuibyError(
      ["#", "f", "0", "rgb(", "hsl(", ")", ",", "%", "1e999", "red", "constructor", "__proto__"],
      (text) => {
        expect(formatColor(parseColor(text))).toMatch(/^#[\da-f]{6}([\da-f]{2})?$/);
      },
    );
  });
});

describe("numbers and texts", () => {
  test.each([
    ["1,5", 1.5],
    [" 7 ", 7],
    ["-.5", -0.5],
    ["1e3", 1000],
    ...["", "-", "1.", "NaN", "0x10", "1,2,3", "1e999"].map((text) => [text, undefined]),
  ])("reads %j as %j", (text, number) => expect(parseNumber(text)).toBe(number));

  test("any value becomes a well-formed text with no NUL", () => {
    const values = fc.oneof(
      fc.anything({ withNullPrototype: true, withDate: true, withBigInt: true }),
      fc.constantFrom("a\0b", "\uD800"),
    );
    fc.assert(
      fc.property(values, (value) => {
        const text = toText(value);
        expect(text.isWellFormed() && !text.includes("\0")).toBe(true);
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});
