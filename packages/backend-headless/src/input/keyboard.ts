import { findShortcut, textNeedsKey, type KeyChord } from "@ruiby/kernel";
import { ARROWS, isPlain } from "@ruiby/kernel/input";
import { middle } from "../geometry.js";
import { mirrorKey } from "../mirror.js";
import type { View } from "../view/view.js";
import type { WindowView } from "../widgets/window.js";

function isNeededByText({ focus }: WindowView, chord: KeyChord): boolean {
  const { kind = "", props = {} } = focus.view?.widget ?? {};
  return textNeedsKey(kind, (props as { editable?: boolean }).editable !== false, chord);
}

function takeShortcut(view: View, chord: KeyChord, fallback: boolean): boolean {
  const shortcut = findShortcut(view.props.shortcuts, chord, fallback, isNeededByText(view.window, chord));
  if (shortcut) view.emit("shortcut", shortcut);
  return shortcut !== undefined;
}

function navigate(window: WindowView, path: readonly View[], chord: KeyChord): void {
  const { key, shift } = chord;
  const arrow = ARROWS[key];
  if (key === "Tab" && !chord.alt && !chord.meta) window.focus.step(shift ? -1 : 1);
  else if (arrow && !shift && !chord.alt && !chord.meta) window.focus.moveToward(...arrow);
  else if (!isPlain(chord)) return;
  else if (key === "ContextMenu" || (key === "F10" && shift)) {
    const { x, y } = middle(path[0]!.bounds);
    path[0]!.contextMenu?.openAt({ x: Math.floor(x), y: Math.floor(y) }, true);
  } else if (key === "F10") [...window.menuBars].find((bar) => bar.visible && bar.enabled)?.openFirst();
}

/** Offers a key to an open popover, or else to shortcuts, the focused view, the views around it and the window. */
export function pressKey(window: WindowView, chord: KeyChord): void {
  const mirrored = window.toolkit.isMirrored ? mirrorKey(chord) : chord;
  const popover = window.popovers.at(-1);
  if (popover) return void popover.onKey(mirrored);
  const path = (window.focus.view ?? window).lineage.filter((view) => view.enabled);
  if (path.toReversed().some((view) => takeShortcut(view, chord, false))) return;
  if (path.some((view) => view.onKey?.(view.isTurnedBack ? chord : mirrored) || takeShortcut(view, chord, true)))
    return;
  navigate(window, path, mirrored);
}
