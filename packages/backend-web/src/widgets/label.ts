import type { Definition } from "../mirror/peer.js";

export const label: Definition<"label"> = (peer) => ({
  set: peer.mirroring("text", "runs", "align", "wrap", "ellipsize", "selectable"),
  takesFocus: () => peer.shown.selectable === true,
  on: {},
});
