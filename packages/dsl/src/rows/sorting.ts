import { parseNumber, toText } from "@ruiby/kernel";

/** Numbers and dates come first, then texts, then empty cells. */
type SortKey = number | string | undefined;

let collator: Intl.Collator | undefined;

function keyOf(cell: unknown): SortKey {
  if (typeof cell === "number" || typeof cell === "bigint" || cell instanceof Date) {
    return Number.isNaN(Number(cell)) ? undefined : Number(cell);
  }
  const text = toText(cell);
  return text === "" ? undefined : (parseNumber(text) ?? parseNumber(text, 0) ?? text);
}

function compare(a: number | string, b: number | string): number {
  if (typeof a === "number") return typeof b === "number" ? Number(a > b) - Number(a < b) : -1;
  // A fixed locale, so that the order is the same on every machine.
  return typeof b === "number" ? 1 : (collator ??= new Intl.Collator("en", { numeric: true })).compare(a, b);
}

/** Puts positions in the order of their cells. Equal cells keep their order, and empty ones come last both ways. */
export function sortPositions(
  positions: readonly number[],
  cellAt: (position: number) => unknown,
  descending: boolean,
): number[] {
  const sign = descending ? -1 : 1;
  return positions
    .map((position) => ({ position, key: keyOf(cellAt(position)) }))
    .sort(({ key: a }, { key: b }) =>
      a === undefined || b === undefined ? Number(a === undefined) - Number(b === undefined) : sign * compare(a, b),
    )
    .map(({ position }) => position);
}
