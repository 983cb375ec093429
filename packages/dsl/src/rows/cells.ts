import {
  checked,
  currentContainer,
  currentWord,
  isSlip,
  misuse,
  parseColor,
  prop,
  quote,
  toText,
  type CellLook,
  type Color,
  type ImageFile,
  type ImageSource,
  type Text,
} from "@ruiby/kernel";
import { valueOf } from "../binding/two-way.js";
import { pictureOrIcon } from "../pictures/icons.js";
import { warnOfWidgetCell } from "./cell-checks.js";
import type { CheckedColumn } from "./columns.js";

/** Reads one cell of a row, as the user's own value. */
export type CellReader<T> = (item: T, column: number) => unknown;

const NO_LOOK: CellLook = {};
const FRACTION = prop.fraction();
const MOST_ICONS = 512;

const isNothing = (value: unknown): value is null | undefined => value === null || value === undefined;

/**
 * What the cells of one word hold and show, by its present columns. Backends read cells while they draw, so a function
 * of the app that throws is reported, once, and leaves its cell empty.
 */
export class Cells<T> {
  columns: readonly CheckedColumn<T>[] = [];
  readonly #app = currentContainer().app;
  readonly #word = currentWord();
  readonly #icons = new Map<ImageFile, ImageSource | null>();
  readonly #failed = new Set<string>();
  /** The columns whose property's name has been compared with those of a row. */
  readonly #compared = new WeakSet<object>();

  constructor(
    private readonly cellAt: CellReader<T>,
    /** The word's own option, for columns that have no `format`. */
    private readonly format: ((cell: unknown, column: number) => Text) | undefined,
  ) {}

  readonly valueAt: CellReader<T> = (item, index) => {
    const column = this.columns[index];
    const cell = column?.cell;
    try {
      if (cell === undefined) return this.#byIndex(item, index);
      const value = typeof cell === "function" ? cell(item) : item[cell];
      if (value === undefined && typeof cell === "string") this.#warnOfSlip(column!, cell, item);
      return value;
    } catch (error) {
      return this.#fail("cell", error, "");
    }
  };

  readonly textOf = (item: T, column: number): string => this.textFor(this.valueAt(item, column), item, column);

  /** The text that a cell would show if it held `value`. */
  textFor(value: unknown, item: T, index: number): string {
    const column = this.columns[index];
    const kind = column?.style.kind;
    try {
      if (column?.format) return this.#shown(column.format(value, item));
      if (kind === "check") return isNothing(value) && !this.isEditable(item, index) ? "" : String(Boolean(value));
      if (kind === "progress") return isNothing(value) ? "" : `${Math.round(FRACTION.coerce(value) * 100)}%`;
      return this.#shown(this.format && kind !== "button" ? this.format(value, index) : value);
    } catch (error) {
      return this.#fail("format", error, "");
    }
  }

  lookOf(item: T, index: number): CellLook {
    const column = this.columns[index];
    if (!column || column.isPlain) return NO_LOOK;
    const { kind } = column.style;
    const icon = this.#iconOf(column, item);
    const isActive =
      kind === "button" ? Boolean(icon) || this.textOf(item, index) !== "" : this.isEditable(item, index);
    const value = kind === "check" || kind === "progress" ? this.valueAt(item, index) : undefined;
    return {
      icon,
      fg: this.#colorOf(column, "fg", item),
      bg: this.#colorOf(column, "bg", item),
      checked: kind === "check" && (isActive || !isNothing(value)) ? Boolean(value) : undefined,
      fraction: kind === "progress" && !isNothing(value) ? FRACTION.coerce(value) : undefined,
      isActive,
    };
  }

  isEditable(item: T, index: number): boolean {
    const { editable = false, style } = this.columns[index] ?? {};
    try {
      return style?.kind !== "button" && Boolean(typeof editable === "function" ? editable(item) : editable);
    } catch (error) {
      return this.#fail("editable", error, false);
    }
  }

  choicesOf(item: T, index: number): readonly Text[] {
    const { choices, title } = this.columns[index]!;
    const given = typeof choices === "function" ? choices(item) : valueOf(choices);
    if (Array.isArray(given)) return [...(given as Text[])];
    throw misuse(`the "choices" of the column ${quote(title)} must be an array, not ${quote(given)}.`, this.#word);
  }

  /** A button that has no cell of its own says what its column does. */
  #byIndex(item: T, index: number): unknown {
    const [value, column] = [this.cellAt(item, index), this.columns[index]];
    return column?.style.kind === "button" ? (value ?? column.title) : value;
  }

  #shown(shown: unknown): string {
    // What the app's functions give for a cell is known only once its row shows.
    warnOfWidgetCell(shown, this.#app, this.#word);
    return toText(shown);
  }

  /** A row may well lack a property, so only one that it nearly has is taken for a mistake. */
  #warnOfSlip(column: CheckedColumn<T>, name: string, item: T): void {
    if (this.#compared.has(column) || name in Object(item)) return;
    this.#compared.add(column);
    const others = Object.keys(Object(item) as object).filter((key) => !this.columns.some(({ cell }) => cell === key));
    const meant = others.find((key) => isSlip(name, key, name.length > 3 ? 2 : 1));
    if (meant !== undefined)
      this.#app.warn(`${this.#word}(): a row has no "${name}" for its cell. Did you mean "${meant}"?`);
  }

  #iconOf({ icon }: CheckedColumn<T>, item: T): ImageSource | null {
    try {
      const name = icon?.(item);
      if (!name) return null;
      if (!this.#icons.has(name)) {
        if (this.#icons.size >= MOST_ICONS) this.#icons.clear();
        this.#icons.set(name, pictureOrIcon(this.#app, name));
      }
      return this.#icons.get(name)!;
    } catch (error) {
      return this.#fail("icon", error, null);
    }
  }

  #colorOf(column: CheckedColumn<T>, name: "fg" | "bg", item: T): Color | undefined {
    try {
      const color = column[name]?.(item);
      if (!color) return undefined;
      return checked(`"${name}" in the column ${quote(column.title)}`, () => parseColor(color), this.#word);
    } catch (error) {
      return this.#fail(name, error, undefined);
    }
  }

  #fail<V>(what: string, error: unknown, instead: V): V {
    if (!this.#failed.has(what)) queueMicrotask(() => this.#app.report(error));
    this.#failed.add(what);
    return instead;
  }
}
