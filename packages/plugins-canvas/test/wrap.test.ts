import { canvas } from "@ruiby/dsl";
import { describe, expect, test } from "vitest";
import { backends } from "../../../test/support/backends.js";
import { wrapLines } from "../src/drawing/wrap.js";
import { pictureOf, running } from "./support.js";

const STORY = "The quick brown fox jumps over the well-known lazy dog, twice.\nPneumonoultramicroscopic";

test.each([
  ["one two three", 7, ["one two", "three"]],
  ["one   two  ", 4, ["one", "two"]],
  ["  indented text", 6, ["  inde", "nted", "text"]],
  ["a\r\n\nb\n", 9, ["a", "", "b", ""]],
  ["a well-known -5", 8, ["a well-", "known -5"]],
  ["no\u00a0break here", 6, ["no\u00a0bre", "ak", "here"]],
  ["日本語です。はい", 5, ["日本語で", "す。はい"]],
  ["👨‍👩‍👧e\u0301😀", 0, ["👨‍👩‍👧", "e\u0301", "😀"]],
  ["", 0, [""]],
])("%j in lines of %i units is %j", (text, most, lines) => {
  expect(wrapLines(text, (line) => line.length <= most)).toEqual(lines);
});

test("a huge word is measured in small pieces, which never split a character", () => {
  const measured = [];
  const lines = wrapLines("😀".repeat(5000), (line) => measured.push(line) && line.length <= 41);
  expect(new Set(lines)).toEqual(new Set(["😀".repeat(20)]));
  expect(measured.every((line) => line.length <= 64 && line.isWellFormed())).toBe(true);
});

describe.each(backends)("drawText with a width (%s)", (backend) => {
  async function given(look) {
    let result;
    await running({ backend }, () => canvas(50, 50, (g) => (result = look(g))));
    return result;
  }

  test("breaks at the same places, and measureText gives the size of those lines", async () => {
    const lines = [
      "The quick brown",
      "fox jumps over",
      "the well-known",
      "lazy dog, twice.",
      "Pneumonoultram",
      "icroscopic",
    ];
    const [wrapped, size, expected] = await given((g) => [
      g.wrapText(STORY, { width: 115 }),
      g.measureText(STORY, { width: 115 }),
      g.measureText(lines.join("\n")),
    ]);
    expect([wrapped, size]).toEqual([lines, expected]);
    expect(size.width).toBeLessThanOrEqual(115);
  });

  test("aligns each line at x", async () => {
    const style = { align: "right", valign: "middle" };
    const wrapped = await pictureOf((g) => g.drawText(200, 80, "one two three", { ...style, width: 60 }), { backend });
    const broken = await pictureOf((g) => g.drawText(200, 80, "one two\nthree", style), { backend });
    expect(Buffer.compare(wrapped.pixels, broken.pixels)).toBe(0);
  });

  test("loses no text to an odd width, and refuses one that is no number", async () => {
    const lines = await given((g) => [NaN, Infinity, 0, -Infinity].map((width) => g.wrapText("a bc", { width })));
    expect(lines).toEqual([["a bc"], ["a bc"], ["a", "b", "c"], ["a", "b", "c"]]);
    await expect(given((g) => g.drawText(0, 0, "a", { width: "9" }))).rejects.toThrow(
      'drawText(): "width" must be a number, not "9".',
    );
  });
});
