import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { button, entry, grid, label, sourceEditor, textArea } from "@ruiby/dsl";
import { MAX_SIDE } from "@ruiby/kernel";
import { DEFAULT_FONT } from "@ruiby/kernel/style";
import { expect, test } from "vitest";
import { fontFiles } from "../../../test/support/fonts.js";
import { nodeModules, scratchFolder } from "../../../test/support/scratch.js";
import { FontSet } from "../src/text/font-set.js";
import { Typesetter } from "../src/text/typesetter.js";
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

test.each([
  ["漢", "fonts-noto-cjk"],
  ["🦊", "fonts-noto-color-emoji"],
  ["क", "fonts-noto-core"],
])("the warning for %s names the package %s", async (text, name) => {
  expect((await show(() => label(text))).warnings).toEqual([expect.stringContaining(name)]);
});

test("CJK is drawn from a font collection, and no line starts with its full stop", async () => {
  const fonts = fontFiles("WenQuanYi Micro Hei");
  const ui = await show(() => label("漢字。漢", { wrap: true }), { fonts, width: 28, padding: 0, height: 10 });
  expect(ui.warnings).toEqual([]);
  expect(await pixelsOf(() => label("漢"), { fonts })).not.toBe(await pixelsOf(() => label("字"), { fonts }));
  const lines = await show(() => label("漢\n字。\n漢"), { fonts, width: 28, padding: 0, height: 10 });
  expect(ui.read(ui.getByRole("label")).bounds).toEqual(lines.read(lines.getByRole("label")).bounds);
});

test.each(["😀", "👩‍🚀", "🇫🇷", "👍🏽", "❤️", "1️⃣"])("the emoji %s is one picture, in colour", async (emoji) => {
  const ui = await show(() => label(emoji, { halign: "start" }), { fonts: fontFiles("Noto Color Emoji") });
  const { width, pixels } = await ui.screenshot(ui.getByRole("label"));
  const hasColor = pixels.some((red, at) => at % 4 === 0 && Math.abs(red - pixels[at + 2]) > 40);
  expect([ui.warnings, width, hasColor]).toEqual([[], 17, true]);
});

test("a family's weights are told apart, and one that it lacks is made", async () => {
  const fonts = fontFiles("Cantarell");
  const drawn = ["", "bold", "light", "italic"].map((style) => () => label("Text", { font: `Cantarell ${style} 11` }));
  const pictures = [];
  for (const build of drawn) pictures.push(await pixelsOf(build, { fonts }));
  expect(new Set(pictures).size).toBe(4);
});

test("an app's font that headless does not have is warned of", async () => {
  expect((await show(() => label("a"), { font: "Cantarell 11" })).warnings).toEqual([
    expect.stringMatching(/"Cantarell".*"fonts"/),
  ]);
  expect((await show(() => label("a"), { font: "Serif 11" })).warnings).toEqual([]);
});

test.each([
  ["אב 12 גד", "דג 12 בא"],
  ["אב (cd) 5%", "5% (cd) בא"],
  ["ab אב 1.5 גד", "ab דג 1.5 בא"],
])("mixed directions in %s show in the order of reading", (text, shown) => {
  const typesetter = new Typesetter(new FontSet([], () => {}), "gtk-4.8");
  const [line] = typesetter.layOut(text, DEFAULT_FONT).lines;
  const glyphsOf = ({ cluster, rightToLeft }) => (rightToLeft ? [...cluster.text].reverse().join("") : cluster.text);
  expect(line.placed.map(glyphsOf).join("")).toBe(shown);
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
    box.focus();
    await ui.press("Control+End");
    await ui.type(box, "!");
    expect(ui.read(box).text === `${text.replaceAll("\0", "\ufffd")}!`).toBe(true);
    expect((await ui.screenshot(box)).width).toBeLessThanOrEqual(MAX_SIDE);
  }
});
