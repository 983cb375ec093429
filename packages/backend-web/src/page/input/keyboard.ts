import type { KeyChord, Modifiers } from "@ruiby/kernel";
import { ARROWS, NAMED_KEYS, findShortcut, isPlain, mirrorKey, textNeedsKey, types } from "@ruiby/kernel/input";
import { middle } from "@ruiby/kernel/layout";
import type { Desk } from "../desk.js";
import { viewAt } from "../view/node.js";
import type { Use, View } from "../view/view.js";
import type { WindowView } from "../widgets/window.js";

/** These views keep their left and right in a mirrored window. */
const UPRIGHT = new Set(["entry", "spin", "textView", "label", "drawing"]);

export function modifiersOf({ ctrlKey, shiftKey, altKey, metaKey }: MouseEvent | KeyboardEvent): Modifiers {
  return { control: ctrlKey, shift: shiftKey, alt: altKey, meta: metaKey };
}

function chordOf(event: KeyboardEvent): KeyChord | undefined {
  const { key, code, ctrlKey } = event;
  if (event.isComposing || !(NAMED_KEYS.includes(key) || /^[^\p{Cc}\p{Cs}]$/u.test(key))) return undefined;
  // Windows reports AltGr as Ctrl and Alt.
  if (event.getModifierState("AltGraph")) return { ...modifiersOf(event), key, control: false, alt: false };
  // Ctrl+C copies on a Russian keyboard too.
  const latin = ctrlKey && key > "\u036f" ? /^Key(.)$/.exec(code)?.[1]!.toLowerCase() : undefined;
  return { ...modifiersOf(event), key: latin ?? key };
}

function takeShortcut(view: View, chord: KeyChord, fallback: boolean): boolean {
  const { kind = "", props = {} } = view.window.focus.view ?? {};
  const isNeededByText = textNeedsKey(kind, (props as { editable?: boolean }).editable !== false, chord);
  if (!findShortcut(view.props.shortcuts, chord, fallback, isNeededByText)) return false;
  view.desk.decisive = view.act("shortcut", { chord, fallback, isNeededByText });
  return true;
}

function navigate(window: WindowView, from: View, chord: KeyChord): boolean {
  const { key, shift, alt, meta } = chord;
  const arrow = ARROWS[key];
  if (key === "Tab" && !alt && !meta) window.focus.step(shift ? -1 : 1);
  else if (arrow && !shift && !alt && !meta) window.focus.moveToward(...arrow);
  else if (!isPlain(chord)) return false;
  else if (key === "ContextMenu" || (key === "F10" && shift)) from.contextMenu?.openAt(middle(from.bounds), true);
  else if (key === "F10") [...window.menuBars].find((bar) => bar.visible && bar.enabled)?.activate!(true);
  // The browser would scroll, or search the page.
  else return types(chord) || /^(?:Page|Home|End|Enter)/.test(key);
  return true;
}

/** Offers a key to an open popover, or else to shortcuts, the focused view, the views around it and the window. */
function pressKey(window: WindowView, chord: KeyChord, isLate: boolean): Use {
  const mirrored = window.desk.isMirrored ? mirrorKey(chord) : chord;
  const popover = window.popovers.at(-1);
  if (popover) return popover.onKey(mirrored);
  const path = (window.focus.view ?? window).lineage.filter(({ enabled }) => enabled);
  if (path.toReversed().some((view) => takeShortcut(view, chord, false))) return true;
  for (const view of path) {
    const use = view.onKey?.(UPRIGHT.has(view.kind!) ? chord : mirrored, isLate) || takeShortcut(view, chord, true);
    if (use) return use;
  }
  return navigate(window, path[0] ?? window, mirrored);
}

export function listenForKeys(desk: Desk): void {
  /** On a slow line, what is typed after Ctrl+N belongs in the field that Ctrl+N is about to make. */
  const waiting: KeyChord[] = [];
  const mustWait = (): boolean => desk.decisive > desk.link.heard;

  desk.watchers.add(() => {
    while (waiting.length > 0 && !mustWait() && desk.active) pressKey(desk.active, waiting.shift()!, true);
  });
  addEventListener("keydown", (event) => {
    const [chord, window] = [chordOf(event), desk.active];
    if (!chord || !window || !desk.isReachable) return;
    desk.notePlace();
    // Only the browser can paste, reload or zoom, so such keys cannot wait.
    const canWait = isPlain(chord) && !/^F\d/.test(chord.key);
    if (canWait && (mustWait() || waiting.length > 0)) waiting.push(chord);
    else if (pressKey(window, chord, false) !== true) return;
    event.preventDefault();
  });
  addEventListener("keyup", (event) => {
    const chord = chordOf(event);
    desk.notePlace();
    if (chord) for (const window of desk.windows) window.focus.view?.onKeyUp?.(chord);
  });
  document.addEventListener("selectionchange", () => desk.notePlace());
  for (const type of ["copy", "cut", "paste"] as const) {
    addEventListener(type, (event) => {
      const view = desk.active?.focus.view;
      if (!view?.onClipboard || !event.clipboardData) return;
      event.preventDefault();
      desk.notePlace();
      view.onClipboard(type, event.clipboardData);
    });
  }
  // A screen reader moves the browser's focus by itself.
  addEventListener("focusin", ({ target }) => {
    const view = viewAt(target)?.lineage.find(({ id }) => id > 0);
    if (view?.focusable && view.enabled && view.window.popovers.length === 0) view.window.focus.set(view, "pointer");
  });
}
