import type { WindowProps } from "@ruiby/kernel";
import type { GtkPeer } from "../peer.js";

/** The newest dialog keeps the user from all other windows. */
export function isBlocked(window: GtkPeer): boolean {
  const top = [...window.host.windows].findLast(({ view }) => (view.props as Partial<WindowProps>).owner);
  return top !== undefined && top !== window;
}
