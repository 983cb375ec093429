import {
  addWidget,
  asVariant,
  buildCompact,
  buildInside,
  checkCallback,
  defineWord,
  primitives,
  shownChildren,
  trailing,
  type Axis,
  type Builder,
  type Text,
  type TextHandle,
  type ToggleProps,
  type Trailing,
  type Value,
  type ValueHandle,
  type Widget,
} from "@ruiby/kernel";
import { BOX_OPTIONS, addBox, fill, type BoxArguments, type BoxOptions } from "../boxes/box.js";
import { currentAxis, currentHolder, misplaced } from "../boxes/holder.js";
import { button, buttonWith, type ButtonArguments, type ButtonHandle } from "../buttons/buttons.js";
import { childChoice } from "./child-choice.js";

/** The options of an accordion. */
export interface AccordionOptions extends BoxOptions {
  /** The index of the open item, or -1 for none. It is also the handle's `value`. The first is open by default. */
  open?: Value<number>;
  /** Called when the user opens or closes an item. */
  onChange?: (open: number) => void;
}

/** An accordion's `options?, build?`. */
export type AccordionArguments = Trailing<AccordionOptions, Builder>;

const NARROW_GAP = 2;
const choosers = new WeakMap<Widget, (item: Widget, open: boolean) => unknown>();
const headers = new WeakMap<Widget, Widget<ToggleProps>>();

function showItem(item: Widget, isOpen: boolean): void {
  headers.get(item)!.set("checked", isOpen);
  item.body.set("visible", isOpen);
  if (item.placement.expand !== isOpen) item.place({ expand: isOpen });
}

function addAccordion(axis: Axis, args: AccordionArguments): ValueHandle<number, BoxOptions> {
  const [options, build] = trailing(args);
  const onChange = checkCallback(options.onChange, "onChange");
  const init = (box: Widget): void => {
    const items = (): Widget[] => shownChildren(box).filter((child) => headers.has(child));
    const open = childChoice(box, options.open ?? 0, items, (index) => {
      items().forEach((item, at) => showItem(item, at === index));
      return index < items().length ? index : -1;
    });
    choosers.set(box, (item, isOpen) => open.edit(isOpen ? items().indexOf(item) : -1, onChange));
  };
  const box = addBox(axis, {
    props: { spacing: NARROW_GAP },
    accepts: { ...BOX_OPTIONS, open: "once", onChange: "once" },
    options,
    init,
  });
  return fill(box, build) as ValueHandle<number, BoxOptions>;
}

/**
 * A column of `aitem` sections, of which one at most is open.
 * @example
 * ```ts
 * accordion(() => {
 *   aitem("Fruit", () => {
 *     alabel("Apples", () => log("Apples"));
 *     alabel("Pears", () => log("Pears"));
 *   });
 *   aitem("Vegetables", () => alabel("Leeks"));
 * });
 * ```
 */
export const accordion = defineWord(
  "accordion",
  (...args: AccordionArguments): ValueHandle<number, BoxOptions> => addAccordion("vertical", args),
  { functions: "builder" },
);

/**
 * An `accordion` whose sections stand side by side.
 * @example
 * ```ts
 * haccordion(() => {
 *   aitem("Map", () => label("The map"));
 *   aitem("Route", () => label("The route"));
 * });
 * ```
 */
export const haccordion = defineWord("haccordion", (...args: AccordionArguments): ValueHandle<number, BoxOptions> =>
  asVariant(accordion, (...given) => addAccordion("horizontal", given))(...args),
);

/**
 * A section of an accordion: a button, and a stack that it opens.
 * @example
 * ```ts
 * accordion(() => aitem("Network", () => checkButton("Use a proxy")));
 * ```
 */
export const aitem = defineWord("aitem", (text: Value<Text>, ...args: BoxArguments): TextHandle<BoxOptions> => {
  const choose = choosers.get(currentHolder());
  if (!choose) throw misplaced("accordion() or haccordion()", text);
  const [options, build] = trailing(args);
  const init = (item: Widget): void =>
    buildInside(item, () => {
      const header = addWidget(primitives.toggle, { props: { look: "button", text }, expand: false });
      header.on("change", (isOpen) => choose(item, isOpen));
      headers.set(item, header);
      item.body = addBox("vertical", { props: { spacing: NARROW_GAP, padding: NARROW_GAP } });
      item.accessors = { text: { get: () => header.props.text, set: (value) => header.set("text", value) } };
    });
  return fill(addBox(currentAxis(), { props: { spacing: 0 }, options, init }), build) as TextHandle<BoxOptions>;
});

/**
 * A line of an accordion's section that can be clicked.
 * @example
 * ```ts
 * accordion(() => aitem("Reports", () => alabel("Last month", () => log("Last month"))));
 * ```
 */
export const alabel = defineWord("alabel", (text: Value<Text>, ...args: ButtonArguments): ButtonHandle =>
  buildCompact(() => asVariant(button, buttonWith({ flat: true, font: "normal" }))(text, ...args)),
);
