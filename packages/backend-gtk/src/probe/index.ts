import { RuibyError, type Part, type Probe } from "@ruiby/kernel";
import { isBlocked } from "../common/blocked.js";
import { GLib, Gdk, Gtk } from "../native/gi.js";
import type { Adjustment, Widget, Window } from "../native/types.js";
import { childrenOf, isActive, rectIn, windowOf } from "../native/widget-tree.js";
import { peerOfNative, type GtkPeer, type Host } from "../peer.js";
import { listOfCombo } from "../widgets/combo.js";
import { columnsOf } from "../widgets/rows/index.js";
import { DragSource } from "./drag-source.js";
import { dropSite } from "./drop-site.js";
import { deliver } from "./input.js";
import { findPart, readPart } from "./parts.js";
import { read, widgetOfPeer } from "./readers.js";
import { comeToRest } from "./rest.js";
import { testDisplay, throwComplaints } from "./test-display.js";
import { grantStates } from "./window-states.js";
import { giveKeyboard, movePointer, moveWindow, raise, setButton } from "./x11.js";
import { SCREEN } from "./xvfb.js";

// Away from the screen's edges, where popups would be pushed aside and a drag would be stopped.
const WINDOW_CORNER = { x: 200, y: 200 };
const FAR_CORNER = { x: SCREEN.width - 1, y: SCREEN.height - 1 };

/** The window that has the keyboard. There is no window manager, so the probe does that job. */
let active: WeakRef<Window> | undefined;

// GTK opens a submenu a little after the pointer has come to its item, and not on the click.
const SUBMENU_DELAY_MS = 100;

const SPRING = { delayMs: 60, mostFrames: 60 };

const hasOpenPopup = (window: Window): boolean => window.getFocus()?.getNative() instanceof Gtk.Popover;

function peersIn(widget: Widget): GtkPeer[] {
  return childrenOf(widget).flatMap((child) => peerOfNative(child) ?? peersIn(child));
}

function children(peer: GtkPeer): GtkPeer[] {
  const { native, view } = peer;
  // A menu's widgets were paired with its entries by their order, so reading their texts is what checks it.
  if (peer.parts.refresh || view.kind === "menuBar") return peer.children.map((child) => child.peer);
  let held: (Widget | null)[];
  if (native instanceof Gtk.Notebook)
    held = Array.from({ length: native.getNPages() }, (_, at) => native.getNthPage(at));
  else if (native instanceof Gtk.Paned) held = [native.getStartChild(), native.getEndChild()];
  else if (native instanceof Gtk.Expander) held = [native.getChild()];
  else return peersIn(native);
  return held.flatMap((child) => (child && peerOfNative(child)) ?? []);
}

function scrollTo(adjustment: Adjustment, start: number, length: number): void {
  const page = adjustment.getPageSize();
  const from = adjustment.getValue() + start + Math.max(0, (length - page) / 2);
  adjustment.clampPage(from, from + Math.min(length, page));
}

