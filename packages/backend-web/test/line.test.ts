import { setImmediate as nextTurn } from "node:timers/promises";
import { DynVar, alert, button, buttoni, canvas, clearAppendTo, entry, label, list, stack, textArea } from "@ruiby/dsl";
import { primitives } from "@ruiby/kernel";
import { describe, expect, test } from "vitest";
import { CLOSED } from "../src/protocol/messages.js";
import { openTab, shownGallery } from "./support/gallery.js";
import { FakePage } from "./support/fake-page.js";
import { served, shown } from "./support/served.js";

const ROOM = { width: 300, height: 200, ink: { r: 0, g: 0, b: 0, a: 1 } };

function counter() {
  const count = new DynVar(0);
  return { count, build: () => [label(count), buttoni("Add", () => count.value++)] };
}

describe("a new page", () => {
  test("gets every primitive of the gallery in its first update", async () => {
    const { open, warnings, application } = await shownGallery();
    void application.scope.enter(() => alert("A message is in an overflow"));
    const page = await open();
    const kinds = new Set(page.updates[0].patches.map(({ kind }) => kind));
    expect([Object.keys(primitives).filter((kind) => !kinds.has(kind)), warnings]).toEqual([[], []]);
  });

  test("gets the state that the last one had", async () => {
    const { page, open } = await shownGallery();
    await openTab(page, "Controls");
    await page.fill(page.all("entry")[1], "typed");
    await page.act(page.all("toggle")[0], "change", !page.all("toggle")[0].props.checked);
    await page.act(page.all("slider")[0], "change", 7);
    await openTab(page, "Drawing");
    for (const drawing of page.all("drawing")) await page.act(drawing, "resize", ROOM);
    // A move of the focus and a scroll to a row are asked for once.
    const lasting = ({ place, ...props }) => ({ ...props, focus: props.focus?.id, row: place?.row });
    const stateOf = ({ widgets, stack }) => [
      stack,
      [...widgets.values()].map(({ id, kind, parent, text, place, props }) => [
        id,
        kind,
        parent,
        text,
        place,
        lasting(props),
      ]),
    ];
    expect(page.all("entry")[1].text).toBe("typed");
    expect(stateOf(await open())).toEqual(stateOf(page));
  });

  test("gets the focus, and what only the last one knew", async () => {
    const { page, open } = await shown(() => [entry("a"), entry("b")]);
    const { id } = page.all("entry")[1];
    await page.act(page.get("window"), "focus", { id, byUser: true });
    await page.act(id, "keep", [3, 4]);
    const next = await open();
    expect([next.get("window").props.focus.id, next.widgets.get(id).props.kept]).toEqual([id, [3, 4]]);
  });

  test("takes over, and the first is told so and cannot come back", async () => {
    const { count, build } = counter();
    const { page, open } = await shown(build);
    const second = await open();
    page.say(page.get("button"), "click");
    expect(await page.closed()).toBe(4001);
    await page.connect();
    await second.act(second.get("button"), "click");
    expect([page.closeCode, second.closeCode, count.value]).toEqual([4001, undefined, 1]);
  });
});

describe("a page that comes back", () => {
  test("gets what it missed, and only that", async () => {
    const { count, build } = counter();
    const { page } = await shown(build);
    page.socket.pause();
    count.value = 1;
    await nextTurn().then(nextTurn);
    page.socket.removeAllListeners("message");
    await page.cut();
    count.value = 2;
    await (await page.connect()).settle();
    const patches = page.updates.slice(1).flatMap((update) => update.patches);
    expect(patches.map(({ props }) => props)).toEqual([{ text: "1" }, { text: "2" }]);
  });

  test("has each message counted once, whether or not it had arrived", async () => {
    const { count, build } = counter();
    const { page, mirror } = await shown(build);
    page.socket.removeAllListeners("message");
    for (let click = 0; click < 3; click++) page.say(page.get("button"), "click");
    await expect.poll(() => mirror.line.heard).toBe(3);
    await page.cut();
    for (let click = 0; click < 2; click++) page.say(page.get("button"), "click");
    await (await page.connect()).settle();
    expect([page.welcome.heard, count.value, page.get("label").props.text]).toEqual([3, 5, "5"]);
  });

  test("before the app has noticed the break goes on where it was", async () => {
    const { count, build } = counter();
    const { page } = await shown(build);
    await page.connect();
    await page.act(page.get("button"), "click");
    expect([count.value, page.closeCode, page.updates.length]).toEqual([1, undefined, 2]);
  });

  test("keeps what was typed meanwhile", async () => {
    const text = new DynVar("");
    const { page } = await shown(() => void entry(text));
    page.type(page.get("entry"), "a");
    await page.cut();
    page.type(page.get("entry"), "b");
    await (await page.connect()).settle();
    expect([text.value, page.get("entry").text]).toEqual(["ab", "ab"]);
  });

  test("to another run of the app is told so", async () => {
    const [{ page }, { url }] = [await shown(counter().build), await served(counter().build)];
    const stale = Object.assign(new FakePage(url), { welcome: page.welcome });
    expect((await stale.connect()).closeCode).toBe(CLOSED.restarted);
  });
});

