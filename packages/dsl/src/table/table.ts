import {
  addGroup,
  addWidget,
  checkKeys,
  currentContainer,
  defineWord,
  fixedFlag,
  misuse,
  primitives,
  quote,
  trailing,
  widgetOf,
  type Align,
  type Builder,
  type Handle,
  type Trailing,
  type Value,
} from "@ruiby/kernel";
import { GAP, fill, type BoxArguments, type BoxOptions } from "../boxes/box.js";
import { currentHolder, misplaced } from "../boxes/holder.js";
import type { Placed } from "../boxes/in-a-box.js";
import { assignCells, isInRow, passGroups, rowGroups, spans } from "./cells.js";

/** The options of `table`. */
export type TableOptions = Omit<BoxOptions, "padding">;

/** The options of `row`. */
export interface RowOptions {
  /** Share the table's spare height. */
  expand?: boolean;
}

/** The options of `cell`. */
export interface CellOptions {
  /** How many columns it covers. */
  hspan?: number;
  /** How many rows it covers. */
  vspan?: number;
  /** Where it sits across its cell. It fills it by default. */
  align?: Value<Align | "left" | "right">;
  /** Where it sits in its cell's height. It fills it by default. */
  valign?: Value<Align | "top" | "bottom">;
}

const MOST_CELLS = 1000;
const SIDES = new Map(Object.entries({ left: "start", top: "start", right: "end", bottom: "end" }));

function checkCount(count: number, what: string, least: number): number {
  if (Number.isInteger(count) && count >= least && count <= MOST_CELLS) return count;
  throw misuse(`${what} must be a whole number from ${least} to ${MOST_CELLS}, not ${quote(count)}.`);
}

/**
 * Lines widgets up in columns and rows. A column shares the spare width if one of its widgets expands.
 * @example
 * ```ts
 * table(() => {
 *   row(() => {
 *     labeli("Host");
 *     entry("example.org");
 *   });
 *   row(() => {
 *     labeli("Port");
 *     ientry(443);
 *   });
 * });
 * ```
 */
export const table = defineWord("table", (...args: BoxArguments<TableOptions>): Handle<TableOptions> => {
  const [options, build] = trailing(args);
  const grid = addWidget(primitives.table, { props: { spacing: GAP }, accepts: { spacing: "prop" }, options });
  grid.arrange = () => assignCells(grid);
  grid.admit = () => {
    if (!isInRow(currentContainer())) throw misplaced("row()");
  };
  return fill(grid, build);
});

/**
 * One row of a `table`. Each widget in it takes the next free cell.
 * @example
 * ```ts
 * table(() => {
 *   for (const keys of ["789", "456"]) row(() => keys.split("").forEach((key) => button(key)));
 * });
 * ```
 */
export const row = defineWord("row", (...args: Trailing<RowOptions, Builder>): Handle<never> => {
  if (currentHolder().kind !== "table") throw misplaced("table()");
  if (isInRow(currentContainer())) throw misuse("a row cannot hold another. Put a table() in the cell.");
  const [options, build] = trailing(args);
  checkKeys(options, ["expand"]);
  const group = addGroup();
  rowGroups.set(group, { expand: fixedFlag(options.expand, "expand") });
  return fill(group, build);
});

/**
 * Spans or aligns a widget of a table's row, and returns it.
 * @example
 * ```ts
 * table(() => {
 *   row(() => cell(button("Two columns"), { hspan: 2 }));
 *   row(() => {
 *     cell(label("Right"), { align: "right" });
 *     button("One");
 *   });
 * });
 * ```
 */
export const cell = defineWord("cell", <W extends Placed>(placed: W, options: CellOptions = {}): W => {
  const widget = widgetOf(placed);
  widget.assertAlive("place it");
  if (!widget.parent || !isInRow(widget.parent)) throw misuse(`this ${widget.word}() is not in a row() of a table().`);
  checkKeys(options, ["hspan", "vspan", "align", "valign"]);
  const { hspan = 1, vspan = 1, align, valign } = options;
  const span = { hspan: checkCount(hspan, '"hspan"', 1), vspan: checkCount(vspan, '"vspan"', 1) };
  widget.forEachShown("cell", (shown) => {
    spans.set(shown, span);
    shown.place({});
    for (const [name, source] of [
      ["halign", align],
      ["valign", valign],
    ] as const) {
      if (source !== undefined) shown.follow<string>(name, source, (side) => shown.set(name, SIDES.get(side) ?? side));
    }
  });
  return placed;
});

/**
 * Leaves cells of a row empty, one by default.
 * @example
 * ```ts
 * table(() => {
 *   row(() => ["A", "B", "C"].forEach((text) => button(text)));
 *   row(() => {
 *     cellPass(2);
 *     button("Under C");
 *   });
 * });
 * ```
 */
export const cellPass = defineWord("cellPass", (count: number = 1): void => {
  if (!isInRow(currentContainer())) throw misplaced("row()");
  checkCount(count, "the count", 0);
  passGroups.set(addGroup(), count);
});
