import type { Stage, Values } from "../stage.js";

/** The case that undo and redo take the same steps in every kind of text. */
export function undoesByWords<K extends "entry" | "textView">(
  kind: K,
  values?: Values<K>,
): (t: Stage) => Promise<void> {
  return async (t) => {
    t.need("editing");
    const field = t.fill(kind, values);
    const after = async (keys: string[], value: string): Promise<void> => {
      await t.press(...keys);
      await t.shows(field, { value });
    };
    await t.type(field, "one two three");
    await after(["Control+z"], "one two");
    await after(["Control+z"], "one");
    await after(["Control+y", "Control+Shift+z"], "one two three");
    await after(["Backspace", "Backspace", "Control+z"], "one two three");
    await after(["Control+a", "x", "Control+z"], "one two three");
    await after(["y"], "y");
    t.set(field, { value: "from code" });
    await t.ui.settle();
    await after(["!", "Control+z", "Control+z"], "from code");
  };
}
