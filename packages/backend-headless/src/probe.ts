import { setImmediate as nextTurn } from "node:timers/promises";
import { NO_MODIFIERS, type Input, type Probe, type Reading } from "@ruiby/kernel";
import { NO_RECT } from "./geometry.js";
import { Drag } from "./input/drops.js";
import { pressKey } from "./input/keyboard.js";
import type { Toolkit } from "./toolkit.js";
import type { View } from "./view/view.js";
import type { WindowView } from "./widgets/window.js";

const ACTIVATING: ReadonlySet<Input["type"]> = new Set(["move", "key", "character"]);

async function deliver(window: WindowView, input: Input): Promise<void> {
  const pointer = window.mouse;
  if (input.type === "resize") return window.resize(input);
  if (input.type === "move") return pointer.move(input.to);
  if (input.type === "up") return pointer.release(input.button, NO_MODIFIERS);
  if (window.blocked) return;
  switch (input.type) {
    case "click":
      for (let count = 1; count <= input.count; count++) {
        // The first click may open a dialog, or close the window.
        if (count > 1) await nextTurn();
        if (window.destroyed || window.blocked) return;
        window.toolkit.layOut();
        pointer.press(input.button, count, input.modifiers);
        // A field that the press leaves may rebuild its row. The kernel hands the views to the new row in a microtask.
        await Promise.resolve();
        if (window.destroyed) return;
        pointer.release(input.button, input.modifiers);
      }
      return;
    case "down":
      return pointer.press(input.button, 1, NO_MODIFIERS);
    case "wheel":
      // A real wheel reports each notch by itself.
      for (let notch = 0; notch < Math.abs(input.dy); notch++) pointer.wheel(0, Math.sign(input.dy));
      for (let notch = 0; notch < Math.abs(input.dx); notch++) pointer.wheel(Math.sign(input.dx), 0);
      return;
    case "key": {
      const { key, shift: shifted } = input.chord;
      const capital = key.toUpperCase();
      return pressKey(window, { ...input.chord, key: shifted && capital.length === 1 ? capital : key });
    }
    case "character": {
      const key = input.character;
      return pressKey(window, { ...NO_MODIFIERS, key, shift: key !== key.toLowerCase() });
    }
    case "close":
      return window.emit("closeRequest", undefined);
  }
}

/** Lets tests send input to the views, and read what they show. */
export function createProbe(toolkit: Toolkit): Probe<View> {
  function read(view: View): Reading {
    toolkit.layOut();
    const { enabled, visible } = view;
    const popover = view.window.popovers[0];
    const focused = view.focused && (!popover || popover.parent?.node === "dropdown");
    const bounds = view.shownAt();
    return Object.assign({ enabled, visible, focused, bounds, tooltip: view.props.tooltip }, view.read());
  }

  return {
    read,
    children: (view) => view.host.children,
    settle: async () => toolkit.runFrame(),

    startDrag: async (window, at, offer) => new Drag(window.window, at, offer),

    async send(window, input) {
      if (ACTIVATING.has(input.type) && toolkit.activate(window.window)) {
        window.window.focus.onRest?.();
        await nextTurn();
      }
      toolkit.layOut();
      await deliver(window.window, input);
      toolkit.stateChanged();
    },

    setWindowState: async (view, state, isOn) => view.window.setState(state, isOn),

    async reveal(view, part) {
      toolkit.layOut();
      if (!view.visible) return;
      if (part) view.revealPart?.(part);
      view.scrollIntoView(part && view.readPart?.(part)?.bounds);
    },

    readPart(view, part) {
      const { enabled, visible: ownerShows } = read(view);
      const { bounds, ...contents } = view.readPart?.(part) ?? {};
      const visible = ownerShows && bounds !== undefined;
      return { ...contents, enabled, visible, focused: false, bounds: visible ? view.shownAt(bounds) : NO_RECT };
    },
  };
}
