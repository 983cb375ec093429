import { button, defStyle, label, stack } from "@ruiby/dsl";
import fc from "fast-check";
import { expect, test } from "vitest";
import { colorAt, pixelsOf, show } from "./show.js";

async function groundOf(css, options = {}) {
  const ui = await show(() => {
    for (const sheet of [css].flat()) defStyle(sheet);
    stack({ cssClass: "outer" }, () => stack(() => label("", { id: "it", cssClass: "tag big", ...options })));
  });
  expect(ui.warnings).toEqual([]);
  return colorAt(await ui.screenshot(), 100, 60);
}

test.each([
  ["a widget's name", "label { background: red }", "#ff0000"],
  ["an id, over any number of classes", "#it { background: red } label.tag.big { background: blue }", "#ff0000"],
  ["the later of two equals", ".tag { background: red } .big { background: blue }", "#0000ff"],
  ["the later sheet, whatever the selector", ["#it { background: red }", "label { background: blue }"], "#0000ff"],
  ["one of a list", "button, .tag { BACKGROUND-COLOR: rgb(0, 255, 0) }", "#00ff00"],
  ["a descendant", ".outer label { background: red }", "#ff0000"],
  ["a child, and no deeper", ".outer > box > label { background: red } .outer>#it { background: blue }", "#ff0000"],
  ["a rule among comments", "/* a { */ label { /* ; */ background: red; /* } */ }", "#ff0000"],
])("a style sheet picks %s", async (_, css, color) => {
  expect(await groundOf(css)).toBe(color);
});

test("a widget's own options win over style sheets", async () => {
  expect(await groundOf("#it { background: red }", { bg: "blue" })).toBe("#0000ff");
});

test.each([
  ["color: red", { fg: "red" }],
  ['font: italic bold 12pt "DejaVu Serif"', { font: "Serif bold italic 12" }],
  ["font-size: 150%; font-weight: 700; font-family: Nowhere, monospace", { font: "Monospace bold 15" }],
])("%s is inherited, and draws as the option does", async (declarations, options) => {
  const styled = () => [defStyle(`box { ${declarations} } box box { font-size: 1em }`), stack(() => label("Text"))];
  expect(await pixelsOf(styled)).toBe(await pixelsOf(() => stack(options, () => label("Text"))));
});

test("padding, border and margin take room until the sheet is removed", async () => {
  let remove;
  const ui = await show(() => {
    remove = defStyle("label { padding: 1px 2px 3px; border: 2px solid red; border-left: none; margin-top: 5px }");
    label("Hello", { halign: "start", valign: "start" });
  });
  const bounds = () => ui.read(ui.getByText("Hello")).bounds;
  expect(bounds()).toEqual({ x: 8, y: 13, width: 40, height: 24 });
  remove();
  await ui.settle();
  expect(bounds()).toEqual({ x: 8, y: 8, width: 34, height: 16 });
});

test("a side of a border has its own colour, and a width alone draws none", async () => {
  const ui = await show(() => [
    defStyle("label { border: 2px solid red; border-top: 2px solid blue } box { border-width: 9px }"),
    label(""),
  ]);
  const shot = await ui.screenshot();
  expect([colorAt(shot, 100, 8), colorAt(shot, 8, 60), colorAt(shot, 2, 2)]).toEqual(["#0000ff", "#ff0000", "#f6f5f4"]);
});

test("a state restyles a widget, and may resize it", async () => {
  const ui = await show(() => {
    defStyle("button:hover { background: red; padding: 10px }");
    button("Hello", { halign: "start", valign: "start" });
  });
  await ui.hover(ui.getByRole("button"));
  expect(ui.read(ui.getByRole("button")).bounds.height).toBe(46);
  expect(colorAt(await ui.screenshot(), 14, 30)).toBe("#ff0000");
});

test("the focus restyles a widget, also when code moves it", async () => {
  const ui = await show(() => {
    defStyle("button:focus { background: red }");
    button("First");
    button("Second");
  });
  const areRed = async () => {
    const shot = await ui.screenshot();
    return [30, 90].map((y) => colorAt(shot, 20, y) === "#ff0000");
  };
  expect(await areRed()).toEqual([true, false]);
  ui.getByText("Second").focus();
  expect(await areRed()).toEqual([false, true]);
});

test("what is outside the subset gets one warning, and the rest still applies", async () => {
  const ui = await show(() => {
    defStyle(
      "@keyframes a { to { color: red } } scale trough { color: red } label { transition: 1s; background: red }",
    );
    label("");
  });
  expect(ui.warnings).toEqual([expect.stringMatching(/"@keyframes a", "scale trough", "transition: 1s"/)]);
  expect(colorAt(await ui.screenshot(), 100, 60)).toBe("#ff0000");
});

test("any text as a style sheet leaves a window that draws, with at most one warning", async () => {
  const from = (words) => fc.constantFrom(...words.split(" "));
  const junk = fc.string({ unit: "binary", maxLength: 4 });
  const words = (word) =>
    fc
      .array(fc.oneof({ arbitrary: word, weight: 8 }, { arbitrary: junk, weight: 1 }), { minLength: 1, maxLength: 3 })
      .map((list) => list.join(" "));
  const selector = words(from("label button box * .a #b :hover :not(a) > , @import __proto__"));
  const name = from(
    "color background font font-size font-family padding margin border border-radius min-width opacity constructor",
  );
  const value = words(from('red #12 0 1px 40px -3px 1e9px .5em 300% solid none bold sans rgb( ) " /* { } ; NaN'));
  const declaration = fc.tuple(name, value).map((pair) => pair.join(": "));
  const rule = fc
    .tuple(selector, fc.array(declaration, { maxLength: 3 }))
    .map(([head, body]) => `${head} { ${body.join(";")} }`);
  const sheets = fc.oneof(
    fc.array(rule, { maxLength: 4 }).map((rules) => rules.join("\n")),
    fc.string({ unit: "binary" }),
  );
  const property = fc.asyncProperty(sheets, async (css) => {
    const ui = await show(() => [defStyle(css), button("Go", { cssClass: "a", id: "b" })]);
    const { width, height, pixels } = await ui.screenshot();
    expect(pixels.length).toBe(width * height * 4);
    expect(Object.values(ui.read(ui.getByRole("button")).bounds).every(Number.isInteger)).toBe(true);
    expect(ui.warnings.length).toBeLessThanOrEqual(1);
  });
  await fc.assert(property, { seed: 3, numRuns: 300 });
});

test.each(["{", "/*", "a ", '"', "(", "label { color: red } "])(
  "a sheet of %j 20,000 times is harmless",
  async (text) => {
    const ui = await show(() => [defStyle(text.repeat(20_000)), label("Here")]);
    expect(ui.read(ui.getByText("Here")).visible).toBe(true);
  },
);
