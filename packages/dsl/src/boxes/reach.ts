import { shownChildren, type Widget } from "@ruiby/kernel";

/** Whether a widget and all around it are enabled and visible. */
export function isUsable(widget: Widget | undefined): boolean {
  return !widget || (widget.props.enabled && widget.props.visible && isUsable(widget.parent));
}

/** Whether a widget is usable, and neither on another page of a notebook nor in a closed expander. */
export function isInReach(widget: Widget): boolean {
  for (let inner = widget, outer = inner.holder; outer; inner = outer, outer = inner.holder) {
    if (inner.primitive.floating) continue;
    const { index = 0, open } = outer.props as { index?: number; open?: boolean };
    if (outer.kind === "tabs" ? shownChildren(outer)[index] !== inner : outer.kind === "expander" && !open)
      return false;
  }
  return isUsable(widget);
}
