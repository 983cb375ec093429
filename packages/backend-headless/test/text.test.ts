import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { button, entry, grid, label, sourceEditor, textArea } from "@ruiby/dsl";
import { MAX_SIDE } from "@ruiby/kernel";
import { expect, test } from "vitest";
import { nodeModules, scratchFolder } from "../../../test/support/scratch.js";
import { pixelsOf, show } from "./show.js";

// It has the mathematical alphabets, which the bundled families lack.
const MATH_FONT = join(nodeModules, "dejavu-fonts-ttf/ttf/DejaVuMathTeXGyre.ttf");
const FRAKTUR = "𝔄";

// Measured in GTK 4.8 with DejaVu.
test.each([
  ["Sans 8", 138, 25],
  ["Sans 10", 168, 32],
  ["Sans bold 12", 231, 38],
  ["Monospace 14", 275, 44],
  ["Serif 24", 431, 75],
])("text in %s has the size that GTK gives it", async (font, width, height) => {
  const ui = await show(() => label("Hello World AVATAR office\nb", { font, halign: "start", valign: "start" }));
  expect(ui.read(ui.getByRole("label")).bounds).toMatchObject({ width, height });
});

test("glyphs that no font has are all the same box, with one warning", async () => {
  const ui = await show(() => label("漢字 한글"));
  expect(ui.warnings).toEqual([expect.stringMatching(/U\+6F22.*"fonts"/)]);
  expect(await pixelsOf(() => label("漢"))).toBe(await pixelsOf(() => label(FRAKTUR)));
  expect(await pixelsOf(() => label("漢"))).not.toBe(await pixelsOf(() => label(" ")));
});

test("a font file supplies glyphs and a family, to its own app alone", async () => {
  const fonts = [MATH_FONT];
  const ui = await show(() => label(FRAKTUR), { fonts });
  expect(ui.warnings).toEqual([]);
  expect((await ui.screenshot()).versions.fonts).toMatch(/DejaVu Math TeX Gyre \w{8}/);
  const box = await pixelsOf(() => label("漢"));
  expect(await pixelsOf(() => label(FRAKTUR), { fonts })).not.toBe(box);
  expect(await pixelsOf(() => label(FRAKTUR))).toBe(box);
  const named = () => label("Text", { font: "DejaVu Math TeX Gyre 12" });
  expect(await pixelsOf(named, { fonts })).not.toBe(await pixelsOf(named));
});

test.each([
  ["missing", undefined],
  ["empty", ""],
  ["not a font", "<html>404</html>"],
  ["cut short", readFileSync(MATH_FONT).subarray(0, 5000)],
])("a font file that is %s is refused by name", async (_, bytes) => {
  const file = join(scratchFolder(), "mine.ttf");
  if (bytes !== undefined) writeFileSync(file, bytes);
  await expect(show(() => label(""), { fonts: [file] })).rejects.toMatchObject({
    name: "RuibyError",
    message: expect.stringContaining("mine.ttf"),
  });
});

test.each([
  ["one word", "x".repeat(100_000)],
  ["line ends", "\n".repeat(100_000)],
  ["accents", `a${"\u0301".repeat(100_000)}`],
  ["right-to-left text, emoji and NUL", "שלום 👩‍👩‍👧\0\u202e".repeat(6000)],
])("100,000 characters of %s can be shown and edited", async (_, text) => {
  const ui = await show(() => [
    button(text),
    label(text, { wrap: true }),
    grid([text], { data: [[text]] }),
    entry(text),
    textArea(text),
    sourceEditor(text),
  ]);
  for (const box of ui.getAllByRole("textbox")) {
    await ui.type(box, "!");
    expect(ui.read(box).text === `${text.replaceAll("\0", "\ufffd")}!`).toBe(true);
    expect((await ui.screenshot(box)).width).toBeLessThanOrEqual(MAX_SIDE);
  }
});