test("a page that goes lets go of the button that was held in it", async () => {
  const heard = [];
  const { page } = await shown(
    () => void canvas(9, 9, { draw() {}, press: () => true, release: () => heard.push("up") }),
  );
  const held = { control: false, shift: false, alt: false, meta: false };
  await page.act(page.get("drawing"), "press", { x: 1, y: 1, button: 1, ...held });
  await page.cut();
  await expect.poll(() => heard).toEqual(["up"]);
});

describe("a slow page", () => {
  test("that confirms nothing gets 16 updates, and later the final values", async () => {
    const { count, build } = counter();
    let box;
    const { page, mirror } = await shown(() => [build(), (box = stack())]);
    page.hold();
    for (let round = 1; round <= 500; round++) {
      count.value = round;
      clearAppendTo(box, () => (round % 2 ? entry(`${round}`) : button(`Last ${round}`)));
      await nextTurn();
    }
    expect([mirror.line.sent, mirror.line.unconfirmed.length]).toEqual([17, 16]);
    await page.catchUp();
    expect([page.get("label").props.text, page.all("button", "Last 500").length]).toEqual(["500", 1]);
    expect([page.widgets.size, page.updates[17].gone.length]).toEqual([mirror.peers.size, 1]);
  });

  test("holds up about a megabyte, however large the updates", async () => {
    const text = new DynVar("");
    const { page, mirror } = await shown(() => void label(text));
    page.hold();
    for (let round = 1; round <= 40; round++) {
      text.value = String(round).padEnd(300_000, "x");
      await nextTurn();
    }
    expect(mirror.line.unconfirmed.length).toBeLessThanOrEqual(4);
    await page.catchUp();
    await page.until(() => page.get("label").props.text.startsWith("40"));
    expect(page.get("label").props.text).toHaveLength(300_000);
  });

  test("does not have a drawing painted for it", async () => {
    const frame = new DynVar(0);
    const painted = [];
    const { page } = await shown(() => void canvas(9, 9, { draw: () => painted.push(frame.value) }));
    await page.act(page.get("drawing"), "resize", ROOM);
    page.hold();
    for (let round = 0; round < 16; round++) await page.settle();
    for (let round = 1; round <= 50; round++) await nextTurn((frame.value = round));
    await page.catchUp();
    expect(painted).toEqual([0, 50]);
  });
});

describe("what is sent", () => {
  test("for 100,000 writes in a tick is one update", async () => {
    const { count, build } = counter();
    const { page } = await shown(build);
    for (let write = 0; write < 100_000; write++) count.value++;
    await page.until(() => page.updates.length > 1);
    await page.settle();
    const patch = { id: page.get("label").id, props: { text: "100000" } };
    expect(page.updates.slice(1).map(({ patches }) => patches)).toEqual([[patch], []]);
  });

  test("for 1,000,000 rows is at most 1.2 times what is for 1,000, at the top and at the end", async () => {
    async function bytesOf(length) {
      const { page } = await shown(() => void list("Rows", { data: Array.from({ length }, (_, row) => `Row ${row}`) }));
      const first = page.bytes;
      await page.act(page.get("rows"), "view", { first: length - 20, count: 20, isAtTop: false });
      expect(page.get("rows").column().at(-1)).toBe(`Row ${length - 1}`);
      return [first, page.bytes - first];
    }
    const [few, many] = [await bytesOf(1000), await bytesOf(1_000_000)];
    expect(many[0]).toBeLessThanOrEqual(1.2 * few[0]);
    expect(many[1]).toBeLessThanOrEqual(1.2 * few[1]);
  });

  test("for a line that is added to a long text is that line", async () => {
    let area;
    const { page } = await shown(() => void (area = textArea("line\n".repeat(50_000))));
    const before = page.bytes;
    area.append("more\n");
    await page.settle();
    expect(page.bytes - before).toBeLessThan(500);
    expect(page.get("textView").text).toBe(`${"line\n".repeat(50_000)}more\n`);
  });
});
