import { carryPositions, findPositions, type Identity } from "./find-positions.js";

/** A row that is followed through new data. Its position is -1 while the data does not have it. */
export interface RowMark<T> {
  item: T;
  position: number;
}

/** Moves a mark from `old` into `items`. Unlike the selection, it never passes to another row that only looks the same. */
function carryMark<T>(mark: RowMark<T>, old: readonly T[], items: readonly T[], identity: Identity<T>): void {
  const { idOf } = identity;
  const isSameAs = (known: T) => (item: T) => Object.is(idOf(item), idOf(known));
  let [position = -1] =
    mark.position < 0
      ? findPositions(items, [mark.item], [], identity)
      : carryPositions(old, items, [mark.position], identity);
  if (position >= 0 && !isSameAs(mark.item)(items[position]!)) {
    const itself = items.findIndex(isSameAs(mark.item));
    if (itself >= 0 || old.some(isSameAs(items[position]!))) position = itself;
  }
  mark.position = position;
  if (position >= 0) mark.item = items[position]!;
}

/** The rows of one widget that are being followed. */
export class RowMarks<T> {
  /** The row whose edit the app is writing. What takes its place is the same row if it `isResult`, whatever its key. */
  written: { readonly mark: RowMark<T>; isResult(item: T): boolean } | undefined;
  readonly #marks = new Set<RowMark<T>>();

  constructor(private readonly identity: Identity<T>) {}

  add(item: T, position: number): RowMark<T> {
    const mark = { item, position };
    this.#marks.add(mark);
    return mark;
  }

  /** Follows a row of other data from now on. */
  adopt(mark: RowMark<T>, old: readonly T[], items: readonly T[]): void {
    carryMark(mark, old, items, this.identity);
    this.#marks.add(mark);
  }

  delete(mark: RowMark<T>): void {
    this.#marks.delete(mark);
  }

  /** The position of the written row, if `items` is `old` with only that one exchanged for another. */
  onlyChangeIn(old: readonly T[], items: readonly T[]): number | undefined {
    const { position = -1, item } = this.written?.mark ?? {};
    if (position < 0 || old.length !== items.length || items[position] === item) return undefined;
    for (let at = 0; at < items.length; at++) if (!Object.is(old[at], items[at]) && at !== position) return undefined;
    const { idOf } = this.identity;
    const now = items[position]!;
    return Object.is(idOf(now), idOf(item!)) || this.written!.isResult(now) ? position : undefined;
  }

  /** Says that the item at a position has been exchanged. */
  replace(position: number, item: T): void {
    for (const mark of this.#marks) if (mark.position === position) mark.item = item;
  }

  /** Moves the marks from `old` into `items`. If the written row is known only by its position, it returns that. */
  carry(old: readonly T[], items: readonly T[]): number | undefined {
    const { position = -1 } = this.written?.mark ?? {};
    const atWritten = [...this.#marks].filter((mark) => mark.position === position);
    for (const mark of this.#marks) carryMark(mark, old, items, this.identity);
    const isLost = position >= 0 && this.written!.mark.position < 0;
    if (!isLost || items.length !== old.length) return undefined;
    if (old.includes(items[position]!) || !this.written!.isResult(items[position]!)) return undefined;
    for (const mark of atWritten) [mark.item, mark.position] = [items[position]!, position];
    return position;
  }
}
