import { button, defStyle, entry, label, scrolled } from "@ruiby/dsl";
import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { surface } from "../src/paint/skia.js";
import { USES_BEFORE_RECORDING } from "../src/paint/stamp.js";
import { FontSet } from "../src/text/font-set.js";
import { captionMotif } from "../src/text/paint-text.js";
import { Typesetter } from "../src/text/typesetter.js";
import { pixelsOf } from "./show.js";

function countReplays() {
  const spy = vi.spyOn(Object.getPrototypeOf(surface(1, 1)), "drawCanvas");
  onTestFinished(() => spy.mockRestore());
  return () => spy.mock.calls.length;
}

const SIZE = { width: 160, height: 150 };

test("a picture is the same however often its captions and boxes have been painted before", async () => {
  const replays = countReplays();
  const scenes = fc.record({
    text: fc.string({ unit: fc.constantFrom(..."fjAVW_Å ďŉĮ".split("")), minLength: 1, maxLength: 12 }),
    family: fc.constantFrom("Sans", "Serif italic", "Sans bold italic", "Monospace"),
    size: fc.integer({ min: 1, max: 30 }),
    border: fc.integer({ min: 1, max: 5 }),
    radius: fc.nat(30),
    margins: fc.nat(70),
    cssClass: fc.constantFrom("", "dim-label", "suggested-action"),
    scale: fc.integer({ min: 1, max: 3 }),
  });
  let made = 0;
  const check = async ({ text, family, size, border, radius, margins, cssClass, scale }) => {
    // A colour of its own makes sure that the first capture has nothing to replay.
    const fg = `rgb(${++made}, 40, 90)`;
    const options = { font: `${family} ${size}`, fg, cssClass };
    const build = () => {
      defStyle(`button, entry { border: ${border}px solid ${fg}; border-radius: ${radius}px }`);
      label(`${text}.`, options);
      scrolled(100, 80, () => {
        button(text, { ...options, margins });
        entry(text, options);
      });
    };
    const before = replays();
    const first = await pixelsOf(build, { ...SIZE, scale });
    expect(replays()).toBe(before);
    for (let use = 1; use < USES_BEFORE_RECORDING; use++) {
      expect(first === (await pixelsOf(build, { ...SIZE, scale }))).toBe(true);
    }
    expect(replays() > before).toBe(cssClass !== "dim-label");
  };
  await fc.assert(fc.asyncProperty(scenes, check), { seed: 5, numRuns: 40, endOnFailure: true });
});

test.each([
  "color: red",
  "font-size: 14px",
  "font-weight: bold",
  "background: red",
  "background-color: red",
  "border-color: red",
  "border-top: 1px solid red",
  "border-left: none",
  "border-radius: 12px",
])("a button with %s is not replayed as a plain one", async (declaration) => {
  const styled = (css) => () => {
    defStyle(`button { ${css} }`);
    button("Save");
  };
  let plain;
  for (let use = 0; use < USES_BEFORE_RECORDING; use++) plain = await pixelsOf(styled(""), SIZE);
  expect(plain === (await pixelsOf(styled(declaration), SIZE))).toBe(false);
});

const FACES = ["Sans", "Serif", "Monospace"].flatMap((family) =>
  [400, 700].flatMap((weight) => [false, true].map((italic) => ({ family, weight, italic, size: 40 }))),
);

test.each(FACES)("each character of a caption is in the face, and within what is recorded: %j", (font) => {
  const typesetter = new Typesetter(new FontSet([], () => {}), "gtk-4.8");
  const face = typesetter.fonts.primary(font);
  const ruler = Object.assign(surface(1, 1), { font: face.css(font.size) });
  const characters = Array.from({ length: 0x400 }, (_, code) => String.fromCharCode(code));
  const inCaptions = characters.filter((text) => typesetter.paragraphs(text, font)[0].name);
  expect(inCaptions).toEqual(expect.arrayContaining(["~", "é", "Ł"]));
  const strays = inCaptions.filter((text) => {
    const layout = typesetter.layOut(text, font);
    const { area } = captionMotif(text, layout, { x: 0, y: 0, width: 0, height: 0 }, "red", 0);
    const ink = ruler.measureText(text);
    const { ascent } = layout.lines[0];
    const across = -ink.actualBoundingBoxLeft > area.x && ink.actualBoundingBoxRight < area.x + area.width;
    const down =
      ascent - ink.actualBoundingBoxAscent > area.y && ascent + ink.actualBoundingBoxDescent < area.y + area.height;
    return !(across && down && face.covers(text));
  });
  expect(strays).toEqual([]);
});
