import type { CellHit, ColumnStyle, Part } from "@ruiby/kernel";
import { CELL, leadOfCell, styleOfColumn, type CellRules } from "@ruiby/kernel/layout";
import { cssColor } from "@ruiby/kernel/style";
import type { RowPlace, ShownCell, ShownRow } from "../../../protocol/props.js";
import type { Desk } from "../../desk.js";
import { describe, make } from "../../dom.js";
import type { Piece } from "../../view/view.js";
import { loadInto, urlOf } from "../image.js";
import { putBetween } from "./header.js";

/** The elements of one row in view. */
export class Row {
  readonly element: HTMLElement = make("div", "row");
  /** It has none while the app has yet to send it. */
  #shown: ShownRow | undefined;
  #cells: { readonly element: HTMLElement; readonly key: string }[] = [];

  constructor(
    private readonly desk: Desk,
    private readonly rules: CellRules,
    private readonly index: number,
  ) {
    const isList = rules.look === "list";
    this.element.role = isList ? "option" : "row";
    describe(this.element, isList ? "aria-posinset" : "aria-rowindex", index + 1);
  }

  get text(): string {
    return this.#cells.map((_, column) => this.#textOf(column)).join("\t");
  }

  show(shown: ShownRow | undefined, edges: readonly number[], { row, column: lit, showsColumn }: RowPlace): void {
    const { element, rules } = this;
    const { cells = [], isSelected = false, depth = 0, fold } = (this.#shown = shown) ?? {};
    describe(element, "aria-selected", isSelected);
    describe(element, "aria-level", rules.look === "tree" ? depth + 1 : undefined);
    describe(element, "aria-expanded", fold && fold === "open");
    element.classList.toggle("is-cursor", row === this.index);
    for (const gone of this.#cells.splice(cells.length)) gone.element.remove();
    cells.forEach((cell, column) => {
      const style = styleOfColumn(rules, column);
      const key = JSON.stringify([cell, style, cell.icon && isSelected, column === 0 && [depth, fold]]);
      const own = this.#cells[column]?.element ?? make("div", "", element);
      if (this.#cells[column]?.key !== key) this.#fill(own, cell, style, column);
      this.#cells[column] = { element: own, key };
      own.classList.toggle("is-cursor", showsColumn && column === lit);
      putBetween(own, edges, column);
    });
  }

  /** Beyond the last column, it gives the column after that. */
  hitAt(target: Element): CellHit | undefined {
    const column = this.#cells.findIndex(({ element }) => element.contains(target));
    const arrow = (["fold", "choices"] as const).find((name) => target.closest(`.${name}`));
    return this.#shown && { row: this.index, column: column < 0 ? this.#cells.length : column, arrow };
  }

  read(name: Part["name"], column: number | undefined, port: Element): Piece | undefined {
    const { element } = this;
    if (!this.#shown) return undefined;
    if (name === "fold") return { checked: element.ariaExpanded === "true", element: element.querySelector(".fold") };
    if (column === undefined) return { text: this.text, checked: element.ariaSelected === "true", element };
    const cell = this.#cells[column]?.element;
    if (!cell) return undefined;
    const [area, room] = [cell.getBoundingClientRect(), port.getBoundingClientRect()];
    const [checked, value] = [cell.querySelector("input")?.checked, cell.querySelector("progress")?.value];
    return {
      text: this.#textOf(column),
      checked,
      value,
      element: area.right > room.left && area.left < room.right ? cell : null,
    };
  }

  #textOf(column: number): string {
    const { element } = this.#cells[column]!;
    return element.ariaLabel ?? element.textContent;
  }

  #fill(element: HTMLElement, cell: ShownCell, { kind, align, hasIcons }: ColumnStyle, column: number): void {
    const { text, fg, bg, checked, fraction, isActive } = cell;
    const fold = column === 0 ? this.#shown!.fold : undefined;
    const ownLead = hasIcons ? CELL.mark + CELL.iconGap : 0;
    element.replaceChildren();
    element.className = `cell to-${align}`;
    describe(element, "role", this.rules.look === "list" ? undefined : "gridcell");
    element.ariaLabel = kind === "check" || kind === "progress" || (kind === "button" && !isActive) ? text : null;
    const lead = leadOfCell(this.rules, this.index, column) - (kind === "button" ? ownLead : 0);
    element.style.setProperty("--lead", `${lead + Math.min(1, column)}px`);
    element.style.color = fg ? cssColor(fg) : "";
    element.style.background = bg ? cssColor(bg) : "";
    if (fold) {
      const arrow = make("span", "fold", element);
      arrow.style.insetInlineStart = `${CELL.padding + (this.#shown!.depth ?? 0) * CELL.indent}px`;
      make("i", `symbol ${fold === "open" ? "down" : "right"}`, arrow);
    }
    if (kind === "button" && !isActive) return;
    const holder = kind === "button" ? Object.assign(make("button", "", element), { tabIndex: -1 }) : element;
    if (cell.icon) this.#addIcon(holder, cell.icon);
    if (kind === "check") {
      const state = { type: "checkbox", checked, disabled: !isActive, tabIndex: -1 };
      if (checked !== undefined) Object.assign(make("input", "mark", holder), state);
    } else if (kind === "progress") {
      if (fraction !== undefined) make("progress", "", holder).value = fraction;
    } else if (text || kind !== "button") make("span", "text", holder).textContent = text;
    if (kind === "choice")
      make("i", isActive ? "symbol down" : "symbol", make("span", "choices", holder)).hidden = !isActive;
  }

  #addIcon(holder: HTMLElement, icon: NonNullable<ShownCell["icon"]>): void {
    const image = Object.assign(make("img", "icon", holder), { alt: "" });
    // Its colour is known once all rows have their places.
    this.desk.afterLayout(() => this.desk.waitFor(loadInto(image, urlOf(icon, holder))));
  }
}
