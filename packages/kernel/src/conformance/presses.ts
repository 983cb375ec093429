import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import type { PartHandle } from "../testing/parts.js";
import type { Widget } from "../tree/widget.js";
import type { Cases, Stage } from "./stage.js";

/** Longer than a toolkit waits before a held button repeats. */
export const REPEAT_DELAY_MS = 700;

/** Each takes a container from the user, and returns what gives it back. */
const INTERRUPTIONS: Readonly<Record<string, (t: Stage, around: Widget) => () => void>> = {
  "it is hidden"(t, around) {
    t.set(around, { visible: false });
    return () => t.set(around, { visible: true });
  },
  "it is disabled"(t, around) {
    t.set(around, { enabled: false });
    return () => t.set(around, { enabled: true });
  },
  "a dialog opens"(t) {
    const dialog = t.openWindow({ width: 60, height: 40, owner: t.window });
    return () => dialog.destroy();
  },
};

/** What is to be pressed, and what may still be reported once the press is interrupted. */
export interface Pressed {
  readonly widget: Widget;
  readonly part?: PartHandle;
  readonly ending?: readonly string[];
  readonly waitMs?: number;
}

/** The cases that a press ends for good, though its widget is back before the button goes up. */
export function endsItsPress(add: (t: Stage, around: Widget) => Pressed): Cases {
  const cases = Object.entries(INTERRUPTIONS).map(([when, interrupt]): [string, Cases[string]] => [
    `ends a press when ${when}, and takes the next`,
    async (t) => {
      t.need("pointer", "layout");
      const around = t.fill("box");
      const { widget, part, ending = [], waitMs = 0 } = add(t, t.add("box", {}, around, { expand: true }));
      const { x, y, width, height } = await t.boundsOf(part ?? widget);
      const middle = { x: x + Math.floor(width / 2), y: y + Math.floor(height / 2) };
      const heard = async (): Promise<string[]> =>
        (await t.heard(widget, "click", "change", "press", "release")).map(([event]) => event);
      const send = async (input: Parameters<Stage["probe"]["send"]>[1]): Promise<void> => {
        await t.probe.send(t.window.peer!, input);
        await t.ui.settle();
      };
      const finish = async (): Promise<void> => {
        await send({ type: "move", to: { x: middle.x + 10, y: middle.y } });
        await send({ type: "move", to: { x: middle.x + 12, y: middle.y } });
        await send({ type: "up", button: 1 });
      };

      await send({ type: "move", to: middle });
      await send({ type: "down", button: 1 });
      await heard();
      const restore = interrupt(t, around);
      // A busy machine may repeat a held button once before the interruption arrives.
      assert.deepEqual(
        (await heard()).filter((event) => !waitMs || event !== "change"),
        ending,
      );
      restore();
      await t.ui.settle();
      await sleep(waitMs);
      await finish();
      assert.deepEqual(await heard(), []);

      await send({ type: "move", to: middle });
      await send({ type: "down", button: 1 });
      await finish();
      assert.notDeepEqual(await heard(), []);
    },
  ]);
  return {
    ...Object.fromEntries(cases),
    async "may be removed while it is pressed"(t) {
      t.need("pointer", "layout");
      const { widget, part } = add(t, t.fill("box"));
      const { x, y } = await t.boundsOf(part ?? widget);
      await t.probe.send(t.window.peer!, { type: "move", to: { x: x + 2, y: y + 2 } });
      await t.probe.send(t.window.peer!, { type: "down", button: 1 });
      widget.destroy();
      const next = t.add("button", { text: "Next" });
      await t.ui.settle();
      await t.probe.send(t.window.peer!, { type: "up", button: 1 });
      await t.click(next);
      await t.reported(next, ["click"]);
    },
  };
}
