import { formatColor, type CellCursor, type CellLook, type CellPlace, type Rect, type RowsProps } from "@ruiby/kernel";
import { CELL, styleOfColumn } from "@ruiby/kernel/layout";
import { HAIRLINE, NO_INSETS, centered, contains, insets, overlaps, shrink } from "../../geometry.js";
import { mirroring, isMirrored } from "../../mirror.js";
import { paintImage } from "../../paint/images.js";
import { clipped, fillRect, paintBox, paintRing, paintSymbol } from "../../paint/shapes.js";
import type { Context } from "../../paint/skia.js";
import { paintTextIn } from "../../text/paint-text.js";
import type { View } from "../../view/view.js";
import { paintLevel } from "../progress.js";
import { paintCheckMark } from "../toggle.js";
import type { RowsGeometry } from "./geometry.js";

const SHARES = { left: 0, center: 0.5, right: 1 };
const MARK = { width: CELL.mark, height: CELL.mark };
const BAR_HEIGHT = 11;
const BUTTON_PADDING = insets(4, CELL.buttonPadding);
const ON_ACCENT = "#ffffff";

/** One cell, as it is about to be painted. */
interface Shown extends CellPlace {
  readonly area: Rect;
  readonly look: CellLook;
  readonly color: string;
  readonly isSelected: boolean;
}

/** Paints the header and the rows of a view. */
export class RowsPainter {
  constructor(
    private readonly view: View<RowsProps>,
    private readonly geometry: RowsGeometry,
    private readonly cursor: CellCursor,
  ) {}

  paint(g: Context): void {
    const { view, geometry } = this;
    const hovered = view.pointer && geometry.rowAt(view.pointer);
    clipped(g, geometry.port, () => geometry.inView.forEach((row) => this.#paintRow(g, row, row === hovered)));
    if (view.props.look !== "list") this.#paintHeaders(g);
    geometry.scroller.paint(g);
  }

  #paintRow(g: Context, row: number, isHovered: boolean): void {
    const { view, geometry, cursor } = this;
    const { palette } = view.toolkit;
    const { model } = view.props;
    const line = geometry.row(row);
    const areas = geometry.cellsOf(line);
    const isSelected = cursor.has(row);
    if (isSelected || isHovered) fillRect(g, line, isSelected ? palette.accent : palette.rowHover);
    areas.forEach((area, column) => {
      if (!overlaps(area, line)) return;
      const look = model.cell?.(row, column) ?? {};
      const color = isSelected ? ON_ACCENT : look.fg ? formatColor(look.fg) : view.style.color;
      if (look.bg && !isSelected) fillRect(g, area, formatColor(look.bg));
      const cell = { row, column, area, look, color, isSelected };
      // A text is cut to fit, but the rest may reach into the next cell.
      if (this.#isOnlyText(cell)) this.#paintCell(g, cell);
      else clipped(g, area, () => this.#paintCell(g, cell));
    });
    if (row !== cursor.row || !view.is("focus-visible")) return;
    const color = isSelected ? palette.ringOnAccent : palette.ring;
    paintRing(g, line, 0, color);
    if (cursor.showsColumn && areas[cursor.column]) paintRing(g, shrink(areas[cursor.column]!, insets(2)), 3, color);
  }

  #isOnlyText({ area, column, row, look }: Shown): boolean {
    const isText = styleOfColumn(this.view.props, column).kind === "text" && !look.icon;
    return isText && this.geometry.insideOf(area, { row, column }).width >= CELL.mark;
  }

  #paintCell(g: Context, cell: Shown): void {
    const { view, geometry } = this;
    const { row, column, look, color } = cell;
    const { model } = view.props;
    const { kind, align } = styleOfColumn(view.props, column);
    const room = geometry.insideOf(cell.area, cell);
    const fold = column === 0 && geometry.fold(row);
    if (fold) paintSymbol(g, model.fold(row) === "open" ? "down" : "right", fold, color);
    if (kind === "button") return look.isActive ? this.#paintButton(g, cell, room) : undefined;
    this.#paintIcon(g, look, { ...room, x: room.x - CELL.mark - CELL.iconGap, width: CELL.mark }, color);
    if (kind === "check") {
      const x = room.x + Math.max(0, Math.floor((room.width - CELL.mark) * SHARES[align]));
      const mark = centered({ ...room, x, width: CELL.mark }, CELL.mark);
      const { checked, isActive = false } = look;
      const state = { enabled: isActive && view.enabled, sheen: "rest", isOnAccent: cell.isSelected } as const;
      if (checked !== undefined) paintCheckMark(g, mark, view.toolkit.palette, { ...state, checked });
    } else if (kind === "progress") {
      const track = centered(room, room.width, BAR_HEIGHT);
      if (look.fraction !== undefined) this.#paintBar(g, track, look.fraction, cell.isSelected);
    } else {
      const hasArrow = kind === "choice" && look.isActive;
      const rest = kind === "choice" ? shrink(room, { ...NO_INSETS, right: CELL.mark }) : room;
      this.#paintText(g, model.text(row, column), rest, color, SHARES[align]);
      if (hasArrow) paintSymbol(g, "down", { ...rest, x: rest.x + rest.width, width: CELL.mark }, color);
    }
  }

  #paintText(g: Context, text: string, room: Rect, color: string, share: number): void {
    const { toolkit, style } = this.view;
    paintTextIn(g, toolkit.typesetter.ellipsize(text, style.font, room.width), room, color, share);
  }

