import type { Size } from "@ruiby/kernel";
import type { Definition } from "../mirror/peer.js";

export const window: Definition<"window"> = (peer) => {
  const { desk, peers } = peer.mirror;
  let reported: Size | undefined;
  desk.add(peer);
  return {
    set: {
      ...peer.mirroring("title", "size", "chrome", "resizable", "maximized", "fullscreen"),
      owner: (owner) => peer.show("owner", owner ? (peer.peerOf(owner)?.id ?? 0) : 0),
      icon: (icon) => peer.showPicture("icon", icon),
    },
    shared: ["maximized", "fullscreen"],
    destroy: () => desk.remove(peer),
    on: {
      close: () => peer.emit("closeRequest", undefined),
      resize({ isWanted, ...size }) {
        if (isWanted && !peer.isUnsent("size")) peer.shown.size = size;
        if (size.width !== reported?.width || size.height !== reported.height) peer.emit("resize", (reported = size));
      },
      state({ state, isOn }) {
        if (state === "fullscreen" || peer.props.resizable) peer.emit(state, (peer.shown[state] = isOn));
      },
      focus: ({ id, byUser }) => desk.noteFocus(peer, id, byUser),
      point: (id) => void (desk.placeOf(peer).pointed = peers.get(id)),
      raise() {
        desk.raise(peer);
        if (desk.dialog) desk.raise(desk.dialog);
      },
    },
  };
};
