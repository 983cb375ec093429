import type { Kind } from "@ruiby/kernel";
import type { Definition } from "../mirror/peer.js";
import { combo } from "./combo.js";
import * as containers from "./containers.js";
import * as controls from "./controls.js";
import { drawing } from "./drawing.js";
import { entry, spin } from "./fields.js";
import { label } from "./label.js";
import { image, video } from "./media.js";
import * as menus from "./menus.js";
import { cellEditor, rows } from "./rows.js";
import { tabs } from "./tabs.js";
import { textView } from "./text-view.js";
import { window } from "./window.js";

export const definitions: { readonly [K in Kind]: Definition<K> } = {
  ...containers,
  ...controls,
  ...menus,
  cellEditor,
  combo,
  drawing,
  entry,
  image,
  label,
  rows,
  spin,
  tabs,
  textView,
  video,
  window,
};
