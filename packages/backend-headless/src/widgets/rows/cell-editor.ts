import type { AllSetters, CellEditorEvents, CellEditorProps, Rect } from "@ruiby/kernel";
import { leadOfCell, placeCellEditor } from "@ruiby/kernel/layout";
import { NO_INSETS, NO_RECT, intersect, overlaps, relative, shrink } from "../../geometry.js";
import type { Context } from "../../paint/skia.js";
import type { ViewContext } from "../../view/context.js";
import { View } from "../../view/view.js";
import { Combo } from "../combo.js";
import type { Rows } from "./index.js";

/** Its own area is the part of its field that is in view. Its note lies outside that. */
export class CellEditor extends View<CellEditorProps, CellEditorEvents> {
  readonly node = "widget";
  readonly set: AllSetters<CellEditorProps> = this.storing("cell", "opensList");
  readonly #rows = this.parent as Rows;
  #isInView = false;

  constructor(context: ViewContext<CellEditorProps, CellEditorEvents>) {
    super(context);
    this.#rows.editors = [...this.#rows.editors, this];
    this.#rows.invalidate();
    if (this.props.opensList) queueMicrotask(() => this.#openList());
  }

  override destroy(): void {
    super.destroy();
    this.#rows.editors = this.#rows.editors.filter((editor) => editor !== this);
    this.#rows.invalidate();
  }

  protected override get clips(): boolean {
    return true;
  }

  protected override shows(child: View): boolean {
    return this.#isInView || child !== this.children[0];
  }

  override get contents(): readonly View[] {
    return this.children.slice(1);
  }

  /** Call it whenever the rows have moved. */
  place(): void {
    const { geometry, props } = this.#rows;
    const { row, column } = this.props.cell;
    const [note, field] = this.children;
    const { port } = geometry;
    const cell = geometry.cell({ row, column }) ?? NO_RECT;
    if (!note) return;
    const own = shrink(cell, { ...NO_INSETS, left: leadOfCell(props, row, column) });
    const places = placeCellEditor(own, port, note, field);
    this.#isInView = overlaps(cell, port);
    this.rect = this.#isInView ? intersect(places.field, port) : NO_RECT;
    field?.allocate(relative(places.field, this.rect));
    note.allocate(relative(places.note, this.rect));
  }

  override paint(g: Context, exposed: Rect): void {
    const { rect, children } = this;
    if (!this.#isInView) return;
    super.paint(g, exposed);
    if (!children[0]!.visible) return;
    g.translate(rect.x, rect.y);
    children[0]!.paint(g, relative(exposed, rect));
    g.translate(-rect.x, -rect.y);
  }

  override onFocusLeave(next: View | undefined): void {
    if (next === this.#rows) queueMicrotask(() => this.emit("leave", undefined));
    else this.emit("leave", undefined);
  }

  override onListClosed(): void {
    queueMicrotask(() => this.emit("listClosed", undefined));
  }

  #openList(): void {
    const field = this.children[1];
    if (this.destroyed || !(field instanceof Combo)) return;
    this.toolkit.layOut();
    field.openList();
  }
}
