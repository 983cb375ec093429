import { addWidget, buildInside, primitives, type BoxProps, type Widget } from "@ruiby/kernel";

const ERROR_CLASS = "error";
const ERROR_COLOR = "#e01b24";
const COMPLAINT = Symbol("complaint");

/** The line of text that each field's complaint shows in. */
const lines = new WeakMap<Widget, Widget<{ text: string }>>();

/** Adds a line under the row that holds a widget, in the nearest stack. */
function addLineUnder(widget: Widget): Widget<{ text: string }> {
  const outer = widget.parent!;
  if (outer.kind !== "box" || (outer as Widget<BoxProps>).props.axis !== "vertical") return addLineUnder(outer);
  const setup = { props: { wrap: true, align: "left" }, options: { fg: ERROR_COLOR }, expand: false };
  return buildInside(
    outer,
    () => addWidget(primitives.label, setup),
    outer.children[outer.children.indexOf(widget) + 1],
  );
}

/** Marks a field as wrong and says why, under it and in its tooltip. An empty message takes that back. */
export function complain(field: Widget, message: string): void {
  if (!message) return field.release(COMPLAINT);
  if (!lines.has(field)) {
    const line = addLineUnder(field);
    const { tooltip, cssClass } = field.props;
    const wasMarked = cssClass.includes(ERROR_CLASS);
    lines.set(field, line);
    if (!wasMarked) field.set("cssClass", [...cssClass, ERROR_CLASS]);
    field.own(() => {
      lines.delete(field);
      line.destroy();
      if (field.destroyed) return;
      // The app may have given it a new tooltip meanwhile.
      if (field.props.tooltip === line.props.text) field.set("tooltip", tooltip);
      if (wasMarked) return;
      field.set(
        "cssClass",
        field.props.cssClass.filter((name) => name !== ERROR_CLASS),
      );
    }, COMPLAINT);
  }
  const line = lines.get(field)!;
  if (!line.destroyed) line.set("text", message);
  field.set("tooltip", message);
}

export const hasComplaint = (field: Widget): boolean => lines.has(field);
