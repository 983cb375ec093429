import type { Kind } from "../../widgets/catalog.js";
import type { Cases } from "../stage.js";
import { box } from "./box.js";
import { button } from "./button.js";
import { calendar } from "./calendar.js";
import { cellEditor } from "./cell-editor.js";
import { columns } from "./columns.js";
import { combo } from "./combo.js";
import { common } from "./common.js";
import { drawing } from "./drawing.js";
import { entry } from "./entry.js";
import { expander } from "./expander.js";
import { frame } from "./frame.js";
import { image } from "./image.js";
import { label } from "./label.js";
import { menu, menuBar, menuItem, popup } from "./menu.js";
import { overflow } from "./overflow.js";
import { paned } from "./paned.js";
import { place } from "./place.js";
import { pressable } from "./pressable.js";
import { progress } from "./progress.js";
import { rows } from "./rows.js";
import { scroll } from "./scroll.js";
import { separator } from "./separator.js";
import { services } from "./services.js";
import { slider } from "./slider.js";
import { spin } from "./spin.js";
import { spinner } from "./spinner.js";
import { switchButton } from "./switch-button.js";
import { table } from "./table.js";
import { tabs } from "./tabs.js";
import { textView } from "./text-view.js";
import { toggle } from "./toggle.js";
import { transfer } from "./transfer.js";
import { tree } from "./tree.js";
import { video } from "./video.js";
import { window } from "./window.js";
import { wrap } from "./wrap.js";

export const casesByWidget: Readonly<Record<Kind | "common" | "place" | "services" | "tree", Cases>> = {
  window,
  box,
  table,
  wrap,
  frame,
  scroll,
  overflow,
  paned,
  tabs,
  expander,
  separator,
  label,
  image,
  button,
  pressable,
  toggle,
  switchButton,
  entry,
  spin,
  slider,
  progress,
  spinner,
  combo,
  textView,
  rows: { ...rows, ...columns },
  cellEditor,
  menuBar,
  menu,
  popup,
  menuItem,
  calendar,
  drawing,
  video,
  common: { ...common, ...transfer },
  place,
  services,
  tree,
};
