import { afterGtk } from "../native/loop.js";
import type { Popover } from "../native/types.js";

const watched = new WeakSet<Popover>();

/** Makes a popover close when its widget is removed or disabled. GTK would leave it holding the window's input. */
export function closeWithItsWidget(popover: Popover): void {
  if (watched.has(popover)) return;
  watched.add(popover);
  // A handler that held the popover would keep it for ever.
  watch(new WeakRef(popover));
}

function watch(popover: WeakRef<Popover>): void {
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
