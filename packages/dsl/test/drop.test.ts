import { DynVar, Component, alert, button, canvas, each, entry, flowi, frame, grid, ientry } from "@ruiby/dsl";
import { componentWord, field, label, notebook, page, stack, textArea } from "@ruiby/dsl";
import { addWidget, definePlugin, defineWord, droppedFrom, prop, widgetOf } from "@ruiby/kernel";
import { hostname } from "node:os";
import { resolve } from "node:path";
import { expect, test } from "vitest";
import { onEveryBackend } from "../../../test/support/mounting.js";

const FILE = { files: ["/tmp/a.txt"] };

/** `to(name)` gives the option of a handler, and `heard()` the names of those that were called since the last look. */
function recorder() {
  const calls = [];
  return { to: (name) => ({ onDrop: () => calls.push(name) }), heard: () => calls.splice(0) };
}

function countSign({ pixels }) {
  let count = 0;
  for (let at = 0; at < pixels.length; at += 4)
    if (pixels[at] === 0x2e && pixels[at + 1] === 0xc2 && pixels[at + 2] === 0x7e) count++;
  return count;
}

test("a list of URIs is sorted into paths and text", () => {
  const sorted = (uris, text = "") => droppedFrom({ uris, text });
  const local = ["file:///a%20b", "FILE://localhost/c", `file://${hostname()}/d`, "file:/e", "file:///100% f#1?é"];
  expect(sorted(["# a comment", ...local, ""])).toEqual({ files: ["/a b", "/c", "/d", "/e", "/100% f#1?é"], text: "" });
  const others = ["file://elsewhere.invalid/a", "file:///caf%E9", "file:///a%00b", "sftp://host.invalid/b"];
  expect(sorted(others)).toEqual({ files: [], text: others.join("\n") });
  expect(sorted(["https://example.org/"], "https://example.org/").text).toBe("https://example.org/");
  expect(sorted(["https://example.org/"], "A title").text).toBe("A title\nhttps://example.org/");
  expect(sorted([""])).toBeUndefined();
});

