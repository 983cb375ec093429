import type { BoxStyle } from "../style/style.js";
import type { Axis } from "../values/geometry.js";
import type { CommonProps } from "../widgets/common.js";
import { addInsets, along } from "./geometry.js";
import { opposite, type Extent, type LayoutItem } from "./item.js";

/** What decides the room around a widget's content. */
export interface Boxed {
  readonly style: Readonly<Pick<BoxStyle, "margin" | "border" | "padding" | "minWidth" | "minHeight">>;
  readonly props: Readonly<Pick<CommonProps, "width" | "height" | "margins">>;
}

/** The extent of a widget with its padding, border and margins, when it gets `across`. */
export function measureBox(
  { style, props }: Boxed,
  axis: Axis,
  across: number,
  measure: LayoutItem["measure"],
): Extent {
  const isWidth = axis === "horizontal";
  const other = opposite(axis);
  const margins = addInsets(props.margins, style.margin);
  const frame = addInsets(style.padding, style.border);
  const content = measure(axis, across < 0 ? -1 : Math.max(0, across - along(other, margins) - along(other, frame)));
  const least = isWidth ? style.minWidth : style.minHeight;
  const requested = isWidth ? props.width : props.height;
  const styling = along(axis, frame) + along(axis, style.margin);
  const around = along(axis, props.margins);
  const minimum = Math.max(0, Math.max(content.minimum, least) + styling, requested) + around;
  const lowered = margins.top + frame.top + Math.floor(Math.max(0, least - content.minimum) / 2);
  return {
    minimum,
    natural: Math.max(minimum, content.natural + styling + around),
    // GTK forgets the baseline of a widget that asks for a height.
    baseline: content.baseline === undefined || requested > 0 ? undefined : content.baseline + lowered,
  };
}
