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
