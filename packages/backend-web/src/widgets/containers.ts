import type { Definition } from "../mirror/peer.js";

export const box: Definition<"box"> = (peer) => ({
  set: peer.mirroring("axis", "spacing", "padding", "homogeneous", "role"),
  on: {},
});

export const table: Definition<"table"> = (peer) => ({ set: peer.mirroring("spacing", "homogeneous"), on: {} });

export const wrap: Definition<"wrap"> = (peer) => ({ set: peer.mirroring("spacing"), on: {} });

export const frame: Definition<"frame"> = (peer) => ({ set: peer.mirroring("title"), on: {} });

export const overflow: Definition<"overflow"> = () => ({ set: {}, on: {} });

export const scroll: Definition<"scroll"> = (peer) => ({
  set: {
    ...peer.mirroring("horizontal", "follow"),
    scrollTo(request) {
      let goal = request && (typeof request.goal === "string" ? request.goal : peer.peerOf(request.goal)?.id);
      // It is asked once, and not again of a page that is reloaded.
      peer.showLater("scrollTo", () => {
        const asked = goal ?? undefined;
        goal = undefined;
        return asked;
      });
    },
  },
  on: {},
});

export const paned: Definition<"paned"> = (peer) => ({
  set: peer.mirroring("axis", "fraction"),
  shared: ["fraction"],
  on: { change: (fraction) => peer.emit("change", (peer.shown.fraction = fraction)) },
});

export const expander: Definition<"expander"> = (peer) => {
  function showOpen(open: boolean): void {
    peer.show("open", open);
    if (!open) peer.mirror.desk.primary.loseIn(peer);
  }
  return {
    set: { ...peer.mirroring("text"), open: showOpen },
    shared: ["open"],
    takesFocus: () => true,
    shows: () => peer.props.open,
    on: {
      change(open) {
        showOpen(open);
        peer.emit("change", open);
      },
    },
  };
};
