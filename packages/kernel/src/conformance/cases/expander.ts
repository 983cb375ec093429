import { showsTextAsGiven } from "../samples.js";
import type { Cases } from "../stage.js";

export const expander: Cases = {
  "shows its text as given": showsTextAsGiven("expander"),

  async "shows its child only while it is open"(t) {
    const fold = t.add("expander", { text: "More" });
    const child = t.add("label", { text: "Inside" }, fold);
    await t.shows(child, { visible: false });
    await t.holds(fold, [child]);
    t.set(fold, { open: true });
    await t.shows(child, { visible: true });
    await t.shows(fold, { checked: true });
    await t.reported(fold);
  },

  async "opens on a click and closes on Space"(t) {
    const fold = t.add("expander", { text: "More" });
    t.add("label", { text: "Inside" }, fold);
    await t.click(fold);
    await t.focus(fold);
    await t.press("Space");
    await t.reported(fold, ["change", true], ["change", false]);
  },

  async "keeps the focus out of its child until it is open"(t) {
    const fold = t.add("expander", { text: "More" });
    const inner = t.add("button", { text: "Inside" }, fold);
    await t.focus(fold);
    await t.press("ArrowDown");
    await t.shows(inner, { focused: false });
    await t.focus(fold);
    await t.press("Space", "Tab");
    await t.shows(inner, { focused: true });
  },

  async "enables its child again, though it was closed at the time"(t) {
    const expander = t.add("expander", { open: true });
    const button = t.add("button", {}, expander);
    for (const change of [{ enabled: false }, { open: false }, { enabled: true }, { open: true }]) {
      await t.ui.settle();
      t.set(expander, change);
    }
    await t.shows(button, { enabled: true });
  },
};
