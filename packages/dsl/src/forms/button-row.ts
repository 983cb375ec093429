import { asPart, buildInside, type Handle, type Text, type Value } from "@ruiby/kernel";
import { addBox } from "../boxes/box.js";
import { button, buttonWith } from "../buttons/buttons.js";

const WIDTH = 84;

/** Adds the row that ends a form or a dialog, and returns its accepting button. */
export function addButtonRow(
  ok: Value<Text>,
  cancel: Value<Text>,
  accept: () => void,
  reject: () => void,
): Handle<never> {
  const row = addBox("horizontal", { expand: false, props: { homogeneous: true }, options: { halign: "end" } });
  return buildInside(row, () => {
    if (cancel !== null) asPart(button, buttonWith({ width: WIDTH }))(cancel, reject);
    // An override in plain JavaScript may return nothing.
    return asPart(button, buttonWith({ width: WIDTH, cssClass: "suggested-action" }))(ok, accept) ?? row.handle;
  });
}
