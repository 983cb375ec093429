import { asPart, buildInside, type Handle, type Text, type Value } from "@ruiby/kernel";
import { addBox } from "../boxes/box.js";
import { button, buttonWith } from "../buttons/buttons.js";

const WIDTH = 84;

/** Adds the row that ends a form or a dialog, and returns its suggested button. */
export function addButtons(
  buttons: readonly (readonly [text: Value<Text>, onClick: () => void])[],
  suggested: number,
): Handle<never> {
  const row = addBox("horizontal", { expand: false, props: { homogeneous: true }, options: { halign: "end" } });
  const handles = buildInside(row, () =>
    buttons.map(([text, onClick], index) => {
      const look = index === suggested ? { width: WIDTH, cssClass: "suggested-action" } : { width: WIDTH };
      return asPart(button, buttonWith(look))(text, onClick);
    }),
  );
  // An override in plain JavaScript may return nothing.
  return handles[suggested] ?? row.handle;
}

/** Adds a row with OK and Cancel, and returns its accepting button. */
export function addButtonRow(
  ok: Value<Text>,
  cancel: Value<Text>,
  accept: () => void,
  reject: () => void,
): Handle<never> {
  return cancel === null
    ? addButtons([[ok, accept]], 0)
    : addButtons(
        [
          [cancel, reject],
          [ok, accept],
        ],
        1,
      );
}
