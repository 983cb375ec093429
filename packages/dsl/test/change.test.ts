import { setImmediate as nextTurn } from "node:timers/promises";
import { expect, test, vi } from "vitest";
import {
  ClockToken,
  DynVar,
  after,
  anim,
  appendTo,
  button,
  clear,
  clearAppendTo,
  each,
  entry,
  flowi,
  frame,
  guiInvoke,
  guiInvokeWait,
  label,
  labeli,
  onIdle,
  remove,
  scopeSignal,
  shortcut,
  slotAppendAfter,
  slotAppendBefore,
  stack,
  when,
} from "@ruiby/dsl";
import { descendants, widgetOf } from "@ruiby/kernel";
import { clickButton, onEveryBackend } from "../../../test/support/mounting.js";

/** The labels from top to bottom, as the backend has laid them out. */
async function linesOf(ui) {
  await ui.settle();
  const readings = ui.queryAllByRole("label").map((line) => ui.read(line));
  return readings
    .sort((a, b) => a.bounds.y - b.bounds.y)
    .map(({ text }) => text)
    .join(" ");
}

onEveryBackend("changing the tree", (show) => {
  test("widgets are added, inserted, removed and cleared", async () => {
    let box, middle;
    const ui = await show(() => (box = frame("Box", () => (middle = labeli("b")))));
    appendTo(box, () => labeli("d"));
    slotAppendBefore(middle, () => labeli("a"));
    slotAppendAfter(middle, () => [labeli("c1"), labeli("c2")]);
    expect(await linesOf(ui)).toBe("a b c1 c2 d");
    expect([middle.parent, box.children.length]).toEqual([box, 5]);
    remove(middle);
    expect(await linesOf(ui)).toBe("a c1 c2 d");
    clearAppendTo(box, () => labeli("z"));
    expect(await linesOf(ui)).toBe("z");
    clear(box);
    expect(await linesOf(ui)).toBe("");
  });

  test("clearing ends timers, observers, bindings, shortcuts and signals, also those made after an await", async () => {
    const ran = vi.fn();
    const count = new DynVar(0);
    const shown = count.map((value) => (ran(), value));
    let box, signal;
    const ui = await show(() => {
      box = stack(() => {
        label(shown);
        anim(10, ran);
        count.observe(ran);
        shortcut("F2", ran);
        signal = scopeSignal();
        button("Later", async () => {
          await nextTurn();
          after(10, ran);
        });
      });
    });
    await clickButton(ui, "Later");
    expect(ui.app.get(ClockToken).pending).toBe(2);
    clear(box);
    ran.mockClear();
    count.value++;
    await ui.advance(100);
    await ui.press("F2");
    expect([ran.mock.calls.length, signal.aborted]).toEqual([0, true]);
  });

  test("a button can clear the box that it is in", async () => {
    const ui = await show(() => {
      const box = stack(() => button("Go", () => clearAppendTo(box, () => label("Done"))));
    });
    await clickButton(ui, "Go");
    expect(await linesOf(ui)).toBe("Done");
  });

  test("after 1,000 rebuilds, widgets, handlers and observers are as many as before", async () => {
    const count = new DynVar(0);
    const made = [];
    let notified = 0;
    const build = () => {
      const text = label(count);
      const field = entry(count);
      button("Copy", () => (text.text = field.text));
      count.observe(() => notified++);
      anim(1000, () => text.text);
      made.push(new WeakRef(widgetOf(text)));
    };
    let box;
    const ui = await show(() => (box = stack(build)));
    const census = () => {
      const widgets = descendants(ui.app.mainWindow);
      notified = 0;
      count.value++;
      return [
        widgets.length,
        widgets.reduce((sum, widget) => sum + widget.holdings, 0),
        notified,
        ui.app.get(ClockToken).pending,
      ];
    };
    const before = census();
    for (let round = 0; round < 1000; round++) {
      clearAppendTo(box, build);
      await (round % 100 === 0 ? ui.settle() : Promise.resolve());
    }
    expect(census()).toEqual(before);
    await ui.waitFor(() => {
      globalThis.gc();
      // The first has had the focus and the last still shows.
      expect(made.slice(1, -1).filter((widget) => widget.deref()).length).toBe(0);
    }, 20_000);
  });

  test("when builds one branch at a time, in its own place", async () => {
    const count = new DynVar(0);
    const build = vi.fn(() => labeli("some"));
    const ui = await show(() => [labeli("["), when(count, build, () => labeli("none")), labeli("]")]);
    expect(await linesOf(ui)).toBe("[ none ]");
    count.value = 1;
    count.value = 2;
    expect([await linesOf(ui), build.mock.calls.length]).toEqual(["[ some ]", 1]);
  });

  test("each keeps the rows that stay, with their text and focus", async () => {
    const people = new DynVar(["a", "b", "c"].map((id) => ({ id })));
    const ui = await show(() => each(people, "id", ({ id }) => flowi(() => [labeli(id), entry("", { name: id })])));
    const field = ui.getByRole("textbox", { name: "b" });
    await ui.type(field, "typed");
    people.value = ["b", "d", "a"].map((id) => ({ id }));
    expect(await linesOf(ui)).toBe("b d a");
    expect(ui.read(field)).toMatchObject({ text: "typed", focused: true });
  });

  test("each rebuilds only the row whose item changed", async () => {
    const items = new DynVar(Array.from({ length: 200 }, (_, id) => ({ id, text: "old" })));
    const build = vi.fn(({ text }) => labeli(text));
    const ui = await show(() => each(items, (item) => item.id, build));
    build.mockClear();
    items.value = items.value.map((item) => ({ ...item, text: item.id === 3 ? "new" : item.text }));
    expect([build.mock.calls, ui.read(ui.getAllByRole("label")[3]).text]).toEqual([[[{ id: 3, text: "new" }]], "new"]);
  });
});

onEveryBackend("time", (show) => {
  test("timers fire in order, repeat and cancel", async () => {
    const fired = [];
    let ticker;
    const ui = await show(() => {
      after(250, () => fired.push("after"));
      after(50, () => fired.push("never")).cancel();
      ticker = anim(100, () => fired.push("anim"));
      onIdle(() => fired.push("idle"));
    });
    await ui.advance(300);
    ticker.cancel();
    await ui.advance(300);
    expect(fired).toEqual(["idle", "anim", "anim", "after", "anim"]);
  });

  test("guiInvoke and guiInvokeWait run in the main window's scope", async () => {
    const ui = await show(() => label("Waiting"));
    guiInvoke(() => (ui.getByRole("label").text = "Invoked"));
    const signal = await guiInvokeWait(scopeSignal);
    await expect(guiInvokeWait(() => JSON.parse("{"))).rejects.toThrow(SyntaxError);
    expect([await linesOf(ui), signal.aborted]).toEqual(["Invoked", false]);
    await ui.close();
    expect(signal.aborted).toBe(true);
  });
});
