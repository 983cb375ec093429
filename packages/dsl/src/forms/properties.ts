import {
  addWidget,
  buildInside,
  defineWord,
  fixedFlag,
  isBindable,
  isVariable,
  misuse,
  primitives,
  quote,
  toText,
  trailing,
  type Bindable,
  type CommonOptions,
  type Text,
  type Trailing,
  type Value,
  type ValueHandle,
  type Variable,
  type Widget,
} from "@ruiby/kernel";
import { ownVariable } from "../binding/own-variable.js";
import { TwoWay, valueOf } from "../binding/two-way.js";
import { GAP, addBody } from "../boxes/box.js";
import { addLabelPart } from "../labels/labels.js";
import { table } from "../table/table.js";
import { addCaptionedRow, addControl, isEditable } from "./controls.js";

/** The options of `properties`. */
export interface PropertiesOptions extends CommonOptions {
  /** Let the user change the texts, numbers, booleans and dates. */
  edit?: boolean;
}

type Members = Record<string, unknown>;

const entriesOf = (members: Members): [string, unknown][] =>
  members instanceof Map ? [...(members as Map<string, unknown>)] : Object.entries(members);

const memberOf = (members: Members, key: string): unknown => (members instanceof Map ? members.get(key) : members[key]);

function setMember(members: Members, key: string, value: unknown): void {
  if (members instanceof Map) members.set(key, value);
  else members[key] = value;
}

const withMember = (members: Members, key: string, value: unknown): Members =>
  members instanceof Map ? (new Map(members).set(key, value) as object as Members) : { ...members, [key]: value };

/** Two objects with the same shape can be shown by the same widgets. */
function shapeOf(members: [string, unknown][]): unknown[] {
  return members.flatMap(([key, value]) => [key, isBindable(value) ? value : isEditable(value) && typeof value]);
}

/**
 * Shows an object's members, except its methods, in a frame. With `edit`, each change is written at once: to the member if it is a DynVar,
 * as a new object if the whole is a DynVar, and otherwise into the object. A Map keeps the order of keys that are
 * whole numbers, which an object does not.
 * @example
 * ```ts
 * properties("Printer", { model: "LP-200", pages: 1280, duplex: true }, { edit: true }, (printer) => log(printer));
 * ```
 */
export const properties = defineWord(
  "properties",
  <T extends object>(
    title: Value<Text>,
    object: T | Bindable<T>,
    ...args: Trailing<PropertiesOptions, (object: T) => void>
  ): ValueHandle<T> => {
    const [options, onChange] = trailing(args);
    const edits = fixedFlag(options.edit, "edit");
    const init = (frame: Widget): void => {
      addBody(frame, GAP);
      const shown = new Map<string, Variable<unknown>>();
      let shape: unknown[] | undefined;

      const write = (key: string, value: unknown): unknown => {
        const members = held.get();
        if (isBindable(memberOf(members, key))) return onChange?.(members as T);
        if (isBindable(object))
          return held.edit(withMember(members, key, value), (changed) => onChange?.(changed as T));
        setMember(members, key, value);
        return onChange?.(members as T);
      };
      const addMember = ([key, member]: [string, unknown]): void => {
        if (!isBindable(member)) shown.set(key, ownVariable(member));
        const source = shown.get(key) ?? member;
        const canEdit = edits && isEditable(valueOf(source)) && isVariable(source);
        addCaptionedRow(toText(key), () =>
          canEdit
            ? addControl(source, { name: key }, (value) => write(key, value))
            : addLabelPart(source as Value<Text>, { align: "left" }),
        );
      };
      const held: TwoWay<Members> = new TwoWay(frame, object as Value<Members>, (members) => {
        if (typeof members !== "object" || members === null)
          throw misuse(`expected an object, not ${quote(members)}.`, "properties");
        const entries = entriesOf(members).filter(([, member]) => typeof member !== "function");
        const next = shapeOf(entries);
        if (next.length === shape?.length && next.every((part, at) => part === shape![at])) {
          for (const [key, variable] of shown) variable.value = memberOf(members, key);
          return;
        }
        shape = next;
        shown.clear();
        frame.body.clear();
        buildInside(frame.body, () => table(() => entries.forEach(addMember)));
      }).expose();
    };
    return addWidget(primitives.frame, { props: { title }, accepts: { edit: "once" }, options, init })
      .handle as ValueHandle<T>;
  },
);
