import { clamp } from "@ruiby/kernel/layout";
import type { Definition, WebPeer } from "../mirror/peer.js";

// A page is named by its id, which holds while others come and go.
export const tabs: Definition<"tabs"> = (peer) => {
  const indexOf = (id: number): number => peer.children.findIndex((page) => page.id === id && page.props.visible);

  function current(): WebPeer | undefined {
    const from = clamp(peer.props.index, 0, peer.children.length - 1);
    const isShown = ({ props }: WebPeer): boolean => props.visible;
    return peer.children.slice(from).find(isShown) ?? peer.children.findLast(isShown);
  }

  return {
    set: { ...peer.mirroring("closable"), index: () => peer.showLater("page", () => current()?.id ?? 0) },
    shared: ["page"],
    takesFocus: () => peer.children.some(({ shown, destroyed }) => shown.visible !== false && !destroyed),
    shows: (child) => child === current() || !peer.children.includes(child),
    on: {
      change: (id) => indexOf(id) >= 0 && peer.emit("change", indexOf(id)),
      close: (id) => peer.props.closable.includes(indexOf(id)) && peer.emit("close", indexOf(id)),
    },
  };
};
