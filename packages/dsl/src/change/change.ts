import { buildInside, checkFunction, defineWord, misuse, widgetOf, type Builder, type Widget } from "@ruiby/kernel";
import type { Placed } from "../boxes/in-a-box.js";

function bodyOf(container: Placed): Widget {
  const widget = widgetOf(container);
  widget.assertAlive("change its children");
  if (!widget.primitive.capacity)
    throw misuse(`${widget.word}() cannot hold other widgets. Give it a container, such as a stack().`);
  return widget.body;
}

/**
 * Builds more widgets at the end of a container. This is how a handler or a timer adds widgets.
 * @example
 * ```ts
 * buttoni("Add a line", () => appendTo(lines, () => labeli("One more")));
 * const lines = stack(() => labeli("The first line"));
 * ```
 */
export const appendTo = defineWord("appendTo", (container: Placed, build: Builder): void => {
  buildInside(bodyOf(container), build);
});

/**
 * Destroys a container's children, and ends the timers, bindings and components that were made in it.
 * @example
 * ```ts
 * const notes = stack(() => label("Soon gone"));
 * buttoni("Clear", () => clear(notes));
 * ```
 */
export const clear = defineWord("clear", (container: Placed): void => bodyOf(container).clear());

/**
 * Clears a container, and builds new contents in it.
 * @example
 * ```ts
 * const view = stack(() => label("Step 1"));
 * buttoni("Next", () => clearAppendTo(view, () => label("Step 2")));
 * ```
 */
export const clearAppendTo = defineWord("clearAppendTo", (container: Placed, build: Builder): void => {
  checkFunction(build, "the builder");
  const body = bodyOf(container);
  body.clear();
  buildInside(body, build);
});

function buildBeside(sibling: Placed, offset: 0 | 1, build: Builder): void {
  const widget = widgetOf(sibling);
  widget.assertAlive("build beside it");
  const { parent } = widget;
  if (!parent) throw misuse("a window has no neighbours. Use appendTo(window, …) to add to its body.");
  buildInside(parent, build, parent.children[parent.children.indexOf(widget) + offset]);
}

/**
 * Builds widgets just before another.
 * @example
 * ```ts
 * const add = buttoni("Add above", () => slotAppendBefore(add, () => labeli("New")));
 * ```
 */
export const slotAppendBefore = defineWord("slotAppendBefore", (sibling: Placed, build: Builder): void =>
  buildBeside(sibling, 0, build),
);

/**
 * Builds widgets just after another.
 * @example
 * ```ts
 * const add = buttoni("Add below", () => slotAppendAfter(add, () => labeli("New")));
 * ```
 */
export const slotAppendAfter = defineWord("slotAppendAfter", (sibling: Placed, build: Builder): void =>
  buildBeside(sibling, 1, build),
);

/**
 * Destroys a widget or a component, with all that is inside it.
 * @example
 * ```ts
 * const hint = buttoni("Dismiss this", () => remove(hint));
 * ```
 */
export const remove = defineWord("remove", (placed: Placed): void => {
  const widget = widgetOf(placed);
  widget.assertAlive("remove it");
  widget.destroy();
});
