// One controller takes the drops of a whole window, so widgets may come and go under a drag.
import { DROP_SIGN_COLOR, dropTaker, droppedFrom, type Point } from "@ruiby/kernel";
import { Gdk, Gtk } from "../native/gi.js";
import { wakeLoop } from "../native/loop.js";
import type { GdkModule, Widget } from "../native/types.js";
import { peerAround, type GtkPeer } from "../peer.js";
import { hasText, hasUris, readOffer } from "../services/drag-offer.js";
import { isBlocked } from "./blocked.js";
import { attach } from "./controllers.js";
import { styleWidget } from "./inline-style.js";

type Drop = GdkModule.Drop;

const REFUSED = 0 as number;
// An outline is painted over a widget's children, and takes no room.
const SIGN = `* { outline: 2px solid ${DROP_SIGN_COLOR}; outline-offset: -2px; transition: none; }`;

const watched = new WeakSet<GtkPeer>();

const isEditable = (widget: Widget | null): boolean =>
  (widget instanceof Gtk.Text || widget instanceof Gtk.TextView) && widget.getEditable();

function takerAt(window: GtkPeer, { x, y }: Point, drop: Drop): GtkPeer | undefined {
  const picked = window.native.pick(x, y, Gtk.PickFlags.DEFAULT);
  const innermost = peerAround(picked);
  const around: GtkPeer[] = [];
  for (let peer = innermost; peer; peer = peer.parent) if (peer.view.props.takesDrops) around.push(peer);
  return dropTaker(around, isEditable(picked) ? innermost : undefined, hasUris(drop));
}

// After a move, the source would delete what it gave.
const canCopy = (drop: Drop): boolean => (drop.getActions() & Gdk.DragAction.COPY) !== 0;

async function receive(taker: GtkPeer, drop: Drop): Promise<void> {
  const offer = await readOffer(drop);
  drop.finish(offer ? Gdk.DragAction.COPY : REFUSED);
  wakeLoop();
  if (!offer) return taker.host.warn("onDrop: the other program did not hand over what was dropped.");
  const dropped = droppedFrom(offer);
  if (dropped) taker.emit("droppedOn", dropped);
}

/** Makes a peer's window look out for drags, for whichever of its widgets have `takesDrops` at the time. */
export function watchDrops({ root: window }: GtkPeer): void {
  if (watched.has(window)) return;
  watched.add(window);
  const target = attach(window.native, new Gtk.DropTargetAsync({ actions: Gdk.DragAction.COPY }), "first");
  // GTK marks the controller's own widget, which shows unless that is a window.
  if (!(window.native instanceof Gtk.Window))
    styleWidget(window.native, "drag", "*:drop(active) { box-shadow: none; }");

  let marked: GtkPeer | undefined;
  function mark(taker: GtkPeer | undefined): void {
    if (taker === marked) return;
    if (marked) styleWidget(marked.native, "drop", "");
    if ((marked = taker)) styleWidget(marked.native, "drop", SIGN);
  }
  /** A field would accept such a drag, unless this controller answers first. */
  const isKeptFromFields = (taker: GtkPeer | undefined, drop: Drop): boolean =>
    taker !== undefined || isBlocked(window) || (hasUris(drop) && !canCopy(drop));
  const mayTake = (drop: Drop): boolean => canCopy(drop) && !isBlocked(window);

  function hover(drop: Drop, x: number, y: number): number {
    const taker = takerAt(window, { x, y }, drop);
    mark(mayTake(drop) ? taker : undefined);
    // To ask for a copy that is not on offer is the only refusal that a field cannot overrule.
    return marked || (!canCopy(drop) && isKeptFromFields(taker, drop)) ? Gdk.DragAction.COPY : REFUSED;
  }

  window.on(target, "accept", (drop: Drop) => hasUris(drop) || hasText(drop));
  for (const signal of ["drag-enter", "drag-motion"]) window.on(target, signal, hover);
  window.on(target, "drag-leave", () => mark(undefined));
  window.on(target, "drop", (drop: Drop, x: number, y: number) => {
    mark(undefined);
    const taker = takerAt(window, { x, y }, drop);
    if (!isKeptFromFields(taker, drop)) return false;
    if (taker && mayTake(drop)) void receive(taker, drop);
    else drop.finish(REFUSED);
    return true;
  });
}
