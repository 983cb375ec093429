import {
  addWidget,
  defineWord,
  extendHandle,
  misuse,
  primitives,
  quote,
  shownChildren,
  trailing,
  widgetOf,
  type GrownWord,
  type Handle,
  type ScrollProps,
  type Value,
  type Widget,
} from "@ruiby/kernel";
import { BOX_OPTIONS, addBody, fill, type BoxArguments, type BoxHandle, type BoxOptions } from "./box.js";
import type { Placed } from "./in-a-box.js";

/** The options of `scrolled`. */
export interface ScrolledOptions extends BoxOptions {
  /** `false` fits the contents to the width, so that they only scroll up and down. */
  horizontal?: Value<boolean>;
}

/** `ScrolledOptions`, and `follow`. */
export interface FollowingOptions extends ScrolledOptions {
  /** Keep to the bottom as the contents grow. It lets go while the view is scrolled away from there. */
  follow?: Value<boolean>;
}

/** The handle of `scrolled`. */
export interface ScrolledHandle extends Handle<FollowingOptions> {
  /** Scrolls to the top, to the bottom, or as little as shows a widget inside. A view that does not show yet does so when it does. */
  scrollTo(goal: "start" | "end" | Placed): void;
}

/** The type of `scrolled`. */
export type ScrolledWord = GrownWord<
  (width: Value<number>, height: Value<number>, ...args: BoxArguments<FollowingOptions>) => ScrolledHandle,
  (width: Value<number>, height: Value<number>, ...args: BoxArguments<ScrolledOptions>) => BoxHandle
>;

const SCROLLED_OPTIONS = { ...BOX_OPTIONS, horizontal: "prop", follow: "prop" } as const;

/** The scrolled views around a widget, from the innermost out to `view`. */
function viewsAround(widget: Widget, view: Widget): Widget<ScrollProps>[] {
  const views: Widget<ScrollProps>[] = [];
  for (let inner = widget; inner.parent && !inner.primitive.floating; inner = inner.parent) {
    if (inner.parent.kind === "scroll") views.push(inner.parent as Widget<ScrollProps>);
    if (inner.parent === view) return views;
  }
  throw misuse(`cannot scroll to this ${widget.word}(): it is not inside the view.`, view.word);
}

function scrollTo(view: Widget<ScrollProps>, goal: "start" | "end" | Placed): void {
  view.assertAlive("scroll it");
  if (goal === "start" || goal === "end") return view.defer(() => view.set("scrollTo", { goal }));
  if (typeof goal !== "object" || !goal)
    throw misuse(`scrollTo() takes "start", "end" or a widget inside the view, not ${quote(goal)}.`, view.word);
  const target = widgetOf(goal);
  target.assertAlive("scroll to it");
  const views = viewsAround(target, view);
  // A group, such as that of `each`, may get its widgets later in the tick.
  view.defer(() => {
    const first = target.isGroup ? shownChildren(target).find(({ props }) => props.visible) : target;
    if (!first || views[0]!.destroyed) return;
    views.forEach((outer, at) => outer.set("scrollTo", { goal: views[at - 1] ?? first }));
  });
}

/**
 * A stack that scrolls, in a view of at least this width and height.
 * @example
 * ```ts
 * const view = scrolled(200, 90, { follow: true }, () => {
 *   for (let line = 1; line <= 50; line++) labeli(`Line ${line}`);
 * });
 * buttoni("To the top", () => view.scrollTo("start"));
 * ```
 */
export const scrolled: ScrolledWord = defineWord(
  "scrolled",
  (width: Value<number>, height: Value<number>, ...args: BoxArguments<FollowingOptions>): ScrolledHandle => {
    const [options, build] = trailing(args);
    const view = addWidget(primitives.scroll, {
      accepts: SCROLLED_OPTIONS,
      options: { width, height, ...options },
      init: (made) => addBody(made, 0),
    });
    const handle = extendHandle<ScrolledHandle>(view, { scrollTo: (goal) => scrollTo(view, goal) });
    fill(view, build);
    return handle;
  },
);
