import type { Kind } from "@ruiby/kernel";
import type { Context } from "../view/node.js";
import type { View } from "../view/view.js";
import { Button, Pressable } from "./button.js";
import { Calendar } from "./calendar.js";
import { Combo } from "./combo.js";
import { Box, Frame, Table, Wrap } from "./containers.js";
import { Drawing } from "./drawing.js";
import { Entry } from "./entry.js";
import { Expander } from "./expander.js";
import { ImageView } from "./image.js";
import { Progress, Separator, Spinner } from "./indicators.js";
import { Menu, MenuBar, MenuItem, Popup } from "./menus.js";
import { Paned } from "./paned.js";
import { CellEditor } from "./rows/cell-editor.js";
import { Rows } from "./rows/index.js";
import { Overflow, Scroll } from "./scroll.js";
import { SelectableLabel } from "./selectable-label.js";
import { Slider } from "./slider.js";
import { Spin } from "./spin.js";
import { SwitchButton } from "./switch-button.js";
import { Tabs } from "./tabs.js";
import { TextView } from "./text-view.js";
import { Toggle } from "./toggle.js";
import { Video } from "./video.js";
import { WindowView } from "./window.js";

const VIEWS: Record<Kind, new (context: Context) => View> = {
  box: Box,
  button: Button,
  calendar: Calendar,
  cellEditor: CellEditor,
  combo: Combo,
  drawing: Drawing,
  entry: Entry,
  expander: Expander,
  frame: Frame,
  image: ImageView,
  label: SelectableLabel,
  menu: Menu,
  menuBar: MenuBar,
  menuItem: MenuItem,
  overflow: Overflow,
  paned: Paned,
  popup: Popup,
  pressable: Pressable,
  progress: Progress,
  rows: Rows,
  scroll: Scroll,
  separator: Separator,
  slider: Slider,
  spin: Spin,
  spinner: Spinner,
  switchButton: SwitchButton,
  table: Table,
  tabs: Tabs,
  textView: TextView,
  toggle: Toggle,
  video: Video,
  window: WindowView,
  wrap: Wrap,
};

export const createView = (kind: Kind, context: Context): View => new VIEWS[kind](context);
