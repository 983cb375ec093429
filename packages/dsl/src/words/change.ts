import {
  addGroup,
  asWord,
  buildInside,
  checkFunction,
  defineWord,
  isBindable,
  misuse,
  quote,
  widgetOf,
  type Builder,
  type Handle,
  type Value,
  type Widget,
} from "@ruiby/kernel";
import { sameItem } from "../binding/same-item.js";
import type { Placed } from "./in-a-box.js";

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

/**
 * Shows what `build` makes while a condition holds, and what `otherwise` makes while it does not. Each change of
 * mind builds anew. The widgets are children of the current container, as if `when` were not there.
 * @example
 * ```ts
 * const signedIn = new DynVar(false);
 * sloti(checkButton("Signed in", signedIn));
 * when(signedIn, () => label("Welcome back"), () => label("Please sign in"));
 * ```
 */
export const when = defineWord("when", (condition: Value<unknown>, build: Builder, otherwise?: Builder): Handle => {
  if (typeof condition === "function")
    throw misuse("the condition is a function, which is always true. Pass a DynVar, or computed(fn).");
  checkFunction(build, "the builder");
  if (otherwise !== undefined) checkFunction(otherwise, "the second builder");
  const group = addGroup();
  let shown: boolean | undefined;
  group.follow("condition", condition, (value) => {
    if (Boolean(value) === shown) return;
    shown = Boolean(value);
    group.clear();
    const chosen = shown ? build : otherwise;
    if (chosen) asWord("when", () => buildInside(group, chosen));
  });
  return group.handle;
});

interface Row<T> {
  item: T;
  readonly group: Widget;
}

function byKey<T>(items: readonly T[], keyOf: (item: T, index: number) => unknown): Map<unknown, T> {
  if (!Array.isArray(items))
    throw misuse(`the items must be an array, or a DynVar of one, not ${quote(items)}.`, "each");
  const keyed = new Map<unknown, T>();
  items.forEach((item: T, index) => {
    const key = keyOf(item, index);
    if (key === undefined) throw misuse(`the item ${quote(item)} has no key. Check the key's name.`, "each");
    if (keyed.has(key)) throw misuse(`two items have the key ${quote(key)}. Give each item a key of its own.`, "each");
    keyed.set(key, item);
  });
  return keyed;
}

/**
 * Builds a row for each item, and follows the array. `key` is a function or the name of a property. A row whose key
 * stays keeps its widgets, text and focus, wherever it moves; it is built again only if its item's members changed.
 * @example
 * ```ts
 * const people = new DynVar([{ id: 1, name: "Ada" }, { id: 2, name: "Grace" }]);
 * each(people, (person) => person.id, (person) => labeli(person.name));
 * ```
 */
export const each = defineWord(
  "each",
  <T>(
    items: Value<readonly T[]>,
    key: ((item: T, index: number) => unknown) | (keyof T & string),
    build: (item: T) => void,
  ): Handle => {
    if (typeof key !== "string") checkFunction(key, "the key");
    checkFunction(build, "the builder");
    const keyOf = typeof key === "string" ? (item: T): unknown => item[key] : key;
    const list = addGroup();
    const rows = new Map<unknown, Row<T>>();
    let isFirst = true;

    const buildRow = ({ group, item }: Row<T>): void => {
      try {
        buildInside(group, () => build(item));
      } catch (error) {
        if (isFirst || !isBindable(items)) throw error;
        // One bad item must not leave the other rows stale.
        list.app.report(error);
      }
    };

    const update = (next: readonly T[]): void => {
      const keyed = byKey(next, keyOf);
      const gone = [...rows].filter(([id, row]) => !keyed.has(id) || row.group.destroyed);
      for (const [id] of gone) rows.delete(id);
      list.destroyChildren(gone.map(([, row]) => row.group));

      const order: Widget[] = [];
      for (const [id, item] of keyed) {
        let row = rows.get(id);
        if (!row) {
          rows.set(id, (row = { item, group: buildInside(list, addGroup) }));
          buildRow(row);
        } else if (!sameItem(row.item, item)) {
          row.item = item;
          row.group.clear();
          buildRow(row);
        }
        order.push(row.group);
      }
      if (order.some((group, index) => group !== list.children[index])) list.reorder(order);
    };

    list.follow<readonly T[]>("items", items, (next) => asWord("each", () => update(next)));
    isFirst = false;
    return list.handle;
  },
);
