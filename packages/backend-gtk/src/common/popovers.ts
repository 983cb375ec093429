import { Gtk } from "../native/gi.js";
import { afterGtk } from "../native/loop.js";
import type { Popover } from "../native/types.js";
import { attach } from "./controllers.js";
import { stopScrolling } from "./focus.js";

const watched = new WeakSet<Popover>();

/** Keeps the popover of a menu or a list from upsetting the window under it. */
export function tamePopover(popover: Popover): void {
  if (watched.has(popover)) return;
  watched.add(popover);
  // A handler that held the popover would keep it for ever.
  closeWithItsWidget(new WeakRef(popover));
  holdViewsStill(new WeakRef(popover));
}

/** A view would scroll to a line of the popover as if that were on its page. */
function holdViewsStill(popover: WeakRef<Popover>): void {
  let resume: (() => void) | undefined;
  function release(): void {
    if (resume) afterGtk(resume);
    resume = undefined;
  }
  const focus = attach(popover.deref()!, new Gtk.EventControllerFocus());
  focus.connect("enter", () => void (resume ??= stopScrolling(popover.deref()!)));
  focus.connect("leave", release);
  popover.deref()!.connect("unrealize", release);
}

/** When its widget is removed or disabled, GTK would leave it holding the window's input. */
function closeWithItsWidget(popover: WeakRef<Popover>): void {
  function close(): void {
    if (popover.deref()?.getVisible()) popover.deref()!.popdown();
  }
  function closeIfDisabled(): void {
    if (popover.deref()?.isSensitive() === false) afterGtk(close);
  }
  // At once, because it can let go only while it is in its window.
  popover.deref()!.connect("unmap", close, true);
  popover.deref()!.connect("state-flags-changed", closeIfDisabled);
}
