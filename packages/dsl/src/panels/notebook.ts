import {
  addWidget,
  checkCallback,
  currentWord,
  defineWord,
  misuse,
  primitives,
  shownChildren,
  toText,
  trailing,
  type Builder,
  type CommonOptions,
  type TabsEvents,
  type TabsProps,
  type Text,
  type TextHandle,
  type Trailing,
  type Value,
  type ValueHandle,
  type Widget,
} from "@ruiby/kernel";
import { GAP, addBox, fill, type BoxArguments, type BoxOptions } from "../boxes/box.js";
import { currentHolder, misplaced } from "../boxes/holder.js";
import { childChoice } from "./child-choice.js";

/** The options of `notebook`. */
export interface NotebookOptions extends CommonOptions {
  /** The index of the page that shows. It is also the handle's `value`. Unless it is a variable, it follows its page as others come and go. */
  page?: Value<number>;
  /** Called when the user turns to another page. */
  onChange?: (page: number) => void;
}

/** A page that is hidden gives way to the next that is not, or else to the last such. */
function nearestVisible(pages: readonly Widget[], index: number): number {
  const wanted = Math.max(0, Math.min(index, pages.length - 1));
  if (pages[wanted]?.props.visible !== false) return wanted;
  const visible = pages.flatMap(({ props }, at) => (props.visible ? [at] : []));
  return visible.find((at) => at > wanted) ?? visible.at(-1) ?? wanted;
}

/**
 * Shows one `page` at a time, under a row of tabs.
 * @example
 * ```ts
 * notebook({ page: new DynVar(1) }, () => {
 *   page("General", () => label("The first page"));
 *   page("Advanced", () => label("The second page"));
 * });
 * ```
 */
export const notebook = defineWord("notebook", (...args: Trailing<NotebookOptions, Builder>): ValueHandle<number> => {
  const [options, build] = trailing(args);
  const onChange = checkCallback(options.onChange, "onChange");
  const init = (tabs: Widget<TabsProps, TabsEvents>): void => {
    const pages = (): Widget[] => shownChildren(tabs);
    const current = childChoice(tabs, options.page ?? 0, pages, (index) => {
      tabs.set("index", nearestVisible(pages(), index));
      return tabs.props.index;
    });
    tabs.admit = () => {
      if (currentWord() !== "page") throw misuse("a notebook() holds only pages. Put this inside page(title, …).");
    };
    tabs.on("change", (index) => current.edit(index, onChange));
  };
  const tabs = addWidget(primitives.tabs, { accepts: { page: "once", onChange: "once" }, options, init });
  return fill(tabs, build) as ValueHandle<number>;
});

/**
 * A stack that is one page of a `notebook`. The handle's `text` is its title.
 * @example
 * ```ts
 * const unread = new DynVar(3);
 * notebook(() => page(unread.map((count) => `Inbox (${count})`), () => label("Your mail")));
 * ```
 */
export const page = defineWord("page", (title: Value<Text>, ...args: BoxArguments): TextHandle<BoxOptions> => {
  if (currentHolder().kind !== "tabs") throw misplaced("notebook()", title);
  const [options, build] = trailing(args);
  const init = (box: Widget): void => {
    const show = (text: unknown): void => box.place({ title: toText(text) });
    box.follow("title", title, show);
    box.accessors = { text: { get: () => box.placement.title, set: show } };
  };
  return fill(addBox("vertical", { props: { padding: GAP }, options, init }), build) as TextHandle<BoxOptions>;
});
