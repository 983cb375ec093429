import { DynVar, alert, canvas, each, entry } from "@ruiby/dsl";
import { expect, test } from "vitest";
import { onEveryBackend } from "../../../test/support/mounting.js";

onEveryBackend("keyRelease", (show) => {
  test("alone, it takes the keyboard, and gets each key but Tab", async () => {
    const released = [];
    const ui = await show(() => (canvas(50, 50, { keyRelease: (chord) => released.push(chord) }), entry("")));
    for (const key of ["a", "Shift+b", "Control+ArrowUp", "Tab", "c", "Shift+Tab"]) await ui.press(key);
    expect(released).toMatchObject([{ key: "a" }, { key: "B", shift: true }, { key: "ArrowUp", control: true }]);
  });

  test("comes once for a key that moves the focus, opens a dialog, or has the canvas hidden or rebuilt", async () => {
    const calls = [];
    const [levels, visible] = [new DynVar([{ id: 1, score: 0 }]), new DynVar(true)];
    const actions = {
      r: () => (levels.value = [{ id: 1, score: 1 }]),
      d: () => alert("Paused"),
      f: () => ui.getByRole("textbox").focus(),
      h: () => (visible.value = false),
    };
    const ui = await show(() => {
      each(levels, "id", () =>
        canvas(50, 50, {
          visible,
          key: ({ key }) => (calls.push(`+${key}`), actions[key]()),
          keyRelease: ({ key }) => calls.push(`-${key}`),
          onFocus: (focused) => calls.push(focused),
        }),
      );
      entry("");
    });
    for (const key of ["r", "d", "Enter", "f", "Shift+Tab", "h"]) await ui.press(key);
    expect(calls.join(" ")).toBe("true +r -r +d -d false true +f -f false true +h -h false");
  });
});
