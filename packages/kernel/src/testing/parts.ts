import type { Part } from "../backend/probe.js";
import type { Handle } from "../tree/handle.js";
import { shownChildren } from "../tree/walk.js";
import type { Widget } from "../tree/widget.js";
import type { ComboProps } from "../widgets/combo.js";
import type { RowsProps } from "../widgets/rows.js";
import { closeButtonName, type TabsProps } from "../widgets/tabs.js";

/** A piece of a widget, such as a tab or a row. Tests act on it and read it as they do a handle. */
export class PartHandle {
  constructor(
    readonly owner: Handle,
    readonly part: Part,
  ) {}
}

/** Aims at a piece of a widget that has no role of its own, such as `partOf(slider, "knob")`. `column` narrows a row to a cell, and 1 a tab to its close button. */
export function partOf(owner: Handle<never>, name: Part["name"], index: number = 0, column?: number): PartHandle {
  return new PartHandle(owner as Handle, { name, index, ...(column !== undefined && { column }) });
}

/** A part that queries can find. */
export interface NamedPart extends Part {
  readonly role: string;
  readonly texts: readonly string[];
  readonly hidden?: boolean;
}

/** There may be a million rows, so it reads only those of the wanted role. Cells are found by their role alone. */
function* rowParts({ primitive, props }: Widget<RowsProps>, wanted: string | undefined): Iterable<NamedPart> {
  const { look, columns, model } = props;
  const isList = primitive.describe(props).role === "listbox";
  const role = isList ? "option" : "row";
  if (look !== "list")
    yield* columns.map((text, index) => ({ name: "header" as const, index, role: "columnheader", texts: [text] }));
  if (wanted !== undefined && wanted !== role && (isList || wanted !== "gridcell")) return;
  for (let index = 0; index < model.count; index++) {
    const texts = isList ? [model.text(index, 0)] : columns.map((_, column) => model.text(index, column));
    if (wanted !== "gridcell") yield { name: "row", index, role, texts };
    else yield* texts.map((text, column) => ({ name: "row" as const, index, column, role: wanted, texts: [text] }));
  }
}

/** A close button shows no text, so it is found by its role alone. */
function* tabParts(book: Widget<TabsProps>, wanted: string | undefined): Iterable<NamedPart> {
  for (const [index, { placement, props }] of shownChildren(book).entries()) {
    const { title = "" } = placement;
    const tab = { name: "tab", index, hidden: !props.visible } as const;
    yield { ...tab, role: "tab", texts: [title] };
    if (wanted === "button" && book.props.closable?.includes(index))
      yield { ...tab, column: 1, role: wanted, texts: [closeButtonName(title)] };
  }
}

const PARTS: Record<string, ((widget: Widget, role: string | undefined) => Iterable<NamedPart>) | undefined> = {
  tabs: (widget, role) => tabParts(widget as Widget<TabsProps>, role),
  combo: (widget) =>
    (widget as Widget<ComboProps>).props.choices.map((text, index) => ({
      name: "option",
      index,
      role: "option",
      texts: [text],
    })),
  rows: (widget, role) => rowParts(widget as Widget<RowsProps>, role),
};

export function namedParts(widget: Widget, role: string | undefined): Iterable<NamedPart> {
  return PARTS[widget.kind]?.(widget, role) ?? [];
}
