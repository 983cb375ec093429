// Every kind and property of the first release, as a backend of that time declares them. It must compile unedited.
import type { CommonSetters, Peer, PeerTable } from "@ruiby/kernel";

const _ = (): void => {};

export const peers: PeerTable<Peer> = {
  window: () => ({ set: { owner: _, title: _, size: _, chrome: _, icon: _ } }),
  box: () => ({ set: { axis: _, spacing: _, padding: _, homogeneous: _, role: _ } }),
  table: () => ({ set: { spacing: _, homogeneous: _ } }),
  wrap: () => ({ set: { spacing: _ } }),
  frame: () => ({ set: { title: _ } }),
  scroll: () => ({ set: { horizontal: _ } }),
  paned: () => ({ set: { axis: _, fraction: _ } }),
  tabs: () => ({ set: { index: _ } }),
  expander: () => ({ set: { text: _, open: _ } }),
  separator: () => ({ set: { axis: _ } }),
  label: () => ({ set: { text: _, runs: _, align: _, wrap: _ } }),
  image: () => ({ set: { size: _, source: _ } }),
  button: () => ({ set: { text: _, icon: _, iconAbove: _, flat: _ } }),
  pressable: () => ({ set: {} }),
  toggle: () => ({ set: { look: _, text: _, checked: _ } }),
  entry: () => ({ set: { value: _, placeholder: _, password: _, editable: _, size: _ } }),
  spin: () => ({ set: { range: _, value: _ } }),
  slider: () => ({ set: { axis: _, range: _, value: _ } }),
  progress: () => ({ set: { look: _, fraction: _ } }),
  combo: () => ({ set: { choices: _, index: _ } }),
  textView: () => ({ set: { language: _, value: _, editable: _, monospace: _, wrap: _, follow: _, markedLine: _ } }),
  rows: () => ({ set: { look: _, columns: _, multiple: _, model: _, selection: _, sort: _, reveal: _ } }),
  menuBar: () => ({ set: {} }),
  menu: () => ({ set: { text: _ } }),
  popup: () => ({ set: {} }),
  menuItem: () => ({ set: { look: _, text: _, checked: _, accelerator: _ } }),
  calendar: () => ({ set: { today: _, value: _ } }),
  drawing: () => ({ set: { paint: _, revision: _, focusable: _ } }),
  video: () => ({ set: { file: _, loop: _, muted: _, playing: _, seek: _ } }),
};

export const common: CommonSetters<Peer> = {
  id: _,
  name: _,
  width: _,
  height: _,
  margins: _,
  halign: _,
  valign: _,
  bg: _,
  fg: _,
  font: _,
  tooltip: _,
  enabled: _,
  visible: _,
  cssClass: _,
  shortcuts: _,
};
