import type { RowsProps } from "@ruiby/kernel";
import { styleOfColumn } from "@ruiby/kernel/layout";
import { Pool, describe, make } from "../../dom.js";
import type { Piece } from "../../view/view.js";

/** Puts a cell between two edges. */
export function putBetween({ style }: HTMLElement, edges: readonly number[], column: number): void {
  style.insetInlineStart = `${edges[column]}px`;
  style.width = `${edges[column + 1]! - edges[column]!}px`;
}

function makeTitle(): { element: HTMLElement; text: HTMLElement; arrow: HTMLElement } {
  const element = Object.assign(make("div"), { role: "columnheader" });
  return { element, text: make("span", "text", element), arrow: make("i", "", element) };
}

/** The titles of the columns. */
export class Header {
  readonly element: HTMLElement;
  readonly #titles: Pool<number, ReturnType<typeof makeTitle>>;

  constructor(parent: HTMLElement) {
    this.element = Object.assign(make("div", "titles", parent), { role: "row" });
    this.#titles = new Pool(this.element, makeTitle);
  }

  show(props: Pick<RowsProps, "look" | "columns" | "columnStyles" | "sort">, edges: readonly number[]): void {
    const { look, columns, sort } = props;
    this.element.hidden = look === "list";
    for (const [column, { element, text, arrow }] of this.#titles.keep(look === "list" ? [] : [...columns.keys()])) {
      const order = sort?.column !== column ? undefined : sort.descending ? "descending" : "ascending";
      element.className = `cell to-${styleOfColumn(props, column).align}`;
      if (text.textContent !== columns[column]) text.textContent = columns[column]!;
      arrow.className = order ? `symbol ${sort!.descending ? "down" : "up"}` : "";
      describe(element, "aria-sort", order);
      putBetween(element, edges, column);
    }
  }

  read(column: number): Piece | undefined {
    const title = this.#titles.items.get(column);
    return title && { text: title.text.textContent, element: title.element };
  }
}
