import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import {
  DynVar,
  batch,
  button,
  checkButton,
  computed,
  entry,
  fentry,
  fslider,
  ientry,
  islider,
  label,
  levelbar,
  makeDynClass,
  makeDynObject,
  progress,
  remove,
  stack,
  textArea,
} from "@ruiby/dsl";
import { onEveryBackend, replaceText } from "../../../test/support/mounting.js";

function record(variable) {
  const seen = [];
  variable.observe((value) => seen.push(value));
  return seen;
}

describe("a DynVar", () => {
  test("tells an observer at once, then of each real change, until it is stopped", () => {
    const seen = [];
    const count = new DynVar(1);
    const stop = count.observe((value) => seen.push(value));
    for (const value of [1, 2, NaN, NaN]) count.value = value;
    stop();
    count.value = 3;
    expect(seen).toEqual([1, 2, NaN]);
  });

  test("never shows a half-updated diamond, and a batch notifies once", () => {
    const base = new DynVar(1);
    const [double, triple] = [base.map((n) => 2 * n), base.map((n) => 3 * n)];
    const seen = record(computed(() => double.value + triple.value));
    base.value = 2;
    batch(() => {
      base.value = 3;
      base.value = 4;
    });
    expect(seen).toEqual([5, 10, 20]);
  });

  test("whatever is read in between, a computed is never stale and an observer hears each real change", () => {
    const write = fc.tuple(fc.nat(2), fc.nat(2));
    const step = fc.oneof(fc.constantFrom("read", "toggle"), fc.array(write, { minLength: 1, maxLength: 4 }));
    const check = (steps) => {
      const plain = [0, 0, 0];
      const vars = plain.map((value) => new DynVar(value));
      const chosen = computed(() => vars[vars[0].value ? 1 : 2].value);
      const right = () => plain[plain[0] ? 1 : 2];
      const [heard, expected] = [[], []];
      let stop;
      for (const next of steps) {
        const before = right();
        if (next === "read") expect(chosen.value).toBe(before);
        else if (next !== "toggle") {
          batch(() => next.forEach(([at, value]) => (vars[at].value = plain[at] = value)));
          if (stop && right() !== before) expected.push(right());
        } else if (stop) {
          stop();
          stop = undefined;
        } else {
          stop = chosen.observe((value) => heard.push(value));
          expected.push(before);
        }
      }
      expect([chosen.value, heard]).toEqual([right(), expected]);
    };
    fc.assert(fc.property(fc.array(step, { maxLength: 40, size: "max" }), check), { seed: 7, numRuns: 300 });
  });

  test("a batch that puts the value back tells no observer", () => {
    const count = new DynVar(1);
    const seen = record(count);
    batch(() => ([count.value, count.value] = [2, 1]));
    count.value = 2;
    expect(seen).toEqual([1, 2]);
  });

  test("explains a write to a computed, and a cycle", () => {
    expect(() =>
      Object.assign(
        computed(() => 1),
        { value: 2 },
      ),
    ).toThrow("Cannot write 2 to a computed value");
    const loop = computed(() => loop.value);
    expect(() => loop.value).toThrow("a computed() reads itself");
  });

  test("a DynObject has one for each key, and shares no default", () => {
    const Settings = makeDynClass({ size: 1, tags: ["a"] });
    const [first, second] = [new Settings({ size: 2 }), new Settings()];
    first.tags.value.push("b");
    expect([first.keys(), first.toObject(), second.toObject()]).toEqual([
      ["size", "tags"],
      { size: 2, tags: ["a", "b"] },
      { size: 1, tags: ["a"] },
    ]);
    expect(() => new Settings({ sise: 1 })).toThrow('Did you mean "size"?');
    expect(() => makeDynObject({ keys: 1 })).toThrow('"keys" is the name of a method');
  });
});