onEveryBackend("onDrop", (show) => {
  test("gets true paths, links and text", async () => {
    const drops = [];
    const ui = await show(() => label("Here", { onDrop: (dropped) => drops.push(dropped) }));
    const files = ["/tmp/a b.txt", "/tmp/100%25 #1?.txt", "/tmp/two\r\nlines ", "/tmp/日本語/מסמך 😀", "/tmp/a\\b+c"];
    const text = `<b>é</b>\r\n${"long ".repeat(50_000)}`;
    for (const contents of [{ files }, { text }, { files: ["near", new URL("https://example.org/a%20b")], text: "A" }])
      await ui.drop(ui.getByText("Here"), contents);
    expect(drops).toEqual([
      { files, text: "" },
      { files: [], text },
      { files: [resolve("near")], text: "A\nhttps://example.org/a%20b" },
    ]);
  });

  test("goes to the innermost widget that is enabled, and to none under a dialog", async () => {
    const { to, heard } = recorder();
    const enabled = new DynVar(true);
    const ui = await show(() =>
      stack({ id: "outer", ...to("outer") }, () => {
        label("Plain");
        button("Inner", { enabled, ...to("inner") }, () => alert("Wait"));
        entry("", { id: "field" });
      }),
    );
    const [outer, inner] = [ui.getById("outer"), ui.getByRole("button")];
    for (const target of [ui.getByText("Plain"), inner]) await ui.drop(target, FILE);
    expect(heard()).toEqual(["outer", "inner"]);
    await ui.drop(inner, FILE, { whileOver: () => (enabled.value = false) });
    expect(heard()).toEqual(["outer"]);
    enabled.value = true;
    await ui.click(inner);
    await ui.drop(inner, FILE);
    await ui.drop(ui.getById("field"), { text: "no" });
    await ui.press("Enter");
    outer.options({ enabled: false });
    await ui.drop(inner, FILE);
    expect([heard(), ui.getById("field").value]).toEqual([[], ""]);
    outer.options({ enabled: true });
    await ui.drop(inner, FILE, { whileOver: () => inner.options({ visible: false }) });
    expect(heard()).not.toContain("inner");
  });

  test("outlines the widget that would take the drag, and only while it is there", async () => {
    const ui = await show(() =>
      stack({ onDrop() {} }, () =>
        canvas(100, 40, { id: "zone", halign: "start", valign: "start", bg: "white", onDrop() {} }),
      ),
    );
    let during;
    await ui.drop(ui.getById("zone"), FILE, { whileOver: async () => (during = countSign(await ui.screenshot())) });
    expect([during, countSign(await ui.screenshot())]).toEqual([100 * 40 - 96 * 36, 0]);
  });

  test.each([
    ["entry", entry, "ab1 2"],
    ["textArea", textArea, "ab1\n2"],
  ])("%s inserts text unless it has a handler, and leaves files to its container", async (_, word, inserted) => {
    const { to, heard } = recorder();
    const [text, edits] = [new DynVar("ab"), []];
    const ui = await show(() => stack(to("outer"), () => word(text, (value) => edits.push(value))));
    const box = ui.getByRole("textbox");
    await ui.drop(box, { ...FILE, text: "/tmp/a.txt" });
    expect([heard(), text.value]).toEqual([["outer"], "ab"]);
    await ui.drop(box, { text: "1\n2" });
    expect([heard(), edits, ui.read(box).text]).toEqual([[], [inserted], inserted]);
    box.focus();
    await ui.press("Control+z");
    box.options(to("own"));
    await ui.drop(box, { text: "x" });
    box.options({ onDrop: null, editable: false });
    await ui.drop(box, { text: "x" });
    expect([heard(), text.value]).toEqual([["own", "outer"], "ab"]);
  });

  test.each([
    ["forward", ["End", "ArrowLeft", "Shift+End"], "Grac!"],
    ["backward", ["End", "Shift+ArrowLeft"], "Grace!"],
  ])("text that is dropped on a selection made %s gives what GTK does", async (_, keys, result) => {
    let field;
    const ui = await show(() => (field = entry("Grace")));
    for (const key of keys) await ui.press(key);
    await ui.drop(field, { text: "!" });
    expect(field.value).toBe(result);
  });

  test("a field takes text with no handler anywhere, and nothing takes files", async () => {
    const ui = await show(() => {
      entry("ab", { id: "text" });
      ientry(1, { id: "number", min: 0, max: 99 });
      label("Plain");
    });
    for (const target of [ui.getById("text"), ui.getByText("Plain")]) await ui.drop(target, FILE);
    await ui.drop(ui.getById("text"), { text: "c" });
    await ui.drop(ui.getById("number"), { text: "2" });
    expect([ui.getById("text").value, ui.getById("number").value]).toEqual(["abc", 12]);
  });

  test("works on composed words, on groups and through a rebuild under the drag", async () => {
    const { to, heard } = recorder();
    const items = new DynVar([{ id: 1, title: "One" }]);
    class Pair extends Component {
      component() {
        label("Left");
        label("Right", to("right"));
      }
    }
    const ui = await show(
      () => {
        frame("Frame", { id: "frame", ...to("frame") });
        field("Flag", true, { id: "field", ...to("field") });
        grid(["A"], { id: "grid", data: [["a"]], ...to("grid") });
        notebook(() => page("Page", { id: "page", ...to("page") }));
        flowi(() => widgetOf(componentWord("pair", Pair)()).handle.options(to("pair")));
        each(items, "id", ({ title }) => label(title, title === "Three" ? {} : to(title))).options(to("each"));
      },
      { height: 500 },
    );
    for (const id of ["frame", "field", "grid", "page"]) await ui.drop(ui.getById(id), FILE);
    for (const text of ["Left", "Right"]) await ui.drop(ui.getByText(text), FILE);
    expect(heard()).toEqual(["frame", "field", "grid", "page", "pair", "right"]);
    await ui.drop(ui.getByText("One"), FILE, { whileOver: () => (items.value = [{ id: 1, title: "Two" }]) });
    items.value = [{ id: 1, title: "Three" }];
    await ui.drop(await ui.findByText("Three"), FILE);
    expect(heard()).toEqual(["Two", "each"]);
  });

  test("works on a plugin's fallback, and leaves a word's own option of that name to the word", async () => {
    const { to, heard } = recorder();
    const badge = { kind: "badge", props: { text: prop.text() }, events: {}, describe: () => ({ role: "status" }) };
    const fallback = () => (button("Badge"), { set: { text() {} } });
    const own = [];
    const pile = defineWord("pile", (options) => {
      const accepts = { onDrop: (value) => own.push(value), onFocus: (value) => own.push(value) };
      return addWidget(badge, { accepts, options }).handle;
    });
    const plugins = [definePlugin({ name: "badges", primitives: [{ primitive: badge, fallback }] })];
    const ui = await show(
      () => {
        addWidget(badge, { options: { ...to("badge"), onFocus: to("focus").onDrop } });
        pile({ onDrop: "discard", onFocus: 3 });
      },
      { plugins },
    );
    for (const target of ui.getAllByRole("status")) await ui.drop(target, FILE);
    expect([heard(), own]).toEqual([
      ["focus", "badge"],
      ["discard", 3],
    ]);
  });

  test("finds its place from right to left, and a window takes what its widgets leave", async () => {
    const { to, heard } = recorder();
    const ui = await show(() => flowi(() => (label("First", to("first")), label("Second"))), { direction: "rtl" });
    ui.getByRole("window").options(to("window"));
    for (const text of ["First", "Second"]) await ui.drop(ui.getByText(text), FILE);
    expect(heard()).toEqual(["first", "window"]);
  });

  test("names what is wrong, and lives through a window that closes", async () => {
    const ui = await show(() => label("Here", { onDrop: () => ui.app.close() }));
    const target = ui.getByText("Here");
    expect(() => target.options({ onDrop: 5 })).toThrow('label(): bad "onDrop": 5 is not a function.');
    await expect(ui.drop(target, {})).rejects.toThrow("drop(): there is nothing to drop.");
    await expect(ui.drop(target, { files: "/a" })).rejects.toThrow('"files" must be an array of paths');
    await expect(ui.drop(target, { file: [] })).rejects.toThrow('Did you mean "files"?');
    await ui.drop(target, FILE);
    expect(ui.app.isClosed).toBe(true);
  });
});