export function createProbe(host: Host): Probe<GtkPeer> {
  if (!testDisplay.opened)
    throw new RuibyError("Test input needs the backend option testing: true, which mount() sets.");
  const windows = (): Window[] => Array.from(host.windows, ({ native }) => native as Window);
  const rest = (): Promise<void> => comeToRest(windows, windows().some(hasOpenPopup) ? SUBMENU_DELAY_MS : undefined);
  const handled = (): Promise<void> => comeToRest(windows, 0);
  const stilled = (): Promise<void> => comeToRest(windows, SPRING.delayMs, SPRING.mostFrames);
  const seen = new WeakSet<Window>();
  /** The windows that have had the keyboard, the latest last. */
  let activated: Window[] = [];
  let hasPopup = false;
  // Where an earlier test left it, the pointer would hover over this one's widgets.
  movePointer(FAR_CORNER);
  // An app that closed in the middle of a drag has left the button down.
  setButton(1, false);
  // Tests share one display, and each starts with nothing to paste.
  const clipboard = Gdk.Display.getDefault()!.getClipboard();
  if (clipboard.getContent()) clipboard.setContent(null);

  async function activate(window: Window): Promise<void> {
    if (active?.deref() === window || !window.getMapped()) return;
    active = new WeakRef(window);
    activated = [...activated.filter((other) => other !== window), window];
    raise(window);
    giveKeyboard(window);
    await handled();
  }

  async function manageWindows(): Promise<void> {
    const shown = windows().filter((window) => window.getMapped());
    // One that shows again gets the keyboard, as a new one does.
    for (const window of windows()) if (!shown.includes(window)) seen.delete(window);
    if (!active?.deref()?.getMapped()) active = undefined;
    const fresh = shown.filter((window) => !seen.has(window));
    for (const window of fresh) {
      seen.add(window);
      moveWindow(window, WINDOW_CORNER);
    }
    for (const peer of host.windows) await grantStates(peer, handled);
    activated = [...activated.filter((window) => shown.includes(window)), ...fresh];
    // One that the app has brought to the front has taken the keyboard by itself.
    const raised = shown.find((window) => isActive(window) && window !== active?.deref());
    const next = fresh.at(-1) ?? (active && raised) ?? (active ? undefined : (activated.at(-1) ?? shown.at(-1)));
    if (next) await activate(next);
  }

  // A popup that has closed still makes up one motion when events are next flushed. Were that just after the pointer's
  // jump to where the popup was, the click would go to the popup. A hand is safe, because it moves in many steps.
  async function flushAfterPopup(): Promise<void> {
    const hadPopup = hasPopup;
    hasPopup = windows().some(hasOpenPopup);
    if (!hadPopup) return;
    for (const window of windows()) window.getFrameClock()?.requestPhase(Gdk.FrameClockPhase.FLUSH_EVENTS);
    await rest();
  }

  async function revealRow(peer: GtkPeer, part: Part): Promise<void> {
    if (part.name !== "row" && part.name !== "fold" && part.name !== "option") return;
    const list = part.name === "option" ? listOfCombo(peer.native) : peer.parts.control!;
    const row = findPart(peer, { ...part, name: part.name === "fold" ? "row" : part.name }).widget;
    const { y, height } = row ? rectIn(row, list) : { y: -1, height: 0 };
    if (!list.getMapped() || (y >= 0 && y + height <= list.getHeight())) return;
    list.activateAction("list.scroll-to-item", GLib.Variant.newUint32(part.index));
    await rest();
  }

  async function revealColumn(peer: GtkPeer, { name, index, column }: Part): Promise<void> {
    const across = name === "header" ? index : name === "fold" ? 0 : column;
    if (across !== undefined && columnsOf.get(peer)?.reveal(across, name === "fold" ? 0 : 0.5)) await rest();
  }

  return {
    read,
    readPart,
    children,

    async send(peer, input) {
      const window = windowOf(peer.native)!;
      await deliver(
        {
          window,
          activate: () => activate(window),
          handled,
          painted: () => comeToRest(windows, undefined, 1),
          stilled,
        },
        input,
      );
    },

    async setWindowState(peer, state, isOn) {
      if (!isBlocked(peer)) await grantStates(peer, handled, { [state]: isOn });
    },

    async startDrag(peer, at, offer) {
      // The source of a real drag takes the pointer. GTK would not notice a drag on the widget that has that.
      movePointer(FAR_CORNER);
      await handled();
      const drag = new DragSource(dropSite(peer, at, handled), offer);
      await drag.enter();
      return drag;
    },

    async settle() {
      await handled();
      await manageWindows();
      await rest();
      await flushAfterPopup();
      throwComplaints();
    },

    async reveal(peer, part) {
      if (part) await revealRow(peer, part);
      if (part) await revealColumn(peer, part);
      const target = (part && findPart(peer, part).widget) ?? widgetOfPeer(peer);
      if (!target?.getMapped()) return;
      for (
        let outer = target.getParent();
        outer && outer.getNative() === target.getNative();
        outer = outer.getParent()
      ) {
        if (!(outer instanceof Gtk.Viewport)) continue;
        const { x, y, width, height } = rectIn(target, outer);
        scrollTo(outer.getHadjustment()!, x, width);
        scrollTo(outer.getVadjustment()!, y, height);
        await rest();
      }
    },
  };
}
