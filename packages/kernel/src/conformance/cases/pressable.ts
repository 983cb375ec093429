import { endsItsPress } from "../presses.js";
import type { Cases } from "../stage.js";

export const pressable: Cases = {
  async "adds no size to its child"(t) {
    const around = t.add("pressable", { halign: "start" });
    const child = t.block(50, 20, around);
    await t.lies(around, 0, 0, 50, 20);
    await t.lies(child, 0, 0, 50, 20);
  },

  async "reports a click on its child, Space and Enter"(t) {
    const around = t.add("pressable");
    await t.click(t.add("label", { text: "Link" }, around));
    await t.reported(around, ["click"]);
    await t.focus(around);
    await t.shows(around, { focused: true });
    await t.press("Space", "Enter");
    await t.reported(around, ["click"], ["click"]);
  },

  async "leaves a button inside it its own clicks"(t) {
    const around = t.add("pressable");
    const inner = t.add("button", { text: "Inner" }, around);
    await t.click(inner);
    await t.reported(inner, ["click"]);
    await t.reported(around);
  },

  ...endsItsPress((t, around) => ({ widget: t.add("pressable", { height: 40 }, around) })),
};
