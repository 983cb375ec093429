import type { Application } from "../application.js";
import type { WidgetView } from "../backend/contract.js";
import type { Dispose } from "../scope.js";
import type { KeyChord } from "../values/keys.js";
import { formatChord } from "../values/keys.js";
import { primitives } from "../widgets/catalog.js";
import type { Shortcut } from "../widgets/common.js";
import { toPixels } from "../widgets/props.js";
import type { WindowEvents, WindowProps } from "../widgets/window.js";
import { addWidget, buildInside } from "./builder.js";
import { checked } from "./check.js";
import type { Widget } from "./widget.js";

/** A window's node. */
export type WindowWidget = Widget<WindowProps, WindowEvents>;

/** How to make a window. */
export interface WindowSetup {
  /** The size of the body. The natural size by default. */
  width?: number;
  height?: number;
  /** Makes it a modal dialog over this window. */
  owner?: WidgetView;
}

/** Opens a window whose `body` is an empty vertical box. It ignores requests to close until a handler is added. */
export function addWindow(app: Application, { width = 0, height = 0, owner }: WindowSetup = {}): WindowWidget {
  const size = {
    width: checked('"width"', () => toPixels(width)),
    height: checked('"height"', () => toPixels(height)),
  };
  const window = app.addRoot(primitives.window);
  window.set("size", size);
  window.set("owner", owner ?? null);
  window.body = buildInside(window, () => addWidget(primitives.box));
  return window;
}

/** Makes `widget` take a key while the focus is inside it. Of two handlers for one key, the newer that applies runs. */
export function addShortcut(
  widget: Widget,
  chord: KeyChord & Pick<Shortcut, "yieldsToText">,
  run: () => unknown,
  fallback: boolean = false,
  applies?: () => boolean,
): Dispose {
  const shortcut: Shortcut = { ...chord, fallback, ...(applies && { applies }) };
  const name = formatChord(chord);
  widget.set("shortcuts", [shortcut, ...widget.props.shortcuts]);
  const stop = widget.on("shortcut", (pressed) => {
    // A newer one that yields was passed over for a text, or it would be the one pressed.
    const newest = widget.props.shortcuts.find(
      (other) =>
        formatChord(other) === name && other.applies?.() !== false && (pressed.yieldsToText || !other.yieldsToText),
    );
    return newest === shortcut && formatChord(pressed) === name ? run() : undefined;
  });
  return () => {
    stop();
    if (!widget.destroyed)
      widget.set(
        "shortcuts",
        widget.props.shortcuts.filter((other) => other !== shortcut),
      );
  };
}
