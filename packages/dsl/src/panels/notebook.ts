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
  type GrownWord,
  type TabsEvents,
  type TabsProps,
  type Text,
  type TextHandle,
  type Trailing,
  type Value,
  type ValueHandle,
  type Widget,
} from "@ruiby/kernel";
import { BOX_OPTIONS, GAP, addBox, fill, type BoxArguments, type BoxOptions } from "../boxes/box.js";
import { currentHolder, misplaced } from "../boxes/holder.js";
import { childChoice } from "./child-choice.js";
import { PageClosing, makeClosable } from "./page-closing.js";

/** The options of `notebook`. */
export interface NotebookOptions extends CommonOptions {
  /** The index of the page that shows. It is also the handle's `value`. Unless it is a variable, it follows its page as others come and go. */
  page?: Value<number>;
  /** Called when the user turns to another page. */
  onChange?: (page: number) => void;
}

/** The options of `page`. */
export interface PageOptions extends BoxOptions {
  /**
   * Gives the tab a close button, and is called when the user asks to close it. The page is then removed, unless this
   * gives `false` or a promise of it, fails, or has removed or hidden the page itself.
   */
  onClose?: () => unknown;
}

/** The type of `page`. */
export type PageWord = GrownWord<
  (title: Value<Text>, ...args: BoxArguments<PageOptions>) => TextHandle<BoxOptions>,
  (title: Value<Text>, ...args: BoxArguments) => TextHandle<BoxOptions>
>;

const PAGE_OPTIONS = { ...BOX_OPTIONS, onClose: "once" } as const;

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
    const show = (index: number): number => {
      tabs.set("index", nearestVisible(pages(), index));
      return tabs.props.index;
    };
    const current = childChoice(tabs, options.page ?? 0, pages, show, () => closing.hasClosed);
    const closing: PageClosing = new PageClosing(tabs, () => current.get());
    tabs.admit = () => {
      if (currentWord() !== "page") throw misuse("a notebook() holds only pages. Put this inside page(title, …).");
    };
    tabs.on("change", (index) => {
      closing.turnedTo(index);
      return current.edit(index, onChange);
    });
  };
  const tabs = addWidget(primitives.tabs, { accepts: { page: "once", onChange: "once" }, options, init });
  return fill(tabs, build) as ValueHandle<number>;
});

/**
 * A stack that is one page of a `notebook`. The handle's `text` is its title.
 * @example
 * ```ts
 * const unread = new DynVar(3);
 * notebook(() => {
 *   page(unread.map((count) => `Inbox (${count})`), () => label("Your mail"));
 *   page("Draft", { onClose: () => ask("Discard the draft?") }, () => textArea("Dear Ada,"));
 * });
 * ```
 */
export const page: PageWord = defineWord("page", (title: Value<Text>, ...args: BoxArguments<PageOptions>) => {
  if (currentHolder().kind !== "tabs") throw misplaced("notebook()", title);
  const [options, build] = trailing(args);
  const onClose = checkCallback(options.onClose, "onClose");
  const init = (box: Widget): void => {
    if (onClose) makeClosable(box, onClose);
    const show = (text: unknown): void => box.place({ title: toText(text) });
    box.follow("title", title, show);
    box.accessors = { text: { get: () => box.placement.title, set: show } };
  };
  return fill(
    addBox("vertical", { props: { padding: GAP }, accepts: PAGE_OPTIONS, options, init }),
    build,
  ) as TextHandle<BoxOptions>;
});
