import { once } from "node:events";
import {
  DynVar,
  alert,
  button,
  buttonExpand,
  calendar,
  canvas,
  checkButton,
  combo,
  entry,
  grid,
  islider,
} from "@ruiby/dsl";
import { label, list, notebook, openWindow, page as tab, stack } from "@ruiby/dsl";
import { describe, expect, test } from "vitest";
import { CLOSED } from "../src/protocol/messages.js";
import { openSocket } from "./support/fake-page.js";
import { served, shown } from "./support/served.js";

describe("input", () => {
  function controls(heard) {
    button("Go", () => heard.push("click"));
    checkButton("On", false, (on) => heard.push(on));
    entry("", (text) => heard.push(text));
    islider(0, { min: 0, max: 9 }, (value) => heard.push(value));
    combo(["x", "y"], "x", (text) => heard.push(text));
    list("List", { data: ["row"] }, (rows) => heard.push(...rows));
    label("Here", { onDrop: ({ text }) => heard.push(text) });
  }

  async function useAll(page) {
    page.say(page.get("button", "Go"), "click");
    page.say(page.get("toggle"), "change", true);
    page.type(page.get("entry"), "a");
    page.say(page.get("slider"), "change", 5);
    page.say(page.get("combo"), "change", 1);
    page.say(page.get("label", "Here"), "drop", { upload: null, uris: [], text: "dropped" });
    await page.clickRow(page.get("rows"), 0);
  }

  test("reaches the widgets that the user can reach", async () => {
    const heard = [];
    await useAll((await shown(() => controls(heard))).page);
    expect(heard).toEqual(["click", true, "a", 5, "y", "dropped", "row"]);
  });

  test.each([
    ["a disabled box", (build) => stack({ enabled: false }, build)],
    ["a hidden box", (build) => stack({ visible: false }, build)],
    ["a closed expander", (build) => buttonExpand("More", build)],
    ["a tab that is behind", (build) => notebook(() => [tab("Front", () => label("")), tab("Back", build)])],
    ["a hidden window", (build) => openWindow({ visible: false }, build)],
    ["a window under a dialog", (build) => [build(), alert("Wait")]],
  ])("is ignored in %s, and the page is put right", async (_, wrap) => {
    const heard = [];
    const { page } = await shown(() => void wrap(() => controls(heard)));
    await useAll(page);
    const patched = (kind) =>
      page.updates
        .slice(1)
        .flatMap(({ patches }) => patches.filter(({ id }) => id === page.get(kind).id).map(({ props }) => props));
    expect([heard, page.closeCode, page.get("entry").text]).toEqual([[], undefined, ""]);
    expect(["toggle", "slider", "combo"].flatMap(patched)).toEqual([{ checked: false }, { value: 0 }, { index: 0 }]);
  });

  test("that was on its way when a button disabled itself is ignored", async () => {
    const enabled = new DynVar(true);
    let clicks = 0;
    const { page } = await shown(() => void button("Pay", { enabled }, () => ([enabled.value] = [false, clicks++])));
    page.say(page.get("button"), "click");
    await page.act(page.get("button"), "click");
    expect(clicks).toBe(1);
  });

  test("counts again once the dialog has closed", async () => {
    let clicks = 0;
    const { page, application } = await shown(() => [button("Go", () => clicks++), alert("Wait")]);
    await page.act(page.stack[0], "close");
    await page.act(page.get("button", "OK"), "click");
    await page.act(page.get("button", "Go"), "click");
    expect([clicks, application.isClosed, page.stack.length]).toEqual([1, false, 1]);
  });

  test("does not change a field that is read-only", async () => {
    const text = new DynVar("fixed");
    const { page } = await shown(() => void entry(text, { editable: false }));
    await page.fill(page.get("entry"), "other");
    expect([text.value, page.get("entry").text]).toEqual(["fixed", "fixed"]);
  });
});

describe("a bad message closes its connection, and the app lives on", () => {
  const raw = (data, options) => (page) => page.socket.send(data, options);
  const json = (message) => raw(JSON.stringify(message));
  const said = (kind, action, payload) => (page) => page.say(page.get(kind), action, payload);
  const place = { anchor: 0, caret: 0 };
  const active = { id: 0, action: "active", payload: true };

  test.each([
    ["not JSON", raw("{")],
    ["JSON of another shape", json([])],
    ["deeply nested", raw("[".repeat(200_000) + "]".repeat(200_000))],
    ["binary", raw(Buffer.from('{"seen":1}'))],
    ["not UTF-8", raw(Buffer.from([0xff]), { binary: false }), 1007],
    ["oversized", raw(`{"seen":1}${" ".repeat(8 * 2 ** 20)}`), CLOSED.oversized],
    ["with a key too many", json({ seen: 1, more: 1 })],
    ["a receipt for an update that was not sent", json({ seen: 99 })],
    ["a receipt that is taken back", json({ seen: 0 })],
    ["out of turn", json({ seen: 1, number: 2, ...active })],
    ["for a widget that never was", (page) => page.say(9999, "click")],
    ["an action of another kind", said("entry", "click")],
    ["an action that every object has", said("button", "constructor")],
    ["a widget's action for the page", (page) => page.say(0, "click")],
    ["a payload of another type", said("button", "click", 1)],
    ["a day that never was", said("calendar", "change", { year: 2023, month: 2, day: 30 })],
    ["an edit outside its text", said("entry", "revise", { over: 0, edit: { start: 5, end: 9, text: "" }, place })],
    ["an edit of a text that was not sent", said("entry", "revise", { over: 7, place })],
  ])("%s", async (_, send, code = CLOSED.malformed) => {
    let clicks = 0;
    const { page, open } = await shown(() => [button("Go", () => clicks++), entry("ab"), calendar()]);
    send(page);
    page.say(page.get("button"), "click");
    expect([await page.closed(), clicks]).toEqual([code, 0]);
    const next = await open();
    await next.act(next.get("button"), "click");
    expect([clicks, next.get("entry").text]).toEqual([1, "ab"]);
  });

  test.each(["", "{}", '{"page":"../x","app":null}', Buffer.from("x")])(
    "the greeting %j does not disturb the page that is open",
    async (greeting) => {
      const { url, open } = await served(() => void label("Hello"));
      const [page, socket] = [await open(), await openSocket(url)];
      socket.send(greeting);
      socket.send(JSON.stringify({ page: "too-late-now", app: null }));
      expect((await once(socket, "close"))[0]).toBe(CLOSED.malformed);
      await page.settle();
      expect(page.closeCode).toBe(undefined);
    },
  );
});

test("an app's function that throws while an update is made is reported, and the page goes on", async () => {
  const fail = (what) => () => {
    throw new Error(what);
  };
  const { page, errors } = await shown(() => {
    button("Go", fail("click"));
    canvas(9, 9, { draw: fail("draw") });
    grid([{ title: "A", cell: fail("cell") }], { data: [{}] });
  });
  await page.act(page.get("drawing"), "resize", { width: 9, height: 9, ink: { r: 0, g: 0, b: 0, a: 1 } });
  await page.act(page.get("button"), "click");
  expect([errors.splice(0).map(({ message }) => message), page.closeCode]).toEqual([
    ["cell", "draw", "click"],
    undefined,
  ]);
});
