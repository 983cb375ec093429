import {
  formatDay,
  type ComboProps,
  type EntryProps,
  type Kind,
  type LabelProps,
  type Reading,
  type RowsProps,
} from "@ruiby/kernel";
import { shownLabelText } from "@ruiby/kernel/editing";
import { shortenText } from "@ruiby/kernel/layout";
import { END_MARK } from "../common/captions.js";
import { isInMenu } from "../common/menu-focus.js";
import { Gtk } from "../native/gi.js";
import type * as Native from "../native/types.js";
import { NOWHERE, boundsOf, labelIn, nodesIn, rectIn, windowOf } from "../native/widget-tree.js";
import { peerAround, type GtkPeer } from "../peer.js";
import { dayIn } from "../widgets/calendar.js";
import { menuPopovers, menuWidgets } from "../widgets/menu.js";
import { roomIn } from "../widgets/paned.js";
import { rowAround, type Cell } from "../widgets/rows/cells.js";
import { cellsOf } from "../widgets/rows/index.js";
import { selectedRows } from "../widgets/rows/selection.js";
import { imageViews } from "../paint/image-view.js";

type State = Pick<Reading, "text" | "value" | "checked" | "caret">;

const LONGEST_ENTRY = 16_000;

/** A caption that was shortened for display counts as whole, if it is exactly what shortening `whole` gives. */
export function restored(shown: string, whole: string | undefined, wraps?: boolean): string {
  return whole !== undefined && shown === shortenText(whole, wraps) ? whole : shown;
}

function caption(shown: string | null | undefined, { view }: GtkPeer): string {
  const { text, title, wrap } = view.props as { text?: string; title?: string; wrap?: boolean };
  const isMarked = shown?.endsWith(END_MARK) && text !== undefined && !text.endsWith(END_MARK);
  return restored(isMarked ? shown!.slice(0, -1) : (shown ?? ""), text ?? title, wrap);
}

/** Whether any of a widget is inside a scrolled view. */
export function isInView(widget: Native.Widget, view: Native.Widget): boolean {
  const { y, height } = rectIn(widget, view);
  return widget.getMapped() && height > 0 && y + height > 0 && y < view.getHeight();
}

/** The cells of the rows that are in view, by row. */
export function rowsInView(peer: GtkPeer): Map<number, Cell[]> {
  const rows = new Map<number, Cell[]>();
  for (const cell of cellsOf.get(peer)!.bound.sort((a, b) => a.row - b.row || a.column - b.column)) {
    const row = rowAround(cell.parts.root);
    if (row && isInView(row, peer.parts.control!)) rows.set(cell.row, [...(rows.get(cell.row) ?? []), cell]);
  }
  return rows;
}

export function textOfRow({ view }: GtkPeer, cells: readonly Cell[]): string {
  const { model } = view.props as unknown as RowsProps;
  return cells.map(({ parts, row, column }) => restored(parts.text, model.text(row, column))).join("\t");
}

export const selectionIn = (peer: GtkPeer): number[] => selectedRows((peer.parts.inner as Native.ListView).getModel()!);

function menuEntry(widget: Native.Widget, peer: GtkPeer): State {
  const text = caption(labelIn(widget)?.getText(), peer);
  const mark = nodesIn(widget, "check")[0] ?? nodesIn(widget, "radio")[0];
  const checked = mark && (mark.getStateFlags() & Gtk.StateFlags.CHECKED) !== 0;
  return mark ? { text, checked, value: checked } : { text };
}

