import {
  addGroup,
  asWord,
  buildInside,
  checkFunction,
  defineWord,
  isBindable,
  misuse,
  quote,
  type Handle,
  type Value,
  type Widget,
} from "@ruiby/kernel";
import { sameItem } from "../binding/same-item.js";

interface Row<T> {
  item: T;
  readonly group: Widget;
}

/** The items from `start` on, by their keys. Those that come before have the keys that `isTaken` knows. */
function byKey<T>(
  items: readonly T[],
  start: number,
  keyOf: (item: T, index: number) => unknown,
  isTaken: (key: unknown) => boolean,
): Map<unknown, T> {
  const keyed = new Map<unknown, T>();
  items.slice(start).forEach((item: T, index) => {
    const key = keyOf(item, start + index);
    if (key === undefined) throw misuse(`the item ${quote(item)} has no key. Check the key's name.`, "each");
    if (keyed.has(key) || isTaken(key))
      throw misuse(`two items have the key ${quote(key)}. Give each item a key of its own.`, "each");
    keyed.set(key, item);
  });
  return keyed;
}

/** Whether `items` is `start` with more at its end. */
function isLonger(items: readonly unknown[], start: readonly unknown[]): boolean {
  if (items.length <= start.length) return false;
  for (let index = 0; index < start.length; index++) if (items[index] !== start[index]) return false;
  return true;
}

/**
 * Builds a row for each item, and follows the array. `key` is a function or the name of a property. A row whose key
 * stays keeps its widgets, text and focus, wherever it moves. It is built again only if its item's members changed, and
 * even then the user goes on typing or dragging in it.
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
    let shown: T[] = [];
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

    const addRow = (id: unknown, item: T): Row<T> => {
      const row = { item, group: buildInside(list, addGroup) };
      row.group.identity = id;
      rows.set(id, row);
      buildRow(row);
      return row;
    };

    const append = (next: readonly T[]): void => {
      for (const [id, item] of byKey(next, shown.length, keyOf, (taken) => rows.has(taken))) {
        shown.push(item);
        addRow(id, item);
      }
    };

    const update = (next: readonly T[]): void => {
      if (!Array.isArray(next))
        throw misuse(`the items must be an array, or a DynVar of one, not ${quote(next)}.`, "each");
      if (list.children.length === shown.length && isLonger(next, shown)) return append(next);
      const keyed = byKey(next, 0, keyOf, () => false);
      shown = [...keyed.values()];
      const gone = [...rows].filter(([id, row]) => !keyed.has(id) || row.group.destroyed);
      for (const [id] of gone) rows.delete(id);
      list.destroyChildren(gone.map(([, row]) => row.group));

      const order: Widget[] = [];
      for (const [id, item] of keyed) {
        let row = rows.get(id);
        if (!row) row = addRow(id, item);
        else if (!sameItem(row.item, item)) {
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
