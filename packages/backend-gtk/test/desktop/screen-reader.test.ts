import { fileURLToPath } from "node:url";
import { galleryPages } from "@ruiby/demo";
import * as r from "@ruiby/dsl";
import { accessibleName, widgetOf } from "@ruiby/kernel";
import { PartHandle } from "@ruiby/kernel/testing";
import { describe, expect, test, vi } from "vitest";
import { hasGtk } from "../../../../test/support/backends.js";
import { useDesktop } from "../../../../test/support/desktop.js";
import { mounted } from "../../../../test/support/mounting.js";
import { sessionBus } from "../../../../test/support/session-bus.js";
import { PATIENCE, runProgram } from "../program.js";

const READER = fileURLToPath(new URL("screen-reader.py", import.meta.url));
const LAUNCHER = "/bin/sh -c 'PATH=/usr/libexec:/usr/lib:$PATH exec at-spi-bus-launcher'";

/** What AT-SPI calls each role of a control. It differs between versions of GTK and of AT-SPI. */
const ROLES = {
  button: /^(?:push |toggle )?button$/,
  checkbox: /^check box$/,
  switch: /^(?:switch|check box|toggle button)$/,
  radio: /^radio button$/,
  radiogroup: /^grouping$/,
  toolbar: /^tool bar$/,
  textbox: /^(?:password )?text$/,
  spinbutton: /^spin button$/,
  slider: /^slider$/,
  combobox: /^combo box$/,
  progressbar: /^progress bar$/,
  meter: /^level bar$/,
  grid: /^(?:tree )?table$/,
  treegrid: /^tree table$/,
  listbox: /^list$/,
};
const flatten = (node) => [node, ...node.children.flatMap(flatten)];
const named = (role, name) => expect.objectContaining({ role: expect.stringMatching(role), name });

describe.runIf(hasGtk)("a screen reader", () => {
  const desktop = useDesktop();

  /** Starts an app whose body is the text of `build`, and gives a function that reads all of it from outside. */
  async function open(build: string, files = {}) {
    const bus = await sessionBus({ "org.a11y.Bus": LAUNCHER });
    const main = `import * as r from "@ruiby/dsl"; import { galleryPages } from "@ruiby/demo";
      await r.app({ title: "Heard", width: 860, height: 620 }, () => { ${build} });`;
    runProgram({ "notes.mjs": main, ...files }, { ...desktop.env, ...bus.env, GTK_A11Y: undefined });
    const window = await desktop.window("Heard");
    return { window, read: async () => flatten(JSON.parse(await bus.runPython(READER))) };
  }
  const hears = (read, nodes) =>
    vi.waitFor(async () => expect(await read()).toEqual(expect.arrayContaining(nodes)), PATIENCE);

  test("finds each control of the gallery, with its role and the name that getByRole knows it by", async () => {
    const ui = await mounted({}, () => Object.values(galleryPages).forEach((page) => r.stack(page)));
    const nameOf = (found) => (found instanceof PartHandle ? found.text : accessibleName(widgetOf(found)));
    const controls = Object.keys(ROLES).flatMap((role) =>
      ui.queryAllByRole(role).map((control) => [role, nameOf(control)]),
    );
    expect([controls.length > 100, controls.filter(([, name]) => !name)]).toEqual([true, []]);

    const { read } = await open(`r.scrolled(9, 9, () => Object.values(galleryPages).forEach((page) => r.stack(page)))`);
    await hears(read, [named(/^frame$/, "Heard"), named(ROLES.button, "guiInvoke")]);
    const heard = await read();
    const isHeard = ([role, name]) => heard.some((node) => ROLES[role].test(node.role) && node.name === name);
    expect(controls.filter((control) => !isHeard(control))).toEqual([]);
    // These include the parts that GTK makes, such as tabs, rows and a calendar's buttons.
    const operable = heard.filter(({ role }) => /button|box|^text|slider|tab$|row|cell|item$/.test(role));
    const isUntrue = ({ role, name }) => name.startsWith("Gtk") || (name === "" && role !== "table cell");
    expect(operable.filter(isUntrue).map(({ role, name }) => `${role} ${name}`)).toEqual([]);
  });

  test("gets names that come from a title, an icon, a placeholder or what is inside, and their changes", async () => {
    const { read, window } = await open(`const text = new r.DynVar("Before");
      r.shortcut("F2", () => (text.value = "After"));
      r.plot(100, 100, {}, { title: text });
      r.plot(100, 100, {}, { name: "Own", title: text });
      r.frame(text, () => r.labelClickable(text, () => {}));
      r.entry("", { placeholder: text });
      r.button("", { icon: "folder-open" });`);
    const all = (name) =>
      [/^image$/, /^(?:panel|grouping)$/, ROLES.button, ROLES.textbox].map((role) => named(role, name));
    await hears(read, [...all("Before"), named(ROLES.button, "folder open")]);
    await window.press("F2");
    await hears(read, [...all("After"), named(/^image$/, "Own")]);
  });

  test("gets the whole text of a label that is cut short, and the name of a tab's close button", async () => {
    const { read } = await open(`r.label("word ".repeat(80) + "end", { ellipsize: true, selectable: true });
      r.notebook(() => r.page("Notes", { onClose() {} }));`);
    const whole = `${"word ".repeat(80)}end`;
    await hears(read, [named(/^label$/, whole), named(/^page tab$/, "Notes"), named(ROLES.button, "Close Notes")]);
  });

  test("finds a switch, a spinner and the radio items of an open menu", async () => {
    const { read, window } = await open(`r.menuBar(() => r.menu("View", () => r.menuRadioButtons(["Large"])));
      r.switchButton("Online");
      r.spinner(false);`);
    await hears(read, [named(ROLES.switch, "Online"), named(ROLES.progressbar, "Busy")]);
    await window.press("F10");
    await hears(read, [named(/menu item$/, "Large")]);
  });

  test("gets the text of each cell that GTK shows it, also out of view", async () => {
    const { read } = await open(`r.grid(["A", "B"], { data: Array.from({ length: 60 }, (_, at) => [at, "b" + at]) })`);
    await hears(read, [named(/^table cell$/, "b9")]);
    await vi.waitFor(async () => {
      const names = (await read()).filter(({ role }) => role === "table cell").map(({ name }) => name);
      expect(names.filter((name) => !/^b?\d+$/.test(name))).toEqual([]);
    }, PATIENCE);
  });

  test.each([
    ["its identity", { "package.json": '{ "ruiby": { "id": "org.example.Notes", "name": "Notes" } }' }, /Notes$/],
    ["its file, if it has no identity", {}, /^notes$/],
  ])("knows the app by %s", async (_, files, name) => {
    const { read } = await open(`r.label("Hi")`, files);
    await hears(read, [named(/^application$/, expect.stringMatching(name))]);
  });
});
