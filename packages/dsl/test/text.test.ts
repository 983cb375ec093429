import { describe, expect, test } from "vitest";
import * as dsl from "@ruiby/dsl";
import { partOf } from "@ruiby/dsl/testing";
import { toText } from "@ruiby/kernel";
import { expectResultOrRuibyError } from "../../../test/support/fuzz.js";
import { onEveryBackend } from "../../../test/support/mounting.js";
import { parseMarkup } from "../src/labels/markup.js";

const AWKWARD = [
  ["empty", "", ""],
  ["a newline", "two\nlines"],
  ["NUL", "a\0b", "a\uFFFDb"],
  ["markup characters", 'a < b & c_d <b>"q"</b> &amp;'],
  ["_ and #", "#_File __x"],
  ["emoji", "👩‍👩‍👧 🎉"],
  ["CJK", "日本語の文"],
  ["right-to-left", "שלום עולם مرحبا"],
  ["100,000 characters", "0123456789".repeat(10_000)],
  ["a number", 0, "0"],
  ["null", null, ""],
];

const inside = (container, build) => (text) => {
  let made;
  container(() => (made = build(text)));
  return made;
};
const inMenu = (build) =>
  inside(
    dsl.menuBar,
    inside((items) => dsl.menu("Menu", items), build),
  );
const first = (handle) => handle.children[0];

/** For each word, a function that shows a text and returns what to read it from. */
const WORDS = {
  ...Object.fromEntries(
    [
      "label",
      "labeli",
      "button",
      "buttoni",
      "checkButton",
      "entry",
      "textArea",
      "sourceEditor",
      "frame",
      "framei",
      "buttonExpand",
      "alabel",
    ].map((name) => [name, Reflect.get(dsl, name)]),
  ),
  labelClickable: (text) => first(dsl.labelClickable(text)),
  toggleButton: (text) => dsl.toggleButton(text, "On"),
  buttonIconText: (text) => dsl.buttonIconText("house", text),
  hradioButtons: (text) => first(dsl.hradioButtons([text])),
  vradioButtons: (text) => first(dsl.vradioButtons([text])),
  combo: (text) => dsl.combo([text]),
  page: (text) =>
    partOf(
      dsl.notebook(() => dsl.page(text)),
      "tab",
    ),
  aitem: (text) => (
    dsl.accordion(() => dsl.aitem(text, { id: "item" })),
    (ui) => ui.getByRole("button", { within: ui.getById("item") })
  ),
  field: (text) => first(dsl.field(text, "")),
  fields: (text) => first(first(dsl.fields([[text, ""]]))),
  properties: (text) => dsl.properties(text, {}),
  "a list's title": (text) => partOf(dsl.list(new dsl.DynVar(text), { height: 80 }), "header"),
  "a list's item": (text) => partOf(dsl.list("", { data: [text], height: 80 }), "row"),
  "a grid's title": (text) => partOf(dsl.grid([text], { height: 80 }), "header"),
  "a grid's cell": (text) => partOf(dsl.grid(["A"], { data: [[text]], height: 120 }), "row"),
  "a tree's cell": (text) => partOf(dsl.treeGrid(["A"], { data: [{ cells: [text] }], height: 120 }), "row"),
  menu: inside(dsl.menuBar, dsl.menu),
  menuButton: inMenu(dsl.menuButton),
  menuCheckbutton: inMenu(dsl.menuCheckbutton),
  ppItem: inside((items) => dsl.popup(dsl.label("Target"), items), dsl.ppItem),
};

onEveryBackend("text is text", (show) => {
  describe.each(AWKWARD)("%s", (_name, value, expected = value) => {
    test("shows as given in every word", async () => {
      const targets = {};
      let tipped;
      const ui = await show(
        () => {
          dsl.scrolled(0, 0, () => {
            for (const [word, build] of Object.entries(WORDS)) targets[word] = build(value);
            tipped = dsl.toolbarButton("house", value);
            dsl.entry("", { placeholder: value });
          });
        },
        { title: value },
      );
      const shown = Object.entries(targets).map(([word, target]) => [
        word,
        ui.read(typeof target === "function" ? target(ui) : target).text,
      ]);
      shown.push(["tooltip", ui.read(tipped).tooltip], ["title", ui.read(ui.getByRole("window")).text]);
      expect(shown.filter(([, text]) => text !== expected).map(([word, text]) => [word, text?.slice(0, 40)])).toEqual(
        [],
      );
      expect((await ui.screenshot()).width).toBe(420);
    });

    test("shows as given in dialogs", async () => {
      const ui = await show(() => {});
      for (const open of [dsl.alert, dsl.error, dsl.ask, dsl.prompt]) {
        void open(value);
        await ui.settle();
        expect(ui.read(ui.getByRole("label")).text === expected).toBe(true);
        await ui.press("Escape");
      }
    });
  });

  test("markup is read only on request", async () => {
    const ui = await show(() => dsl.label("<b>a</b> &lt; b", { markup: true }));
    expect(ui.read(ui.getByRole("label")).text).toBe("a < b");
  });
});

test("any markup gives runs or a RuibyError", () => {
  expectResultOrRuibyError(
    [
      "<b>",
      "</b>",
      "<span",
      ' color="red"',
      ">",
      "</span>",
      "&",
      "amp;",
      "#x110000;",
      "#0;",
      "<",
      "a",
      "<constructor>",
    ],
    (markup) => {
      expect(parseMarkup(toText(markup)).every(({ text }) => typeof text === "string" && !text.includes("\0"))).toBe(
        true,
      );
    },
  );
});
