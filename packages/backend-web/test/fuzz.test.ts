import * as r from "@ruiby/dsl";
import { primitives } from "@ruiby/kernel";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { scratchFolder } from "../../../test/support/scratch.js";
import { ACTIONS, COMMON_ACTIONS, PAGE_ACTIONS } from "../src/protocol/actions.js";
import { CLOSED } from "../src/protocol/messages.js";
import { Malformed, readAction, readHello, readMessage } from "../src/protocol/reader.js";
import { payloadsOf } from "./support/payloads.js";
import { shown } from "./support/served.js";

const SEED = 20_261;
const tableOf = (kind) => (kind === "page" ? PAGE_ACTIONS : { ...COMMON_ACTIONS, ...ACTIONS[kind] });
const actionsOf = (kind) =>
  Object.entries(tableOf(kind)).map(([action, { payload }]) =>
    fc.record({ kind: fc.constant(kind), action: fc.constant(action), payload: payloadsOf(payload) }),
  );
const KINDS = ["page", ...Object.keys(ACTIONS)];
const sound = fc.oneof(...KINDS.flatMap(actionsOf));

describe("the reader", () => {
  function isRead(read) {
    try {
      read();
      return true;
    } catch (error) {
      // The reason has to fit in a close frame.
      if (error instanceof Malformed && Buffer.byteLength(error.message) <= 123) return false;
      throw error;
    }
  }

  test("takes every sound action as it is", () => {
    const property = fc.property(sound, ({ kind, action, payload }) => {
      expect(readAction(kind, action, payload).payload).toEqual(payload);
    });
    fc.assert(property, { seed: SEED, numRuns: 2000 });
  });

  test("throws nothing but Malformed at a text that is damaged", () => {
    const texts = fc.oneof(
      sound.map(({ action, payload }) => JSON.stringify({ seen: 1, number: 1, id: 1, action, payload })),
      fc.constantFrom('{"seen":1}', '{"page":"12345678","app":null}'),
      fc.json(),
    );
    const noise = fc.oneof(
      fc.constantFrom("", "-", "1e999", "null", '"__proto__":{},', "[", '"'),
      fc.string({ unit: "binary", maxLength: 2 }),
    );
    const outcomes = fc
      .sample(fc.tuple(texts, fc.nat(), fc.nat(3), noise, fc.constantFrom(...KINDS)), { seed: SEED, numRuns: 5000 })
      .map(([whole, at, cut, added, kind]) => {
        const text = whole.slice(0, at % whole.length) + added + whole.slice((at % whole.length) + cut);
        isRead(() => readHello(text));
        return isRead(() => {
          const { action, payload } = readMessage(text);
          if (action !== undefined) readAction(kind, action, payload);
        });
      });
    expect(new Set(outcomes)).toEqual(new Set([true, false]));
  });

  test("refuses a payload with a member too many, or one of another type", () => {
    const property = fc.property(sound, fc.nat(), ({ kind, action, payload }, at) => {
      const keys = payload && typeof payload === "object" ? Object.keys(payload) : [];
      const bad =
        Array.isArray(payload) || keys.length === 0 ? [[{}]] : [{ ...payload, [keys[at % keys.length]]: [[]] }];
      for (const one of [...bad, { ...Object(payload), more: 1 }])
        expect(isRead(() => readAction(kind, action, one))).toBe(false);
    });
    fc.assert(property, { seed: SEED, numRuns: 2000 });
  });
});

/** Every primitive, with nothing that leaves the app. `heard` gets the kind of each that reports. */
function everything(heard) {
  const on = (kind) => () => void heard.add(kind);
  const [text, number, flag] = [new r.DynVar("a😀b"), new r.DynVar(2), new r.DynVar(true)];
  const tasks = new r.DynVar(["a", "b", "c"].map((name) => ({ name, isDone: false, hours: 1, owner: "Ann" })));
  const columns = [
    { title: "Name", cell: "name", editable: true },
    { title: "Done", cell: "isDone", kind: "check", editable: true },
    { title: "Hours", cell: "hours", editable: true },
    { title: "Owner", cell: "owner", kind: "choice", choices: ["Ann", "Bob"], editable: true },
    { title: "Turn", kind: "button", onClick: () => (tasks.value = tasks.value.toReversed()) },
  ];
  r.onDelete(() => false);
  r.onResize(on("window"));
  r.shortcut("F5", on("window"));
  r.menuBar(() =>
    r.menu("File", () => [r.menuButton("Go", on("menuItem")), r.menuSeparator(), r.menuCheckbutton("On", flag)]),
  );
  r.notebook(() => ["One", "Two", "Three"].forEach((title) => r.page(title, () => r.entry(text))));
  r.flowPaned(200, 0.5, () => [
    r.frame("Frame", () => r.icon("house")),
    r.scrolled(99, 99, () => r.label(text, { selectable: true })),
  ]);
  r.buttonExpand("More", () => r.sentence(() => [r.separator(), r.progress(0.5), r.spinner()]));
  r.table(() => r.row(() => r.button("Go", { onDrop: on("drop"), onFocus: on("focus") }, on("button"))));
  r.popup(
    r.clickable(on("pressable"), () => r.label("Click")),
    () => r.ppItem("Item"),
  );
  r.checkButton("Check", flag, on("toggle"));
  r.switchButton("Switch", flag, on("switchButton"));
  r.hradioButtons(["a", "b", "c"], 0);
  r.entry(text, on("entry"));
  r.entry("secret", { password: true });
  r.fentry(number, { min: -5, max: 5 }, on("spin"));
  r.islider(number, { min: -5, max: 5 }, on("slider"));
  r.combo(["a", "b"], "a", on("combo"));
  r.textArea(text, on("textView"));
  r.sourceEditor("let a = 1;\n", { lang: "js" });
  r.calendar(new Date(2024, 1, 29), on("calendar"));
  r.list("List", { data: ["a", "b"], multiple: true }, on("rows"));
  r.list("Empty", { data: [] });
  r.grid(columns, { name: "Tasks", data: tasks, onEdit: () => true });
  r.treeGrid(["Tree"], { data: [{ cells: ["a"], children: async () => [{ cells: ["b"] }] }] });
  r.canvas(9, 9, { draw: (g) => g.drawText(0, 0, text.value), press: on("drawing"), key() {}, keyRelease() {} });
  r.plot(99, 99, {
    line: {
      data: [
        [0, 0],
        [1, 1],
      ],
    },
  });
  r.video("", { onError: on("video") });
}

