import { isHandle, isSlip, misuse, quote, type Application, type Value } from "@ruiby/kernel";
import { valueOf } from "../binding/two-way.js";

const REMEDY = "For rows of widgets, use each() or table().";

/** Refuses a widget among the cells that show as they are. Those past the last column may hold anything. */
export function refuseWidgetCells(cells: readonly unknown[], columns: Value<readonly unknown[]>, word: string): void {
  const at = cells.findIndex(isHandle);
  if (at >= 0 && at < valueOf<readonly unknown[]>(columns).length)
    throw misuse(`a cell is the widget ${quote(cells[at])}, but rows show values. ${REMEDY}`, word);
}

/** A list of handles serves as a crude inspector, so it stays allowed. */
export function warnOfWidgetCell(cell: unknown, app: Application, word: string): void {
  if (isHandle(cell)) app.warn(`${word}(): a cell is a widget, and shows as its name. ${REMEDY}`);
}

/** A row may have members of the app's own, so only one that has the name and the type of a missing member counts. */
const NEAR_MISSES = [
  { member: "children", aliases: ["child", "childs", "kids"], slips: 2, fits: Array.isArray },
  {
    member: "open",
    aliases: ["opened", "isOpen", "expanded", "oepn", "opne"],
    slips: 1,
    fits: (value: unknown) => typeof value === "boolean",
  },
];

/** Makes the check of one tree's rows. They share their members' names, so each name is compared only once. */
export function nearMissCheck(app: Application): (row: object) => void {
  const missesByKey = new Map<string, typeof NEAR_MISSES>();
  const missesOf = (key: string): typeof NEAR_MISSES => {
    let misses = missesByKey.get(key);
    if (!misses) {
      misses = NEAR_MISSES.filter(({ member, aliases, slips }) => aliases.includes(key) || isSlip(key, member, slips));
      missesByKey.set(key, misses);
    }
    return misses;
  };
  return (row) => {
    for (const key of Object.keys(row)) {
      for (const { member, fits } of missesOf(key)) {
        if (member in row || !fits(Reflect.get(row, key))) continue;
        app.warn(`treeGrid(): a row has the member "${key}", which has no effect. Did you mean "${member}"?`);
      }
    }
  };
}
