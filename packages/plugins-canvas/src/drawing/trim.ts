import type { XY } from "./arguments.js";
import type { PathSink } from "./path.js";
import type { Box } from "./space.js";

interface Subpath {
  readonly points: XY[];
  isClosed: boolean;
}

const DEEPEST_SPLIT = 48;

const middle = (a: XY, b: XY): XY => [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];

/** Where the segment from `a` to `b` has the value `edge` along `axis`. */
function crossing(a: XY, b: XY, axis: 0 | 1, edge: number): XY {
  const other = axis === 0 ? 1 : 0;
  // Measuring from the nearer end keeps its digits.
  const [from, to] = Math.abs(a[axis] - edge) <= Math.abs(b[axis] - edge) ? [a, b] : [b, a];
  const across = from[other] + (to[other] - from[other]) * ((edge - from[axis]) / (to[axis] - from[axis]));
  return axis === 0 ? [edge, across] : [across, edge];
}

/** One pass of Sutherland and Hodgman's method. What lies beyond the edge becomes a run along it. */
function cut(points: readonly XY[], isClosed: boolean, axis: 0 | 1, edge: number, side: 1 | -1): XY[] {
  const isInside = (point: XY): boolean => (point[axis] - edge) * side >= 0;
  const kept: XY[] = [];
  let previous = isClosed ? points.at(-1) : undefined;
  for (const point of points) {
    if (previous && isInside(previous) !== isInside(point)) kept.push(crossing(previous, point, axis, edge));
    if (isInside(point)) kept.push(point);
    previous = point;
  }
  return kept;
}

/** Turns a path that reaches farther than the backends can draw into lines that look the same inside `view`. */
export class Trimmer implements PathSink {
  readonly #subpaths: Subpath[] = [];

  constructor(
    private readonly view: Box,
    private readonly tolerance: number,
  ) {}

  /** A fill closes every subpath, and that has to be done before the cut. */
  play(sink: PathSink, closeAll: boolean): void {
    const { left, top, right, bottom } = this.view;
    for (const subpath of this.#subpaths) {
      const isClosed = closeAll || subpath.isClosed;
      const across = cut(cut(subpath.points, isClosed, 0, left, 1), isClosed, 0, right, -1);
      const points = cut(cut(across, isClosed, 1, top, 1), isClosed, 1, bottom, -1);
      if (points.length < 2) continue;
      // Rounding among huge numbers may have put a crossing outside again.
      const inside = points.map(([x, y]) => [Math.min(right, Math.max(left, x)), y] as const);
      inside.forEach(([x, y], index) => (index === 0 ? sink.moveTo(x, y) : sink.lineTo(x, y)));
      if (isClosed) sink.closePath();
    }
  }

  moveTo(x: number, y: number): void {
    this.#subpaths.push({ points: [[x, y]], isClosed: false });
  }

  lineTo(x: number, y: number): void {
    this.#points.push([x, y]);
  }

  curveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void {
    const points = this.#points;
    const split = (a: XY, b: XY, c: XY, d: XY, depth: number): void => {
      const bend = (p: XY, q: XY, r: XY): number => Math.hypot(p[0] - 2 * q[0] + r[0], p[1] - 2 * q[1] + r[1]);
      if (this.#isChordEnough(a, d, Math.max(bend(a, b, c), bend(b, c, d)), depth)) return void points.push(d);
      const [ab, bc, cd] = [middle(a, b), middle(b, c), middle(c, d)];
      const [abc, bcd] = [middle(ab, bc), middle(bc, cd)];
      split(a, ab, abc, middle(abc, bcd), depth + 1);
      split(middle(abc, bcd), bcd, cd, d, depth + 1);
    };
    split(points.at(-1)!, [x1, y1], [x2, y2], [x, y], 0);
  }

  arc(x: number, y: number, radius: number, start: number, end: number): void {
    const points = this.#points;
    const at = (angle: number): XY => [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
    const split = (from: number, to: number, depth: number): void => {
      const bulge = 2 * radius * Math.sin((to - from) / 4) ** 2;
      if (depth >= 2 && this.#isChordEnough(at(from), at(to), bulge, depth)) return void points.push(at(to));
      split(from, (from + to) / 2, depth + 1);
      split((from + to) / 2, to, depth + 1);
    };
    points.push(at(start));
    split(start, end, 0);
  }

  rect(x: number, y: number, width: number, height: number): void {
    const [right, bottom] = [x + width, y + height];
    this.#subpaths.push({
      points: [
        [x, y],
        [right, y],
        [right, bottom],
        [x, bottom],
      ],
      isClosed: true,
    });
  }

  closePath(): void {
    const subpath = this.#subpaths.at(-1)!;
    subpath.isClosed = true;
    this.moveTo(...subpath.points[0]!);
  }

  get #points(): XY[] {
    if (this.#subpaths.length === 0) this.#subpaths.push({ points: [], isClosed: false });
    return this.#subpaths.at(-1)!.points;
  }

  /** Whether a curve that strays at most `bulge` from its chord is flat, or cannot be seen. */
  #isChordEnough(a: XY, b: XY, bulge: number, depth: number): boolean {
    const { left, top, right, bottom } = this.view;
    const isBeside = Math.max(a[0], b[0]) + bulge < left || Math.min(a[0], b[0]) - bulge > right;
    const isAboveOrBelow = Math.max(a[1], b[1]) + bulge < top || Math.min(a[1], b[1]) - bulge > bottom;
    return bulge <= this.tolerance || isBeside || isAboveOrBelow || depth >= DEEPEST_SPLIT;
  }
}
