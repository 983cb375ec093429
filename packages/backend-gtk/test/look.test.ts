import { setTimeout as sleep } from "node:timers/promises";
import { combo, defStyle, label, sourceEditor, stack } from "@ruiby/dsl";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { hasGtk } from "../../../test/support/backends.js";
import { mounted } from "../../../test/support/mounting.js";
import { scopeCss } from "../src/common/style-sheet.js";
import { nativeOf } from "../src/index.js";

const show = (build, options = {}) => mounted({ backend: "gtk", ...options }, build);
const corner = async (ui) => [...(await ui.screenshot()).pixels.subarray(0, 3)];

describe("scoping a sheet", () => {
  test.each([
    ["a > b, #c:not(.d) { e: f }", ".s a > b, a.s > b, .s #c:not(.d) , #c:not(.d).s { e: f ;}"],
    ['a{ b: "}, {"; }/* c { */', '.s a, a.s{ b: "}, {"; } '],
    ["@define-color x red; @keyframes k { to { a: b; } }", "@define-color x red; @keyframes k { to { a: b; } }"],
  ])("narrows the selectors of %s, and nothing else", (css, scoped) => expect(scopeCss(css, "s")).toBe(scoped));

  test("never throws, and keeps the lines", () => {
    const css = fc.string({ unit: fc.constantFrom(...'a {},;(@"\n>'.split(""), "/*", "*/") });
    const lines = (text: string) => text.split("\n").length;
    fc.assert(
      fc.property(css, (text) => {
        expect(lines(scopeCss(text, "s"))).toBe(lines(text));
      }),
      { seed: 1 },
    );
  });
});

describe.runIf(hasGtk)("on GTK", () => {
  test("a style sheet reaches its own app's window, and no other app", async () => {
    const styled = await show(() => defStyle("window { background: #ff0000 }"));
    const plain = await show(() => label("Plain"));
    expect([await corner(styled), await corner(plain)]).toEqual([
      [255, 0, 0],
      [246, 245, 244],
    ]);
    expect(styled.warnings).toEqual([]);
  });

  test("a fault in a sheet is a warning with its line", async () => {
    const ui = await show(() => defStyle("label {\n  colour: red;\n}"));
    expect(ui.warnings).toEqual([expect.stringMatching(/line 2: .*"colour"/)]);
  });

  test("the dark theme and scale 2 show in a capture, and end with their app", async () => {
    const dark = await show(() => stack(() => {}), { theme: "dark", scale: 2 });
    expect(await dark.screenshot()).toMatchObject({ width: 840, height: 640 });
    expect((await corner(dark))[0]).toBeLessThan(80);
    await dark.close();
    expect((await corner(await show(() => {})))[0]).toBeGreaterThan(200);
  });

  test("a tooltip that is due over a list which has gone causes no complaint", async () => {
    const [staying, going] = [
      await show(() => {}),
      await show(() => combo(["One", "Two"], "One", { tooltip: "Pick" })),
    ];
    await going.hover(going.getByRole("option", { name: "Two" }));
    await going.close();
    // GTK shows a tooltip after 500 ms.
    await sleep(600);
    await expect(staying.settle()).resolves.toBeUndefined();
  });

  test("a font file that cannot be loaded is named", async () => {
    await expect(show(() => {}, { fonts: ["no-such-font.ttf"] })).rejects.toThrow('"no-such-font.ttf"');
  });

  test("sourceEditor highlights its language and numbers its lines", async () => {
    let editor;
    const ui = await show(() => (editor = sourceEditor('const text = "a";', { lang: "ts" })));
    const view = nativeOf<Record<string, Function>>(editor);
    const buffer = view.getBuffer();
    expect(view.getShowLineNumbers()).toBe(true);
    await ui.waitFor(() => expect(buffer.iterHasContextClass(buffer.getIterAtOffset(14), "string")).toBe(true));
    expect(ui.warnings).toEqual([]);
  });

  test("sourceEditor names a language that it does not know", async () => {
    expect((await show(() => sourceEditor("", { lang: "klingon" }))).warnings).toEqual([
      'sourceEditor() cannot highlight "klingon".',
    ]);
  });
});
