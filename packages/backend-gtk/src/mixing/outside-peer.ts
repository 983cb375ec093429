import type { Peer, PeerContext, Setters } from "@ruiby/kernel";
import { expectRawAccess } from "../native/loop.js";
import type { Widget } from "../native/types.js";
import { GtkPeer, type PeerDefinition } from "../peer.js";

/** What the peer of a plugin's primitive is made with. */
export interface GtkPeerTools<P extends object, E extends object> extends Pick<PeerContext<P, E>, "widget" | "emit"> {
  /** Handles a signal of a node-gtk object, until the widget is destroyed. */
  readonly on: (source: object, signal: string, handler: (...args: never[]) => unknown) => void;
}

/** The peer of a plugin's primitive. The common options, focus and bounds work on `native` without more ado. */
export interface GtkPeerParts<P extends object> {
  /** A widget made with node-gtk. */
  readonly native: object;
  readonly set: Setters<P>;
  destroy?(): void;
}

/** Makes the factory that a plugin lists under `peers.gtk`, for a primitive that has no children. */
export function gtkPeer<P extends object, E extends object>(
  define: (tools: GtkPeerTools<P, E>) => GtkPeerParts<P>,
): (context: PeerContext<P, E>) => Peer {
  const definition: PeerDefinition<P, E> = (tools) => {
    const parts = define(tools as GtkPeerTools<P, E>);
    return { ...parts, native: parts.native as Widget, control: parts.native as Widget, isOutside: true };
  };
  return (context) => {
    expectRawAccess();
    return new GtkPeer(definition, context as PeerContext<P, E, GtkPeer>, (context.parent as GtkPeer).host);
  };
}
