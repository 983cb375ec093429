import { RuibyError, quote } from "../errors.js";
import { firstThat } from "../layout/item.js";
import { parseColor } from "../values/color.js";
import { checkMembers, parseRange, type TextRange } from "./range.js";

/** How a stretch of text looks. What it leaves out stays as it is beneath. Colours are spelled `rgba(r,g,b,a)`. */
export interface RunStyle {
  readonly fg?: string;
  readonly bg?: string;
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly underline?: boolean;
}

/** A stretch of text with a style. */
export interface StyledRun extends TextRange {
  readonly style: RunStyle;
}

const MEMBERS = ["fg", "bg", "bold", "italic", "underline"] as const;
const MARK_MEMBERS = ["start", "end", ...MEMBERS];

function naming<T>(name: string, parse: () => T): T {
  try {
    return parse();
  } catch (error) {
    throw error instanceof RuibyError ? new RuibyError(`${name}: ${error.message}`) : error;
  }
}

function styleIn(members: Record<string, unknown>): RunStyle {
  const style: Record<string, string | boolean> = {};
  for (const name of MEMBERS) {
    const value = members[name];
    if (value === undefined || value === null) continue;
    if (name === "fg" || name === "bg") {
      const { r, g, b, a } = naming(`"${name}"`, () => parseColor(value));
      style[name] = `rgba(${r},${g},${b},${a})`;
    } else if (typeof value === "boolean") style[name] = value;
    else throw new RuibyError(`"${name}" is ${quote(value)}. Give true or false.`);
  }
  return style;
}

/** Checks the style that an app gave. */
export const parseStyle = (value: unknown): RunStyle => styleIn(checkMembers(value, MEMBERS, '{ fg: "red" }'));

/** Checks the marks that an app gave. `null` and `undefined` stand for none. */
export function parseMarks(value: unknown): StyledRun[] {
  if (value === null || value === undefined) return [];
  if (!Array.isArray(value)) throw new RuibyError(`${quote(value)} is not an array of marks.`);
  // The matches of a search are many and look alike, so they share one style.
  let last: { readonly mark: Record<string, unknown>; readonly style: RunStyle } | undefined;
  return Array.from(value, (mark: Record<string, unknown>, index) =>
    naming(`mark ${index}`, () => {
      const { start, end } = parseRange(mark, MARK_MEMBERS);
      if (!last || MEMBERS.some((name) => mark[name] !== last!.mark[name])) last = { mark, style: styleIn(mark) };
      return { start, end, style: last.style };
    }),
  );
}

/** Runs in order that do not overlap. Where marks do, each member of the style comes from the last that has it. */
export function flatten(marks: readonly StyledRun[]): readonly StyledRun[] {
  if (marks.every(({ start }, at) => at === 0 || marks[at - 1]!.end <= start)) return marks;
  const edges = Float64Array.from(new Set(marks.flatMap(({ start, end }) => [start, end]))).sort();
  const numbers = new Map(Array.from(edges, (edge, number) => [edge, number]));
  const styles = Array.from(edges, (): Record<string, unknown> | undefined => undefined);
  for (const name of MEMBERS) {
    // Each piece points on to one that may still lack this member, so that deep overlaps cost no more than shallow ones.
    const onward = Int32Array.from(edges, (_, number) => number);
    const openFrom = (first: number): number => {
      let piece = first;
      while (onward[piece] !== piece) piece = onward[piece] = onward[onward[piece]!]!;
      return piece;
    };
    for (const { start, end, style } of marks.filter((mark) => name in mark.style).reverse()) {
      for (let piece = openFrom(numbers.get(start)!); edges[piece]! < end; piece = openFrom(piece)) {
        (styles[piece] ??= {})[name] = style[name];
        onward[piece] = piece + 1;
      }
    }
  }
  return styles.flatMap((style, piece) => (style ? [{ start: edges[piece]!, end: edges[piece + 1]!, style }] : []));
}

/** How many items come before the first that passes a test, which all later ones pass too. */
export function countBefore<T>(items: readonly T[], passes: (item: T) => boolean): number {
  return firstThat((at) => passes(items[at]!), 0, items.length);
}

/** Of runs in order, those that reach into a range. */
export function runsIn(runs: readonly StyledRun[], { start, end }: TextRange): readonly StyledRun[] {
  const first = countBefore(runs, (run) => run.end > start);
  return runs.slice(
    first,
    countBefore(runs, (run) => run.start >= end),
  );
}
