import type { Peer, PeerContext } from "../backend/contract.js";
import { hostOf } from "../tray/peers.js";
import { primitives } from "../widgets/catalog.js";
import { misuse } from "./check.js";
import type { Fallback } from "./fallback.js";
import type { Widget } from "./widget.js";

export type AnyPeer = Peer & { readonly set: AnySetters };
export type AnySetters = Readonly<Record<string, ((value: unknown) => void) | undefined>>;
type AnyFactory = (context: PeerContext<object, Record<string, unknown>>) => AnyPeer;

/** What shows a widget: a peer, or else what its plugin's fallback builds. */
export type PeerSource = { readonly factory: AnyFactory } | { readonly fallback: Fallback<object, object> };

/** Finds what shows a widget on its app's backend. It is an error if nothing does. */
export function sourceOfPeer(widget: Widget): PeerSource {
  const { app, primitive, kind, word, isInTray } = widget;
  const { plugins } = app;
  const backend = hostOf(widget);
  const backendsOwn = (backend.peers as Record<string, unknown>)[kind] as AnyFactory | undefined;
  const builtIn = (primitives as Record<string, { readonly props: object } | undefined>)[kind];
  const added = isInTray ? undefined : plugins.addedPrimitive(kind);
  // A release may add a kind under a name that a plugin has already. Each then keeps its own peers.
  const isNamesake = added && builtIn && builtIn.props !== primitive.props;
  if (backendsOwn && !isNamesake) return { factory: backendsOwn };
  const pluginsOwn = added?.peers?.[backend.name];
  if (pluginsOwn) return { factory: pluginsOwn as AnyFactory };
  if (added?.fallback) return { fallback: added.fallback as Fallback<object, object> };
  if (backendsOwn) return { factory: backendsOwn };
  if (isInTray)
    throw misuse("tray() holds only items, separators and submenus, such as menuButton() and menu().", word);
  throw misuse(
    `the "${backend.name}" backend has no peer for the primitive "${kind}". Use another backend, or add one.`,
    word,
  );
}
