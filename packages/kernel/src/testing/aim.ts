import type { Input, Part, Probe, Reading } from "../backend/probe.js";
import { RuibyError } from "../errors.js";
import type { TrayPartPeer } from "../tray/peers.js";
import { nameWidget, widgetOf, type Handle } from "../tree/handle.js";
import { descendants } from "../tree/walk.js";
import type { Widget } from "../tree/widget.js";
import type { Point } from "../values/geometry.js";
import { NO_MODIFIERS } from "../values/keys.js";
import { PartHandle } from "./parts.js";
import type { Session } from "./session.js";

/** What a test acts on: a widget, or a part of one. */
export type Target = Handle<never> | PartHandle;

/** A target's node and part. */
export interface Aim {
  readonly widget: Widget;
  readonly part?: Part;
}

export function aimAt(target: Target): Aim {
  return target instanceof PartHandle
    ? { widget: widgetOf(target.owner), part: target.part }
    : { widget: widgetOf(target) };
}

/** The backend knows only the widgets that a fallback is made of. */
function readStandIn(probe: Probe, { primitive, props, standIn }: Widget): Partial<Reading> {
  const { text, value, checked } = primitive.describe(props);
  const focused = descendants(standIn!.shell).some(({ peer }) => peer && probe.read(peer).focused);
  return { text, value, checked, focused };
}

export function readAim({ app, probe }: Session, { widget, part }: Aim): Reading {
  widget.assertAlive("read it or act on it");
  app.flush();
  if (!widget.peer) throw new RuibyError(`${nameWidget(widget)} is not a widget of its own. Use one inside it.`);
  if (widget.isInTray) return (widget.peer as TrayPartPeer).read();
  if (!part) return { ...probe.read(widget.peer), ...(widget.standIn && readStandIn(probe, widget)) };
  if (!probe.readPart) throw new RuibyError(`The "${app.backend.name}" backend cannot find a ${part.name}.`);
  return probe.readPart(widget.peer, part);
}

export async function send(session: Session, window: Widget, input: Input): Promise<void> {
  if (window.destroyed) return;
  // Only a button that is down has to come up. Keys that were meant for a hidden window must not land in another.
  if (!window.props.visible && input.type !== "up") return;
  session.app.flush();
  await session.probe.send(window.peer!, input);
}

/** Opens the menus or the list that hide a target, as a user would have to. */
async function uncover(session: Session, { widget, part }: Aim): Promise<void> {
  const holder = widget.holder;
  const inMenu = holder?.kind === "menu" || holder?.kind === "popup";
  if (!(inMenu || part?.name === "option") || readAim(session, { widget, part }).visible) return;
  const isPopup = inMenu && holder.kind === "popup";
  await pointAt(session, { widget: inMenu ? (isPopup ? holder.holder! : holder) : widget });
  await send(session, widget.root, { type: "click", button: isPopup ? 3 : 1, count: 1, modifiers: NO_MODIFIERS });
  await session.settle();
}

/** Brings a target into view, and gives the point in its window that is at `offset` in it, or at its centre. */
export async function locate(session: Session, aim: Aim, offset: Partial<Point> = {}): Promise<Point> {
  const { widget } = aim;
  await session.settle();
  widget.assertAlive("act on it");
  if (widget.isInTray)
    throw new RuibyError(`The panel draws ${nameWidget(widget)}, so a test can only click it and read it.`);
  // An expander's centre is in its contents once it is open.
  const part =
    aim.part ?? (widget.kind === "expander" && session.probe.readPart ? { name: "header", index: 0 } : undefined);
  // A combo's option may need scrolling to in a list that is open already.
  if (widget.peer && part?.name === "option") await session.probe.reveal?.(widget.peer, part);
  await uncover(session, aim);
  if (widget.peer) await session.probe.reveal?.(widget.peer, part);
  const { visible, bounds } = readAim(session, { widget, part });
  if (!visible) {
    const what = part ? `${part.name} ${part.index} of ${nameWidget(widget)}` : nameWidget(widget);
    throw new RuibyError(`Cannot point at ${what}: it is not visible. Show it, or open its page, first.`);
  }
  const { x = Math.floor(bounds.width / 2), y = Math.floor(bounds.height / 2) } = offset;
  return { x: bounds.x + x, y: bounds.y + y };
}

export async function pointAt(session: Session, aim: Aim, offset?: Partial<Point>): Promise<void> {
  await send(session, aim.widget.root, { type: "move", to: await locate(session, aim, offset) });
}
