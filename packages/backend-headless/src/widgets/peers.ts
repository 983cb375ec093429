import type { PeerContext, CompletePeerTable } from "@ruiby/kernel";
import type { Toolkit } from "../toolkit.js";
import type { ViewContext } from "../view/context.js";
import type { View } from "../view/view.js";
import { Box } from "./box.js";
import { Button } from "./button.js";
import { Calendar } from "./calendar.js";
import { Combo } from "./combo.js";
import { Drawing } from "./drawing.js";
import { Entry } from "./entry.js";
import { Expander } from "./expander.js";
import { Frame } from "./frame.js";
import { ImageView } from "./image.js";
import { MenuBar } from "./menus/bar.js";
import { MenuItem } from "./menus/item.js";
import { Menu } from "./menus/menu.js";
import { Popup } from "./menus/popup.js";
import { Overflow } from "./overflow.js";
import { Paned } from "./paned.js";
import { Pressable } from "./pressable.js";
import { Progress } from "./progress.js";
import { CellEditor } from "./rows/cell-editor.js";
import { Rows } from "./rows/index.js";
import { Scroll } from "./scroll.js";
import { SelectableLabel } from "./selectable-label.js";
import { Separator } from "./separator.js";
import { Slider } from "./slider.js";
import { Spin } from "./spin.js";
import { Spinner } from "./spinner.js";
import { SwitchButton } from "./switch-button.js";
import { Table } from "./table.js";
import { Tabs } from "./tabs.js";
import { TextView } from "./text-view.js";
import { Toggle } from "./toggle.js";
import { Video } from "./video.js";
import { WindowView } from "./window.js";
import { Wrap } from "./wrap.js";

/** The view for each kind of primitive. */
export function peersOf(toolkit: Toolkit): CompletePeerTable<View> {
  const peer =
    <P extends object, E extends object, V>(Class: new (context: ViewContext<P, E>) => V) =>
    ({ widget, parent, emit, peerOf }: PeerContext<P, E, View>): V =>
      new Class({ toolkit, parent: parent?.host, widget, props: widget.props, emit, peerOf });
  return {
    window: peer(WindowView),
    box: peer(Box),
    table: peer(Table),
    wrap: peer(Wrap),
    frame: peer(Frame),
    scroll: peer(Scroll),
    overflow: peer(Overflow),
    paned: peer(Paned),
    tabs: peer(Tabs),
    expander: peer(Expander),
    separator: peer(Separator),
    label: peer(SelectableLabel),
    image: peer(ImageView),
    button: peer(Button),
    pressable: peer(Pressable),
    toggle: peer(Toggle),
    switchButton: peer(SwitchButton),
    entry: peer(Entry),
    spin: peer(Spin),
    slider: peer(Slider),
    progress: peer(Progress),
    spinner: peer(Spinner),
    combo: peer(Combo),
    textView: peer(TextView),
    rows: peer(Rows),
    cellEditor: peer(CellEditor),
    menuBar: peer(MenuBar),
    menu: peer(Menu),
    popup: peer(Popup),
    menuItem: peer(MenuItem),
    calendar: peer(Calendar),
    drawing: peer(Drawing),
    video: peer(Video),
  };
}
