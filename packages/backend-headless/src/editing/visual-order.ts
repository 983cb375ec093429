import { characterAt, charactersOf, hasBackward } from "@ruiby/kernel/editing";
import { arrange } from "../text/bidi.js";

/** How a line runs. */
export interface Course {
  readonly rightToLeft: boolean;
  /** Whether a caret between two directions stands with the text that runs from right to left. */
  readonly favoursBackward: boolean;
}

/** The offsets at which the caret can stand in a line, from left to right. */
function stopsIn(line: string, { rightToLeft, favoursBackward }: Course): number[] {
  const characters = Array.from(charactersOf(line));
  const { levels, order } = arrange(
    characters.map(({ segment }) => segment),
    rightToLeft,
  );
  const columns: number[] = [];
  order.forEach((index, column) => (columns[index] = column));
  const base = Number(rightToLeft);
  const edge = (index: number, isTrailing: boolean): number =>
    columns[index]! + Number(isTrailing === (levels[index]! % 2 === 0));
  const xOf = (index: number): number => {
    const [before, after] = [levels[index - 1] ?? base, levels[index] ?? base];
    const keepsToPrevious = before === after ? index > 0 : before < after === (favoursBackward === rightToLeft);
    if (keepsToPrevious) return index === 0 ? base * characters.length : edge(index - 1, true);
    return index === characters.length ? (1 - base) * characters.length : edge(index, false);
  };
  return [...characters.map(({ index }) => index), line.length]
    .map((offset, index) => ({ offset, x: xOf(index) }))
    .sort((a, b) => a.x - b.x)
    .map(({ offset }) => offset);
}

/** The offset that shows next to `offset` in a line, on the left or the right, unless the line ends there. */
export function stepSideways(line: string, course: Course, offset: number, side: 1 | -1): number | undefined {
  if (offset === (side < 0 === course.rightToLeft ? line.length : 0)) return undefined;
  if (!hasBackward(line) && !course.rightToLeft)
    return side < 0 ? characterAt(line, offset - 1)[0] : characterAt(line, offset)[1];
  const stops = stopsIn(line, course);
  return stops[stops.indexOf(offset < line.length ? characterAt(line, offset)[0] : offset) + side];
}

/** Whether `offset` shows further left in a line than `other`. */
export function isLeftOf(line: string, course: Course, offset: number, other: number): boolean {
  if (!hasBackward(line)) return offset < other;
  const stops = stopsIn(line, course);
  return stops.indexOf(offset) < stops.indexOf(other);
}
