import {
  buildCompact,
  buildInside,
  defineWord,
  extendHandle,
  isBindable,
  isVariable,
  misuse,
  quote,
  trailing,
  widgetOf,
  type Bindable,
  type CommonOptions,
  type Handle,
  type Text,
  type Trailing,
  type Value,
  type ValueHandle,
  type Widget,
} from "@ruiby/kernel";
import { batch } from "../binding/dynvar.js";
import { ownVariable } from "../binding/own-variable.js";
import { valueOf } from "../binding/two-way.js";
import { addBox } from "../boxes/box.js";
import { addLabelPart } from "../labels/labels.js";
import { table } from "../table/table.js";
import { addButtonRow } from "./button-row.js";
import { addCaptionedRow, addControl, type Edited, type FieldValue } from "./controls.js";
import { setDefaultAction } from "./default-action.js";
import { formHosts } from "./hosted-forms.js";
import { validate } from "./validation.js";

export type { Edited, FieldValue };

/** The options of `field`. */
export interface FieldOptions extends CommonOptions {
  /** The least width of the caption, which lines up the controls of neighbouring fields. 90 by default. */
  labelWidth?: Value<number>;
}

/**
 * A caption and a control that suits the value: an entry for a text or a number, a check box for a boolean, and a
 * calendar for a date. It takes only the room it needs.
 * @example
 * ```ts
 * field("Name", new DynVar("Ada"));
 * field("Age", 36, (age) => log(age));
 * field("Subscribed", true);
 * ```
 */
export const field = defineWord(
  "field",
  <V extends FieldValue | Bindable<FieldValue>>(
    caption: Value<Text>,
    value: V,
    ...args: Trailing<FieldOptions, (value: Edited<V>) => void>
  ): ValueHandle<Edited<V>> => {
    const [options, onChange] = trailing(args);
    const init = (box: Widget): void =>
      buildInside(box, () => {
        buildCompact(() => addLabelPart(caption, { align: "left", width: options.labelWidth ?? 90 }));
        box.accessors = widgetOf(addControl(value, { name: caption }, onChange)).accessors;
      });
    return addBox("horizontal", { accepts: { labelWidth: "once" }, options, init, expand: false })
      .handle as ValueHandle<Edited<V>>;
  },
);

/** The captions and values of `fields`. */
export type FieldList = readonly (readonly [caption: Value<Text>, value: FieldValue | Bindable<FieldValue>])[];

/** What the callback of `fields` gets: a value for each field after OK, and none after Cancel. */
export type FieldResults<L extends FieldList> = { -readonly [K in keyof L]?: Edited<L[K][1]> };

/** The options of `fields`. */
export interface FieldsOptions extends CommonOptions {
  /** The text of the button that accepts. */
  ok?: Value<Text>;
  /** The text of the button that cancels. `null` leaves it out. */
  cancel?: Value<Text>;
}

/** The handle of `fields`. */
export interface FieldsHandle<L extends FieldList = FieldList> extends Handle {
  /** The values as they stand in the form, accepted or not. */
  readonly value: Required<FieldResults<L>>;
}

/**
 * A form with OK and Cancel. OK, or Enter, writes the DynVars among the values and passes all values to the callback.
 * Cancel puts the form back and passes none. OK refuses while a number's text is not a number. Inside a
 * `dialog` it uses the dialog's buttons.
 * @example
 * ```ts
 * fields([["User", "ada"], ["Port", 22]], (user, port) => log(user === undefined ? "Cancelled" : `${user}:${port}`));
 * ```
 */
export const fields = defineWord(
  "fields",
  <const L extends FieldList>(
    list: L,
    ...args: Trailing<FieldsOptions, (...values: FieldResults<L>) => void>
  ): FieldsHandle<L> => {
    if (!Array.isArray(list) || !list.every(Array.isArray))
      throw misuse(`expected pairs such as [["Name", "Ada"]], not ${quote(list)}.`);
    const [options, callback] = trailing(args);
    const onClose = callback as ((...values: unknown[]) => void) | undefined;
    const { ok = "OK", cancel = "Cancel" } = options;
    const sources: unknown[] = list.map(([, value]) => value);
    const drafts = sources.map((source) => ownVariable(valueOf(source) ?? ""));
    const controls: ValueHandle<unknown>[] = [];
    const values = (): unknown[] => drafts.map((draft) => draft.value);

    const accept = (): unknown => {
      if (!validate(form)) return undefined;
      const accepted = values();
      batch(() =>
        sources.forEach((source, at) => {
          if (isVariable(source)) source.value = accepted[at];
          else if (!isBindable(source)) sources[at] = accepted[at];
        }),
      );
      return onClose?.(...accepted);
    };
    const reject = (): unknown => {
      controls.forEach((control, at) => {
        const original = valueOf(sources[at]) ?? "";
        // An entry may hold text that never reached its number.
        Object.assign(control, typeof original === "number" ? { text: original } : { value: original });
      });
      validate(form);
      return onClose?.();
    };
    const addField = ([caption, source]: FieldList[number], at: number): void => {
      const control = addCaptionedRow(caption, () => addControl(drafts[at], { name: caption }));
      widgetOf(control).follow<unknown>("source", source, (value) => {
        drafts[at]!.value = value ?? "";
        if (!host?.isAccepting) originals.delete(source);
      });
      controls.push(control);
    };

    const form = addBox("vertical", { props: { spacing: 12 }, accepts: { ok: "once", cancel: "once" }, options });
    const host = formHosts.get(form.root);
    /** What each variable held before the dialog's first OK, unless the app has written it since. */
    const originals = new Map<unknown, unknown>();
    buildInside(form, () => table(() => list.forEach(addField)));
    if (host) {
      let isAccepted = false;
      const acceptHosted = (): unknown => {
        isAccepted = true;
        for (const source of sources) if (!originals.has(source)) originals.set(source, valueOf(source));
        return accept();
      };
      const takeBack = (): void =>
        batch(() => originals.forEach((original, source) => isVariable(source) && (source.value = original)));
      host.forms.add(acceptHosted);
      form.own(() => {
        host.forms.delete(acceptHosted);
        if (!form.root.destroyed || (isAccepted && !host.isUnconfirmed)) return;
        takeBack();
        onClose?.();
      });
    } else {
      setDefaultAction(form, accept);
      buildInside(form, () => addButtonRow(ok, cancel, accept, reject));
    }
    return extendHandle<FieldsHandle<L>>(form, {
      get value() {
        return values() as Required<FieldResults<L>>;
      },
    });
  },
);
