import type { CellEditorProps, Rect } from "@ruiby/kernel";
import { NO_RECT, intersect, overlaps, placeCellEditor, relative } from "@ruiby/kernel/layout";
import type { ActionsOf } from "../../../protocol/actions.js";
import type { Context } from "../../view/node.js";
import { View } from "../../view/view.js";
import type { Rows } from "./index.js";

/** Its own area is the part of its field that is in view. Its note lies outside that. */
export class CellEditor extends View<CellEditorProps, ActionsOf<"cellEditor">> {
  readonly #rows = this.parent as Rows;
  #isInView = false;

  constructor(context: Context) {
    super(context, "widget");
    this.#rows.pieces = [...this.#rows.pieces, this];
    this.element.classList.add("editor");
    const open = (): unknown => this.children[1]?.kind === "combo" && this.children[1].activate!();
    // Its field gets the focus first, which would close the list.
    if (this.props.opensList) this.desk.afterLayout(() => queueMicrotask(() => this.destroyed || open()));
  }

  /** The menu of its rows is not that of its field. */
  override get contextMenu(): undefined {
    return undefined;
  }

  protected override shows(child: View): boolean {
    return this.#isInView || child !== this.children[0];
  }

  override get contents(): readonly View[] {
    return this.children.slice(1);
  }

  override allocate(port: Rect): void {
    const [note, field] = this.children;
    if (!note) return;
    const cell = this.#rows.areaOfCell(this.props.cell);
    const places = placeCellEditor(cell, port, note, field);
    this.#isInView = overlaps(cell, port);
    this.rect = this.#isInView ? intersect(places.field, port) : NO_RECT;
    field?.allocate(relative(places.field, this.rect));
    note.allocate(relative(places.note, this.rect));
    this.desk.moved.add(this);
  }

  /** A hidden field would lose the browser's focus, so one that is out of view is clipped. */
  override place(): void {
    const [[note, field], { width, height }] = [this.children, this.rect];
    super.place();
    note?.showVisibility();
    if (!field) return;
    const { x, y, width: whole } = field.rect;
    const left = this.desk.isMirrored ? whole + x - width : -x;
    field.element.style.clipPath = `xywh(${left}px ${-y}px ${width}px ${height}px)`;
  }

  /** After a click on a row, the rows report first. */
  override onFocusLeave(next: View | undefined): void {
    if (next === this.#rows) queueMicrotask(() => this.act("leave", null));
    else this.act("leave", null);
  }

  override onListClosed(): void {
    this.act("listClosed", null);
  }
}