onEveryBackend("binding", (show) => {
  test("a slider, an entry and a label stay in step, with no echo", async () => {
    const size = new DynVar(10);
    const seen = record(size);
    const [onSlide, onType] = [vi.fn(), vi.fn()];
    const ui = await show(() => [islider(size, onSlide), entry(size, onType), label(size)]);
    const [slider, field, text] = ["slider", "textbox", "label"].map((role) => ui.getByRole(role));
    const shown = () => [ui.read(slider).value, ui.read(field).text, ui.read(text).text];

    size.value = 5;
    expect(shown()).toEqual([5, "5", "5"]);
    await ui.type(field, "0");
    expect(shown()).toEqual([50, "50", "50"]);
    slider.focus();
    await ui.press("ArrowLeft");
    expect(shown()).toEqual([49, "49", "49"]);
    expect([seen, onType.mock.calls, onSlide.mock.calls]).toEqual([[10, 5, 50, 49], [[50]], [[49]]]);
  });

  test("the caret stays where the user types while an observer upper-cases the text", async () => {
    const text = new DynVar("ad");
    const ui = await show(() => {
      text.observe((value) => (text.value = value.toUpperCase()));
      entry(text).focus();
    });
    const field = ui.getByRole("textbox");
    await ui.press("ArrowLeft");
    await ui.type(field, "bc");
    expect(ui.read(field)).toMatchObject({ text: "ABCD", caret: 3 });
  });

  test("a number behind an entry stays a number, and half a number leaves it alone", async () => {
    const number = new DynVar(3);
    const ui = await show(() => entry(number));
    const field = ui.getByRole("textbox");
    for (const [typed, value] of [
      ["-", 3],
      ["", 3],
      ["NaN", 3],
      ["1,5", 1.5],
      [" 7 ", 7],
      ["2.", 2],
      ["1.50", 1.5],
    ]) {
      await replaceText(ui, field, typed);
      expect([ui.read(field).text, number.value]).toEqual([typed, value]);
    }
    number.value = NaN;
    expect(ui.read(field).text).toBe("");
  });

  test("number fields read commas and spaces, and fit what is out of range", async () => {
    const [whole, decimal] = [new DynVar(1), new DynVar(1)];
    const ui = await show(() => [ientry(whole, { min: 0, max: 10 }), fentry(decimal, { min: 0, max: 10 })]);
    const [wholeField, decimalField] = ui.getAllByRole("spinbutton");
    for (const [typed, value] of [
      [" 7 ", 7],
      ["NaN", 7],
      ["99", 10],
      ["-4", 0],
    ]) {
      await replaceText(ui, wholeField, `${typed}\n`);
      expect([whole.value, ui.read(wholeField).text]).toEqual([value, String(value)]);
    }
    await replaceText(ui, decimalField, "1,5\n");
    expect([decimal.value, ui.read(decimalField).text]).toEqual([1.5, "1.50"]);
  });

  test("a control that cannot show a value never writes back", async () => {
    const value = new DynVar(500);
    const ui = await show(() => [
      islider(value, { max: 100 }),
      fslider(value, { max: 1 }),
      ientry(value, { max: 9 }),
      progress(value),
      levelbar(value),
    ]);
    const shown = () =>
      ["slider", "spinbutton", "progressbar", "meter"]
        .flatMap((role) => ui.getAllByRole(role))
        .map((control) => ui.read(control).value);
    await ui.press("Tab");
    expect([value.value, shown()]).toEqual([500, [100, 1, 9, 1, 1]]);
    value.value = NaN;
    await ui.settle();
    expect([value.value, shown()]).toEqual([NaN, [0, 0, 0, 0, 0]]);
  });

  test("limits follow variables, also past each other", async () => {
    const [min, max] = [new DynVar(0), new DynVar(10)];
    const ui = await show(() => islider(5, { min, max }));
    batch(() => ([min.value, max.value] = [20, 30]));
    expect(ui.read(ui.getByRole("slider")).value).toBe(20);
  });

  test("an observer can refuse an edit, and a computed is never edited", async () => {
    const locked = new DynVar(false);
    const ui = await show(() => {
      locked.observe(() => (locked.value = false));
      checkButton("Locked", locked);
      textArea(computed(() => "fixed"));
    });
    await ui.click(ui.getByRole("checkbox"));
    await ui.type(ui.getByRole("textbox"), "x");
    expect([ui.read(ui.getByRole("checkbox")).checked, ui.read(ui.getByRole("textbox")).text]).toEqual([
      false,
      "fixed",
    ]);
  });

  test("common options follow variables, until options() replaces them", async () => {
    const look = makeDynObject({ text: "Go", enabled: true, visible: true, tooltip: "One", width: 100 });
    const { text, enabled, visible, tooltip, width } = look;
    const ui = await show(() => button(text, { enabled, visible, tooltip, width, halign: "start" }));
    const go = ui.getByRole("button");
    batch(() => ([text.value, enabled.value, tooltip.value, width.value] = ["Stop", false, "Two", 150]));
    await ui.settle();
    expect(ui.read(go)).toMatchObject({ text: "Stop", enabled: false, tooltip: "Two", bounds: { width: 150 } });
    go.options({ tooltip: "Mine" });
    batch(() => ([tooltip.value, visible.value] = ["Three", false]));
    expect(ui.read(go)).toMatchObject({ tooltip: "Mine", visible: false });
  });

  test("in a burst of writes a handle is never stale, and the binding outlives it unless it is replaced", async () => {
    const count = new DynVar(0);
    const ui = await show(() => [label(count, { tooltip: count }), stack(() => button(count))]);
    const [text, doomed] = [ui.getByRole("label"), ui.getByRole("button")];
    for (const last of [31, 64, 65, 500]) {
      while (count.value < last) count.value++;
      expect(text.text).toBe(String(last));
    }
    text.options({ tooltip: "Mine" });
    remove(doomed);
    await ui.settle();
    count.value++;
    expect(ui.read(text)).toMatchObject({ text: "501", tooltip: "Mine" });
  });

  test.each([10, 100])(
    "after %i writes in a tick, a bad value is refused and the last good one stays",
    async (writes) => {
      const [width, errors] = [new DynVar(100), []];
      const ui = await show(() => label("x", { width, halign: "start" }), { onError: (error) => errors.push(error) });
      for (let step = 1; step <= writes; step++) width.value = 100 + step;
      width.value = -5;
      await ui.settle();
      expect(ui.read(ui.getByRole("label")).bounds.width).toBe(100 + writes);
      expect(errors.map(({ message }) => message)).toEqual([expect.stringContaining("-5 is out of range")]);
    },
  );

  test("many writes in a tick reach the backend once", async () => {
    const count = new DynVar(0);
    const ui = await show(() => label(count));
    const before = ui.app.sync.rounds;
    for (let write = 1; write <= 10_000; write++) count.value = write;
    await ui.settle();
    expect([ui.app.sync.rounds - before, ui.read(ui.getByRole("label")).text]).toEqual([1, "10000"]);
  });
});
