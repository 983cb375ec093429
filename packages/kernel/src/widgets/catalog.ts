import { box } from "./box.js";
import { button } from "./button.js";
import { calendar } from "./calendar.js";
import { cellEditor } from "./cell-editor.js";
import { combo } from "./combo.js";
import { drawing } from "./drawing.js";
import { entry } from "./entry.js";
import { expander } from "./expander.js";
import { frame } from "./frame.js";
import { image } from "./image.js";
import { label } from "./label.js";
import { menu, menuBar, menuItem, popup } from "./menu.js";
import { overflow } from "./overflow.js";
import { paned } from "./paned.js";
import { pressable } from "./pressable.js";
import type { Primitive } from "./primitive.js";
import { progress } from "./progress.js";
import { rows } from "./rows.js";
import { scroll } from "./scroll.js";
import { separator } from "./separator.js";
import { slider } from "./slider.js";
import { spin } from "./spin.js";
import { spinner } from "./spinner.js";
import { switchButton } from "./switch-button.js";
import { table } from "./table.js";
import { tabs } from "./tabs.js";
import { textView } from "./text-view.js";
import { toggle } from "./toggle.js";
import { video } from "./video.js";
import { window } from "./window.js";
import { wrap } from "./wrap.js";

/** The built-in primitives, by kind. */
export const primitives = {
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
  rows,
  cellEditor,
  menuBar,
  menu,
  popup,
  menuItem,
  calendar,
  drawing,
  video,
};

/** The name of a built-in primitive. */
export type Kind = keyof typeof primitives;
/** The properties of a built-in primitive. */
export type PropsOf<K extends Kind> = (typeof primitives)[K] extends Primitive<infer P, infer _E> ? P : never;
/** The event payloads of a built-in primitive. */
export type EventsOf<K extends Kind> = (typeof primitives)[K] extends Primitive<infer _P, infer E> ? E : never;