  #paintIcon(g: Context, { icon }: CellLook, room: Rect, color: string): void {
    if (!icon) return;
    const paint = (): void => paintImage(g, icon, color, room, MARK, this.view.toolkit.warn);
    if (isMirrored(g)) mirroring(g, room, paint);
    else paint();
  }

  #paintBar(g: Context, track: Rect, fraction: number, isSelected: boolean): void {
    const { palette } = this.view.toolkit;
    const colors = isSelected
      ? { empty: "rgba(255,255,255,0.3)", filled: ON_ACCENT }
      : { empty: palette.emptyLevel, filled: this.view.enabled ? palette.accent : palette.disabledText };
    paintLevel(g, track, fraction, colors);
  }

  /** A button has its icon inside it, and so takes the icon's room too. */
  #paintButton(g: Context, { row, column, area, look }: Shown, inside: Rect): void {
    const { toolkit, props, pointer, enabled, style } = this.view;
    const { button, disabledText } = toolkit.palette;
    const lead = styleOfColumn(props, column).hasIcons ? CELL.mark + CELL.iconGap : 0;
    const room = shrink(inside, { ...NO_INSETS, left: -lead });
    const height = Math.max(this.geometry.lineHeight, lead && CELL.mark) + 2 * BUTTON_PADDING.top;
    const box = centered(room, room.width, height);
    const sheen = pointer && contains(area, pointer) ? button.hover : button.rest;
    paintBox(g, box, { sheen, border: HAIRLINE, borderColor: button.border, radius: 5 });
    const text = props.model.text(row, column);
    const iconRoom = look.icon ? CELL.mark + (text ? CELL.iconGap : 0) : 0;
    const content = shrink(box, BUTTON_PADDING);
    const layout = toolkit.typesetter.ellipsize(text, style.font, content.width - iconRoom);
    const both = centered(content, iconRoom + layout.width, content.height);
    const color = enabled ? button.text : disabledText;
    this.#paintIcon(g, look, { ...both, width: CELL.mark }, color);
    paintTextIn(g, layout, shrink(both, { ...NO_INSETS, left: iconRoom }), color, 0);
  }

  #paintHeaders(g: Context): void {
    const { content, toolkit } = this.view;
    const { headers, headerHeight } = this.geometry;
    headers.forEach((area, column) => overlaps(area, content) && this.#paintHeader(g, area, column));
    const last = headers.at(-1);
    const x = last ? last.x + last.width : Infinity;
    // Columns that all have a width may leave room.
    if (x < content.x + content.width)
      fillRect(g, { ...last!, x, width: 1, height: headerHeight }, toolkit.palette.headerBorder);
  }

  #paintHeader(g: Context, area: Rect, column: number): void {
    const { toolkit, pointer, props, style } = this.view;
    const { palette } = toolkit;
    const color = pointer && contains(area, pointer) ? palette.text : palette.headerText;
    fillRect(g, { ...area, y: area.y + area.height - 1, height: 1 }, palette.headerBorder);
    fillRect(g, { ...area, width: 1 }, palette.headerBorder);
    const arrow = props.sort?.column === column ? CELL.mark : 0;
    const room = shrink(area, { top: 0, right: CELL.padding + arrow, bottom: 1, left: CELL.padding + 1 });
    const title = toolkit.typesetter.ellipsize(props.columns[column]!, { ...style.font, weight: 700 }, room.width);
    const x = room.x + Math.max(0, Math.floor((room.width - title.width) * SHARES[styleOfColumn(props, column).align]));
    paintTextIn(g, title, { ...room, x }, color, 0);
    if (arrow)
      paintSymbol(g, props.sort!.descending ? "down" : "up", { ...room, x: x + title.width, width: arrow }, color);
  }
}
