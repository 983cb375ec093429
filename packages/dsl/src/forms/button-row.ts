import { buildInside, widgetOf, type Text, type Value, type Widget } from "@ruiby/kernel";
import { addBox } from "../boxes/box.js";
import { addButton } from "../buttons/buttons.js";

/** Adds the row that ends a form or a dialog, and returns its accepting button. */
export function addButtonRow(ok: Value<Text>, cancel: Value<Text>, accept: () => void, reject: () => void): Widget {
  const row = addBox("horizontal", { expand: false, props: { homogeneous: true }, options: { halign: "end" } });
  return buildInside(row, () => {
    if (cancel !== null) addButton(cancel, [{ width: 84 }, reject], true);
    return widgetOf(addButton(ok, [{ width: 84, cssClass: "suggested-action" }, accept], true));
  });
}
