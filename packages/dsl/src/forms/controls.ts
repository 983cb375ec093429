import {
  asPart,
  buildCompact,
  type Bindable,
  type CommonOptions,
  type Text,
  type Value,
  type ValueHandle,
} from "@ruiby/kernel";
import { valueOf } from "../binding/two-way.js";
import { calendar } from "../choices/calendar.js";
import { checkButton } from "../choices/toggles.js";
import { addLabelPart } from "../labels/labels.js";
import { row } from "../table/table.js";
import { entry } from "../text/entries.js";

/** What a form can edit. */
export type FieldValue = string | number | boolean | Date;

/** The type that editing a field gives: `number` for `3` and for a `DynVar<number>`. */
export type Edited<V> =
  V extends Bindable<infer T>
    ? T
    : V extends string
      ? string
      : V extends number
        ? number
        : V extends boolean
          ? boolean
          : V;

/** Whether a form has a control for a value of this type. */
export function isEditable(value: unknown): value is FieldValue {
  return value instanceof Date || ["string", "number", "boolean"].includes(typeof value);
}

/** Adds the control that suits a value's type. */
export function addControl(
  value: Value<unknown>,
  options: CommonOptions,
  onChange?: (value: never) => void,
): ValueHandle<unknown> {
  const current = valueOf(value);
  const callback = onChange as ((value: unknown) => void) | undefined;
  if (typeof current === "boolean") return asPart(checkButton)("", value as Value<boolean>, options, callback);
  if (current instanceof Date) return asPart(calendar)(value as Value<Date>, options, callback);
  return asPart(entry)(value as Value<string>, options, callback);
}

/** Adds a row of a table: a caption, and what `add` makes. */
export function addCaptionedRow<T>(caption: Value<Text>, add: () => T): T {
  let added!: T;
  row(() => {
    buildCompact(() => addLabelPart(caption, { align: "left", margins: { right: 6 } }));
    added = add();
  });
  return added;
}
