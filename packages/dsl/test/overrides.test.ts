import { describe, expect, test, vi } from "vitest";
import * as dsl from "@ruiby/dsl";
import {
  ask,
  button,
  buttoni,
  definePlugin,
  flow,
  flowi,
  label,
  labeli,
  overrideWord,
  stack,
  stacki,
} from "@ruiby/dsl";
import { toText, widgetOf } from "@ruiby/kernel";
import { clickButton, mounted, onEveryBackend, textsOf } from "../../../test/support/mounting.js";

let count = 0;
const pluginOf = (...words) => definePlugin({ name: `overrides-${count++}`, words });
const suffixing = (word, suffix) =>
  overrideWord(
    word,
    (plain) =>
      (text, ...rest) =>
        plain(toText(text) + suffix, ...rest),
  );
const withOverrides = (words, build) => mounted({ plugins: [pluginOf(...words)] }, build);

onEveryBackend("an override of button", (show) => {
  test("reaches buttoni, tool buttons and the buttons of a dialog, which all still work", async () => {
    const [clicked, answered] = [vi.fn(), vi.fn()];
    const build = () => {
      button("a", () => ask("Sure?").then(answered));
      buttoni("b");
      dsl.htoolbar(() => dsl.toolbarButton("save", "Save", clicked));
    };
    const ui = await show(build, { plugins: [pluginOf(suffixing(button, "!"))] });
    await clickButton(ui, "Save");
    await clickButton(ui, "a!");
    expect(textsOf(ui, "button")).toEqual(["a!", "b!", "!", "No!", "Yes!"]);
    await clickButton(ui, "Yes!");
    expect([clicked.mock.calls, answered.mock.calls]).toEqual([[[]], [[true]]]);
  });
});

const inMenu = (build) => () => dsl.popup(build);
const none = () => {};

test.each([
  ["button", "buttonIconText", () => dsl.buttonIconText("save", "Save")],
  ["button", "alabel", () => dsl.alabel("a")],
  ["button", "fields", () => dsl.fields([], { cancel: null })],
  ["label", "labeli", () => labeli("a")],
  ["label", "labelClickable", () => dsl.labelClickable("a")],
  ["label", "field", () => dsl.field("a", 1)],
  ["label", "alert", () => void dsl.alert("a", "b")],
  ["entry", "field", () => dsl.field("a", 1)],
  ["entry", "properties", () => dsl.properties("a", { b: 1 }, { edit: true })],
  ["entry", "prompt", () => void dsl.prompt("a")],
  ["checkButton", "field", () => dsl.field("a", true)],
  ["calendar", "field", () => dsl.field("a", new Date(2025, 0, 1))],
  ["icon", "error", () => void dsl.error("a")],
  ["textArea", "sourceEditor", () => dsl.sourceEditor("a", { lang: "sh" })],
  ["textArea", "logAsWidget", () => dsl.logAsWidget()],
  ["stack", "stacki", () => stacki(none)],
  ["flow", "flowi", () => flowi(none)],
  ["flow", "center", () => dsl.center(none)],
  ["sentence", "sentenci", () => dsl.sentenci(none)],
  ["frame", "framei", () => dsl.framei("a", none)],
  ["background", "backgroundi", () => dsl.backgroundi("red", none)],
  ["accordion", "haccordion", () => dsl.haccordion(none)],
  ["space", "spacei", () => dsl.spacei()],
  ["separator", "toolbarSeparator", () => dsl.toolbarSeparator()],
  ["menuButton", "ppItem", inMenu(() => dsl.ppItem("a"))],
  ["menuSeparator", "ppSeparator", inMenu(() => dsl.ppSeparator())],
  ["dialog", "panel", () => void dsl.panel("a", none)],
])("an override of %s reaches %s once, and one that changes nothing leaves the picture", async (head, _word, build) => {
  const seen = vi.fn();
  const watching = overrideWord(
    Reflect.get(dsl, head),
    (plain) =>
      (...args) => (seen(), plain(...args)),
  );
  const [overridden, usual] = [await withOverrides([watching], build), await mounted({}, build)];
  expect(seen).toHaveBeenCalledOnce();
  expect((await overridden.screenshot()).png().equals((await usual.screenshot()).png())).toBe(true);
});

describe("within a family", () => {
  test("a plugin that overrides both words applies once, and another plugin still reaches both", async () => {
    const plugins = [pluginOf(suffixing(button, "!"), suffixing(buttoni, "!")), pluginOf(suffixing(button, "?"))];
    const ui = await mounted({ plugins }, () => [button("a"), buttoni("b")]);
    expect(textsOf(ui, "button")).toEqual(["a?!", "b!?"]);
  });

  test("an override is made once for each app, so its state spans the family", async () => {
    const numbering = overrideWord(label, (plain) => {
      let made = 0;
      return (text) => plain(`${++made}. ${toText(text)}`);
    });
    expect(textsOf(await withOverrides([numbering], () => [label("a"), labeli("b")]), "label")).toEqual([
      "1. a",
      "2. b",
    ]);
  });

  test("what an override puts in place of a compact word is compact", async () => {
    let made;
    await withOverrides(
      [overrideWord(button, () => (text) => label(text))],
      () => (made = [button("a"), buttoni("b")]),
    );
    expect(made.map((handle) => widgetOf(handle).placement.expand)).toEqual([true, false]);
  });

  test("an error names the word that the app called", async () => {
    const mounting = withOverrides([suffixing(button, "!")], () => buttoni("a", { flt: true }));
    await expect(mounting).rejects.toThrow('buttoni(): unknown option "flt"');
  });

  test("an override does not reach the words that it calls itself", async () => {
    const bulleted = overrideWord(label, (plain) => (text) => flow(() => [labeli("•"), plain(text)]));
    const ui = await withOverrides([bulleted], () => [label("a"), labeli("b")]);
    expect(textsOf(ui, "label")).toEqual(["•", "a", "•", "b"]);
  });

  test("an override of a container reaches the app's builder, but not its own", async () => {
    const headed = overrideWord(stack, (plain) => (build) => plain(() => [stacki(() => label("head")), build()]));
    const ui = await withOverrides([headed], () => stack(() => stacki(() => label("inner"))));
    expect(textsOf(ui, "label")).toEqual(["head", "head", "inner"]);
  });
});
