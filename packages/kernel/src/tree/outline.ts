import { quote } from "../errors.js";
import { accessibleName } from "./name.js";
import type { Widget } from "./widget.js";

function describeLine(widget: Widget): string {
  const { role, text, value, checked, editable } = widget.primitive.describe(widget.props);
  const { id, enabled, visible } = widget.props;
  const name = accessibleName(widget);
  const isPassword = "password" in widget.props && widget.props.password === true;
  return [
    role === "generic" ? (widget.parent?.parent ? widget.word : "body") : role,
    id && `#${id}`,
    name && quote(name),
    widget.placement.title !== undefined && quote(widget.placement.title),
    text && text !== name && !editable && `text=${quote(text)}`,
    value !== undefined && checked === undefined && !isPassword && `value=${quote(value)}`,
    checked && "[checked]",
    !enabled && "[disabled]",
    !visible && "[hidden]",
  ]
    .filter(Boolean)
    .join(" ");
}

/** Widgets and all inside them as indented text, one a line. */
export function outline(widgets: readonly Widget[], indent: string = ""): string {
  return widgets
    .map((widget) =>
      widget.isGroup || widget.kind === "overflow"
        ? outline(widget.children, indent)
        : `${indent}${describeLine(widget)}\n${outline(widget.children, `${indent}  `)}`,
    )
    .join("");
}
