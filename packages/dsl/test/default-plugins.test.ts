import { describe, expect, test, vi } from "vitest";
import * as dsl from "@ruiby/dsl";
import { Component, DynVar, MemoryStock, componentWord, definePlugin, defineWord, label, stockVar } from "@ruiby/dsl";
import { BINDABLE, ComponentInstallerToken, buildComponent } from "@ruiby/kernel";
import { mountBare } from "@ruiby/kernel/testing";
import { createBackend } from "@ruiby/backend-headless";
import { clickButton, mounted, replaceText, textsOf } from "../../../test/support/mounting.js";

const namesOf = (ui) => ui.app.plugins.loaded.map(({ name }) => name);
const providing = (name, key, value) =>
  definePlugin({ name, setup: (container) => container.register(key, { useValue: value }) });

describe("a default plugin", () => {
  test("gives its place to a plugin of its name", async () => {
    const sketch = defineWord("sketch", () => {});
    const ui = await mounted({ plugins: [definePlugin({ name: "canvas", words: [sketch] })] }, () => {});
    expect(namesOf(ui).slice(0, 5)).toEqual(["binding", "words", "components", "persist", "canvas"]);
    expect(["sketch", "plot"].map((name) => ui.app.plugins.words.has(name))).toEqual([true, false]);
  });

  test.each([
    ["a plugin written by hand", (store) => providing("persist", dsl.StockToken, store)],
    ["stockPlugin", (store) => dsl.stockPlugin(store, "persist")],
  ])("persist is replaced by %s, also for module-level variables", async (_how, replace) => {
    const [store, name] = [new MemoryStock({ name: "Grace" }), stockVar("name", "")];
    const ui = await mounted({ plugins: [replace(store)] }, () => label(name));
    expect(textsOf(ui, "label")).toEqual(["Grace"]);
    name.value = "Ada";
    expect(store.get("name")).toBe("Ada");
  });

  test.each([
    ["canvas", () => dsl.canvas(10, 10, {}), "canvas"],
    ["persist", () => stockVar("name", ""), "stockVar"],
    ["words", () => label("a"), "label"],
  ])("%s can be left out, and its words then say so", async (name, build, word) => {
    const ui = await mounted({ without: [name] }, () => {});
    expect([namesOf(ui).includes(name), ui.app.plugins.words.has(word)]).toEqual([false, false]);
    await expect(mounted({ without: [name] }, build)).rejects.toThrow(`${word}(): it needs the plugin "${name}"`);
  });

  test.each([
    [{ without: ["canvs"] }, /"canvs", which is no default plugin. Did you mean "canvas"/],
    [{ without: "canvas" }, /"without" must be an array/],
    [{ without: ["binding"] }, /"words" requires "binding"/],
    [{ plugins: [{ name: "canvas" }, { name: "canvas" }] }, /"canvas" is defined twice/],
  ])("%j is an error", async (options, message) => {
    await expect(mounted(options, () => {})).rejects.toThrow(message);
  });
});

describe("components", () => {
  class Note extends Component {
    constructor(readonly inner = false) {
      super();
    }
    component() {
      return this.inner ? label("note") : note(true);
    }
  }
  const note = componentWord("note", Note);
  const build = () => [note(), dsl.installComponent(new Note(true))];

  test("all pass once through an override of installComponent, nested ones too", async () => {
    const seen = [];
    const watching = dsl.overrideWord(dsl.installComponent, (plain) => (made) => (seen.push(made.inner), plain(made)));
    await mounted({ plugins: [definePlugin({ name: "watching", words: [watching] })] }, build);
    expect(seen).toEqual([false, true, true]);
  });

  test("are installed by whichever plugin has the name", async () => {
    const install = vi.fn(buildComponent);
    const ui = await mounted({ plugins: [providing("components", ComponentInstallerToken, install)] }, build);
    expect([install.mock.calls.length, textsOf(ui, "label")]).toEqual([3, ["note", "note"]]);
  });

  test("are an error where the plugin is left out, but work on the bare kernel", async () => {
    await expect(mounted({ without: ["components"] }, () => note())).rejects.toThrow(
      'no "component installer" service',
    );
    const ui = await mountBare({ backend: createBackend }, build);
    expect(textsOf(ui, "label")).toEqual(["note", "note"]);
    await ui.close();
  });
});

/** A variable that knows nothing of DynVars. */
function handMade(initial) {
  const observers = new Set();
  let held = initial;
  return {
    [BINDABLE]: "writable",
    get value() {
      return held;
    },
    set value(next) {
      held = next;
      for (const observer of observers) observer(next);
    },
    observe(observer) {
      observers.add(observer);
      observer(held);
      return () => observers.delete(observer);
    },
  };
}

describe.each([
  ["DynVars", (initial) => new DynVar(initial)],
  ["variables of its own", handMade],
])("a variable factory that makes %s", (_kind, make) => {
  test("makes the drafts of a form, which works with them", async () => {
    const [factory, done, name] = [vi.fn(make), vi.fn(), new DynVar("Ada")];
    const plugins = [providing("variables", dsl.VariableFactoryToken, factory)];
    const ui = await mounted({ plugins }, () => dsl.fields([["Name", name]], done));
    name.value = "Alan";
    expect([factory.mock.calls, textsOf(ui, "textbox")]).toEqual([[["Ada"]], ["Alan"]]);
    await replaceText(ui, ui.getByRole("textbox"), "Grace");
    await clickButton(ui, "OK");
    expect(done.mock.calls).toEqual([["Grace"]]);
  });

  test("makes a video's position, which the app can derive from", async () => {
    const factory = vi.fn(make);
    const plugins = [providing("variables", dsl.VariableFactoryToken, factory)];
    const ui = await mounted({ plugins }, () => label(dsl.video("").position.map((seconds) => `${seconds} s`)));
    factory.mock.results[0].value.value = 7;
    expect(textsOf(ui, "label")).toEqual(["7 s"]);
  });
});