const READERS: { readonly [K in Kind]?: (native: never, peer: GtkPeer) => State } = {
  window: (native: Native.Window, peer) => ({ text: caption(native.getTitle(), peer) }),
  frame: (native: Native.Frame, peer) => ({ text: caption(native.getLabel(), peer) }),
  paned: (native: Native.Paned) => ({ value: native.getPosition() / roomIn(native) }),
  tabs: (native: Native.Notebook) => ({ value: native.getCurrentPage() }),
  expander: (native: Native.Expander, peer) => ({
    text: caption(native.getLabel(), peer),
    value: native.getExpanded(),
    checked: native.getExpanded(),
  }),
  label(native: Native.Label, peer) {
    const text = native.getText();
    const props = peer.view.props as unknown as LabelProps;
    const shown = text.endsWith(END_MARK) && !props.text.endsWith(END_MARK) ? text.slice(0, -1) : text;
    return { text: shown === shownLabelText(props) ? props.text : shown };
  },
  image: (native: Native.DrawingArea) => ({ value: imageViews.get(native)?.source?.name }),
  button: (native: Native.Button, peer) => ({ text: caption(labelIn(native)?.getText(), peer) }),
  toggle: (native: Native.CheckButton, peer) => ({
    text: caption(labelIn(native)?.getText(), peer),
    value: native.getActive(),
    checked: native.getActive(),
  }),
  switchButton(native: Native.Widget, peer) {
    const checked = (peer.parts.control as Native.Switch).getActive();
    return { text: caption(labelIn(native)!.getText(), peer), value: checked, checked };
  },
  entry(native: Native.Entry, { view }) {
    const [shown, whole] = [native.getText(), (view.props as unknown as EntryProps).value];
    const text = shown.length >= LONGEST_ENTRY && whole.startsWith(shown) ? whole : shown;
    return { text, value: text, caret: native.getDelegate()!.cursorPosition };
  },
  spin: (native: Native.SpinButton) => ({
    text: native.getText(),
    value: native.getValue(),
    caret: native.getDelegate()!.cursorPosition,
  }),
  slider: (native: Native.Scale) => ({ value: native.getValue() }),
  progress: (native: Native.ProgressBar | Native.LevelBar) => ({
    value: native instanceof Gtk.LevelBar ? native.getValue() : native.getFraction(),
  }),
  spinner: (native: Native.Spinner) => ({ value: native.getSpinning() }),
  combo(native: Native.DropDown, { view }) {
    const shown = (native.getSelectedItem() as Native.StringObject | null)?.getString();
    const choice = (view.props as unknown as ComboProps).choices[native.getSelected()];
    const text = restored(shown ?? "", choice);
    return { text, value: choice === undefined ? undefined : text };
  },
  textView(_native, { parts }) {
    const buffer = (parts.control as Native.TextView).getBuffer();
    const text = buffer.getText(buffer.getStartIter(), buffer.getEndIter(), true);
    return { text, value: text, caret: buffer.cursorPosition };
  },
  rows: (_native, peer) => ({
    text: Array.from(rowsInView(peer).values(), (cells) => textOfRow(peer, cells)).join("\n"),
    value: selectionIn(peer),
  }),
  menu: menuEntry,
  menuItem: menuEntry,
  calendar: (native: Native.Calendar) => ({ value: formatDay(dayIn(native)) }),
  video: (native: Native.Video) => ({ value: native.getMediaStream()?.getPlaying() ?? false }),
};

/** What any widget says of itself. */
export function readWidget(widget: Native.Widget | undefined): Reading {
  const visible = widget?.getMapped() ?? false;
  return {
    enabled: widget?.isSensitive() ?? false,
    visible,
    focused: false,
    bounds: visible ? boundsOf(widget!) : NOWHERE,
  };
}

/** The widget that shows a peer. A hidden menu item has none, and a separator has none of its own. */
export function widgetOfPeer(peer: GtkPeer): Native.Widget | undefined {
  if (!peer.parts.refresh) return peer.native;
  return peer.view.kind === "popup" ? menuPopovers.get(peer) : menuWidgets.get(peer);
}

export function read(peer: GtkPeer): Reading {
  const widget = widgetOfPeer(peer);
  if (!widget) return { ...readWidget(undefined), enabled: peer.view.props.enabled, tooltip: "" };
  const focus = windowOf(widget)?.getFocus() ?? null;
  return {
    ...readWidget(widget),
    focused: peer.parts.refresh ? focus === widget : peerAround(focus) === peer && !isInMenu(focus),
    tooltip: restored(widget.getTooltipText() ?? "", peer.view.props.tooltip, true),
    ...(!peer.parts.isOutside && READERS[peer.view.kind as Kind]?.(widget as never, peer)),
  };
}