describe("a live app takes sound but senseless actions", () => {
  /** Plays actions on the widgets that `aims` accepts. A page that is turned away is followed by a new one. */
  async function play({ page: first, open }, { numRuns, aims = () => true, each = async () => {} }) {
    const steps = fc.sample(fc.tuple(fc.nat(), fc.nat(), fc.nat(19)), { seed: SEED, numRuns });
    const pools = new Map(
      KINDS.map((kind) => {
        const [all, common] = [actionsOf(kind), kind === "page" ? 0 : Object.keys(COMMON_ACTIONS).length];
        const weighted = all.map((arbitrary, at) => ({ arbitrary, weight: at < common ? 1 : 4 }));
        return [kind, fc.sample(fc.oneof(...weighted), { seed: SEED, numRuns: 40 * all.length })];
      }),
    );
    const [codes, kinds] = [new Set(), new Set()];
    let page = first;
    for (const [whom, what, pace] of steps) {
      const widgets = [{ id: 0, kind: "page" }, ...page.widgets.values()].filter((one) => aims(one, page));
      const weighted = widgets.flatMap((one) =>
        Object.keys(tableOf(one.kind))
          .slice(2)
          .concat("any")
          .map(() => one),
      );
      const widget = weighted[whom % weighted.length];
      const { action, payload } = pools.get(widget.kind)[what % pools.get(widget.kind).length];
      for (const { kind } of widgets) kinds.add(kind);
      // An edit by chance is seldom inside its text.
      if (action === "revise" && pace % 4 > 0) page.revise(widget, payload);
      else page.say(widget.id, action, payload);
      if (pace === 0) page.hold();
      await (pace < 10 && page.updates.length - page.seen < 8 ? page.settle() : page.catchUp());
      if (page.closeCode !== undefined) [page] = [await open(), codes.add(page.closeCode)];
      await each(page);
    }
    return { codes: [...codes], kinds };
  }

  test("on every primitive", async () => {
    const heard = new Set();
    const running = await shown(() => everything(heard));
    const { codes, kinds } = await play(running, { numRuns: 5000 });
    expect([codes, running.errors, running.application.isClosed]).toEqual([[CLOSED.malformed], [], false]);
    expect(Object.keys(primitives).filter((kind) => !kinds.has(kind))).toEqual(["overflow"]);
    expect([...heard].toSorted((a, b) => a.localeCompare(b)).join(" ")).toBe(
      "button calendar combo drawing drop entry menuItem pressable rows slider spin switchButton textView toggle video window",
    );
  });

  test("on dialogs and choosers", async () => {
    const folder = scratchFolder();
    const asks = [
      () => r.askFileToRead(folder),
      () => r.askFileToWrite(folder),
      r.askColor,
      r.askFont,
      () => r.prompt("Name?"),
    ];
    let asked = 0;
    const running = await shown(() => {
      r.onDelete(() => false);
      r.button("Ask", () => asks[asked++ % asks.length]());
    });
    const { kinds } = await play(running, {
      numRuns: 1500,
      aims: ({ props }) => !["Ask", "Up", "Home"].includes(props?.name || props?.text),
      async each(page) {
        if (page.stack.length > 1 || page.seen < page.updates.length) return;
        await page.act(page.get("button", "Ask"), "click");
        await page.until(() => JSON.stringify(page.updates.slice(-2)).includes('"kind":"window"'));
      },
    });
    expect([running.errors, kinds.has("overflow"), asked > 2 * asks.length]).toEqual([[], true, true]);
  });
});
