import type { ComboProps, Part, Reading, RowsProps } from "@ruiby/kernel";
import { boundsOf, childrenOf, labelIn, nodesIn, rectIn } from "../native/widget-tree.js";
import { peerOfNative, type GtkPeer } from "../peer.js";
import { CALENDAR_STEPS, dayLabels } from "../widgets/calendar.js";
import { listOfCombo } from "../widgets/combo.js";
import { rowAround } from "../widgets/rows/cells.js";
import { columnsOf } from "../widgets/rows/index.js";
import { isInView, readWidget, restored, rowsInView, selectionIn, textOfRow } from "./readers.js";
import type * as Native from "../native/types.js";

interface Found extends Pick<Reading, "text" | "checked" | "value"> {
  /** Absent when the part does not show. */
  readonly widget: Native.Widget | undefined;
}

type Finder = (native: never, index: number, peer: GtkPeer) => Found;

/** A list keeps a run of its rows, and tells nobody which. Their texts are matched against the choices to find out. */
function optionOf(combo: Native.DropDown, index: number, choices: readonly string[]): Native.Widget | undefined {
  const list = listOfCombo(combo);
  const rows = childrenOf(list).filter((row) => isInView(row, list));
  const textOf = (row: Native.Widget, at: number): string => restored(labelIn(row)?.getText() ?? "", choices[at]);
  const { value, upper } = list.getVadjustment()!;
  const starts = [...choices.keys()].filter((start) =>
    rows.every((row, at) => textOf(row, start + at) === choices[start + at]),
  );
  const expected = (value / upper) * choices.length;
  const [first] = starts.sort((a, b) => Math.abs(a + 0.5 - expected) - Math.abs(b + 0.5 - expected));
  return first === undefined ? undefined : rows[index - first];
}

const FINDERS: Readonly<Record<string, Finder | undefined>> = {
  "tabs tab"(native: Native.Notebook, index, { children }) {
    const page = native.getNthPage(index);
    const tab = (page && native.getTabLabel(page)?.getParent()) ?? undefined;
    const text = tab && restored(labelIn(tab)!.getText(), children[index]?.placement.title);
    return { widget: tab, text, checked: native.getCurrentPage() === index };
  },
  "combo option"(native: Native.DropDown, index, { view }) {
    const { choices } = view.props as unknown as ComboProps;
    const text = restored((native.getModel() as Native.StringList).getString(index) ?? "", choices[index]);
    return { widget: optionOf(native, index, choices), text, checked: native.getSelected() === index };
  },
  "rows row"(_native, index, peer) {
    const cells = rowsInView(peer).get(index);
    const checked = selectionIn(peer).includes(index);
    return { widget: cells && rowAround(cells[0]!.parts.root), text: cells && textOfRow(peer, cells), checked };
  },
  "rows header"(_native, index, peer) {
    const widget = columnsOf.get(peer)?.headers[index];
    const { columns } = peer.view.props as unknown as RowsProps;
    return { widget, text: widget && restored(labelIn(widget)!.getText(), columns[index]) };
  },
  "rows fold"(_native, index, peer) {
    const arrow = rowsInView(peer).get(index)?.[0]!.parts.arrow;
    return { widget: arrow?.getIconName() ? arrow : undefined };
  },
  "calendar day"(native: Native.Calendar, index) {
    const widget = dayLabels(native)[index - 1];
    return { widget, text: widget?.getText(), checked: native.getDate().getDayOfMonth() === index };
  },
  "calendar step": (native: Native.Widget, index) => ({
    widget: nodesIn(native, "button")[CALENDAR_STEPS.indexOf(index)],
  }),
  "spin step": (native: Native.Widget, index) => ({ widget: nodesIn(native, "button")[index < 0 ? 0 : 1] }),
  "expander header": (native: Native.Widget) => ({ widget: nodesIn(native, "title")[0] }),
  "paned knob": (native: Native.Widget) => ({
    widget: childrenOf(native).find((child) => child.getCssName() === "separator" && !peerOfNative(child)),
  }),
  "slider knob": (native: Native.Widget) => ({ widget: nodesIn(native, "slider")[0] }),
};

function findCell(peer: GtkPeer, row: number, column: number): Found {
  const cell = rowsInView(peer)
    .get(row)
    ?.find((one) => one.column === column);
  if (!cell) return { widget: undefined };
  const { root, check, bar } = cell.parts;
  const [holder, view] = [root.getParent()!, peer.parts.inner!];
  const { x, width } = rectIn(holder, view);
  return {
    widget: x + width > 0 && x < view.getWidth() ? holder : undefined,
    text: textOfRow(peer, [cell]),
    ...(check?.getChildVisible() && { checked: check.getActive() }),
    ...(bar?.getChildVisible() && { value: bar.getValue() }),
  };
}

export function findPart(peer: GtkPeer, { name, index, column }: Part): Found {
  if (peer.view.kind === "rows" && column !== undefined) return findCell(peer, index, column);
  if (name === "tab" && column === 1) {
    const tab = findPart(peer, { name, index }).widget;
    return { widget: tab && nodesIn(tab, "button")[0] };
  }
  return FINDERS[`${peer.view.kind} ${name}`]?.(peer.native as never, index, peer) ?? { widget: undefined };
}

export function readPart(peer: GtkPeer, part: Part): Reading {
  const { widget, ...state } = findPart(peer, part);
  const reading = readWidget(widget);
  // A row is as wide as its view, however far that scrolls sideways.
  if (reading.visible && part.name === "row" && part.column === undefined) {
    const { x, width } = boundsOf(peer.parts.inner!);
    reading.bounds = { ...reading.bounds, x, width };
  }
  return { ...reading, enabled: (widget ?? peer.native).isSensitive(), ...state };
}
