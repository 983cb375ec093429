import type { Definition } from "../mirror/peer.js";

export const menuBar: Definition<"menuBar"> = () => ({ set: {}, on: {} });

export const menu: Definition<"menu"> = (peer) => ({ set: peer.mirroring("text"), on: {} });

export const popup: Definition<"popup"> = () => ({ set: {}, on: {} });

export const menuItem: Definition<"menuItem"> = (peer) => ({
  set: peer.mirroring("look", "radio", "text", "checked", "accelerator"),
  on: { click: () => peer.props.look === "separator" || peer.emit("click", undefined) },
});
