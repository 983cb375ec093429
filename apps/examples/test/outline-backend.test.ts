import { readFileSync, readdirSync } from "node:fs";
import { createBackend } from "@ruiby/backend-headless";
import { DynVar, button, checkButton, entry, frame, islider, label } from "@ruiby/dsl";
import { mount } from "@ruiby/dsl/testing";
import { formatReport, runConformance } from "@ruiby/kernel/conformance";
import { describe, expect, test } from "vitest";
import { outlineBackend } from "../src/outline-backend/index.js";

const outline = outlineBackend(() => {});
const lacks = ["layout", "editing"] as const;

test("code can edit a text on a backend that knows nothing of documents, which warns only of a selection", async () => {
  const name = new DynVar("");
  let field;
  const ui = await mount({ backend: outline }, () => (field = entry(name)));
  await ui.type(field, "Ad");
  field.insert("a");
  await ui.settle();
  expect([name.value, ui.read(field).value, ui.warnings]).toEqual(["Ada", "Ada", []]);
  field.options({ selection: { start: 0, end: 1 } });
  await ui.close();
  expect(ui.warnings).toEqual([expect.stringContaining('has no "selection" in its entry')]);
});

test("an ordinary app runs on the outline backend", async () => {
  const printed = [];
  const name = new DynVar("");
  const ui = await mount({ title: "Hello", backend: outlineBackend((text) => printed.push(text)) }, () => {
    frame("You", () => [entry(name), checkButton("Shout", false)]);
    label(name.map((text) => `Hello, ${text}`));
    button("Send", { enabled: false });
  });
  await ui.type(ui.getByRole("textbox"), "Ada");
  await ui.click(ui.getByRole("checkbox"));
  await ui.close();
  expect(printed.at(-1)).toBe(`window "Hello"
  box
    frame "You"
      box
        entry "Ada"
        toggle "Shout" = true
    label "Hello, Ada"
    button "Send" (disabled)`);
});

test("a primitive that it lacks is an error that names it", async () => {
  await expect(mount({ backend: outline }, () => islider(1, { min: 0, max: 2 }))).rejects.toThrow(
    /"outline".*"slider"/,
  );
});

test("it passes the conformance suite for each primitive that it has, and the rest count as unsupported", async () => {
  const report = await runConformance(outline, { lacks });
  expect(report.failed, formatReport(report)).toBe(0);
  for (const kind of Object.keys((await outline({ warn() {} })).peers)) {
    expect(report.byWidget[kind].passed, kind).toBeGreaterThan(0);
  }
  expect(report.byWidget.slider.passed).toBe(0);
});

test("it is under 300 lines, and imports only the kernel's public entry point", () => {
  const folder = new URL("../src/outline-backend/", import.meta.url);
  const source = readdirSync(folder)
    .map((file) => readFileSync(new URL(file, folder), "utf8"))
    .join("");
  expect(source.split("\n").length).toBeLessThan(300);
  expect(new Set(source.match(/from "(?!\.\/).*"/g))).toEqual(new Set(['from "@ruiby/kernel"']));
});

/** Each takes a sound peer factory, and gives one with a fault. */
const dropping = (name) => (make) => (context) => {
  const peer = make(context);
  peer.set[name] = () => {};
  return peer;
};
const doubling = (make) => (context) =>
  make({ ...context, emit: (...event) => [context.emit(...event), context.emit(...event)] });
const silencing = (make) => (context) => make({ ...context, emit() {} });
const reversing = (make) => (context) => {
  const peer = make(context);
  const setChildren = peer.setChildren.bind(peer);
  return Object.assign(peer, { setChildren: (children) => setChildren(children.toReversed()) });
};

describe.each([
  ["outline", outline, { lacks }],
  ["headless", createBackend, {}],
])("with a planted fault, the %s backend fails the suite:", (_, sound, options) => {
  test.each([
    ["a dropped property", "label", dropping("text")],
    ["a dropped value", "toggle", dropping("checked")],
    ["a doubled event", "button", doubling],
    ["a lost event", "entry", silencing],
    ["a wrong child order", "box", reversing],
  ])("%s in %s", async (_, kind, plant) => {
    async function faulty(settings) {
      const backend = await sound(settings);
      return { ...backend, peers: { ...backend.peers, [kind]: plant(backend.peers[kind]) } };
    }
    const failures = async (backend) => (await runConformance(backend, { ...options, widgets: [kind] })).failed;
    expect(await failures(sound)).toBe(0);
    expect(await failures(faulty)).toBeGreaterThan(0);
  });
});
