import type { Painter } from "@ruiby/kernel";
import { areFinite } from "./arguments.js";
import type { Space } from "./space.js";

/** Builds a free path. A step with a coordinate that is not finite leaves a gap. */
export interface PathBuilder {
  moveTo(x: number, y: number): this;
  lineTo(x: number, y: number): this;
  /** A cubic curve, with two control points. */
  curveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): this;
  /** A quadratic curve, with one control point. */
  quadTo(x1: number, y1: number, x: number, y: number): this;
  /** A line to the start of an arc, and that arc. It runs anticlockwise when `end` is below `start`. */
  arc(x: number, y: number, radius: number, start: number, end: number): this;
  /** A closed rectangle of its own, with round corners if it has a `radius`. */
  rect(x: number, y: number, width: number, height: number, radius?: number): this;
  close(): this;
}

/** What a path is played into. */
export type PathSink = Pick<Painter, "moveTo" | "lineTo" | "curveTo" | "arc" | "rect" | "closePath">;

export const TURN: number = 2 * Math.PI;

type Step = (sink: PathSink) => void;

/** Differences of coordinates this large are still finite. */
const FARTHEST = 1e300;
/** In pixels: enough for cairo's fixed point to tell two places apart. */
const DOT_LENGTH = 0.02;
const near = (value: number): number => Math.min(FARTHEST, Math.max(-FARTHEST, value));

/** A path in the painter's coordinates, with only finite numbers in it. */
export class Path implements PathBuilder {
  /** The largest distance from the origin along an axis. */
  extent: number = 0;
  readonly #steps: Step[] = [];
  /** Where the pen is and where its subpath began, in the caller's coordinates. NaN while it is lifted. */
  #x = NaN;
  #y = NaN;
  #startX = NaN;
  #startY = NaN;
  /** Set while the subpath has not left its first point. */
  #spot: { isDot: boolean } | undefined;

  constructor(
    private readonly space: Space,
    private readonly caller: string,
  ) {}

  get isEmpty(): boolean {
    return this.#steps.length === 0;
  }

  play(sink: PathSink): void {
    for (const step of this.#steps) step(sink);
  }

  moveTo(x: number, y: number): this {
    if (!areFinite(this.caller, x, y)) return this.#penAt(NaN, NaN);
    const [toX, toY] = [this.#placeX(x), this.#placeY(y)];
    const spot = { isDot: false };
    // A line of no length has caps in cairo and none in Skia, so it gets a length that cannot be seen.
    this.#steps.push((sink) => {
      sink.moveTo(toX, toY);
      if (spot.isDot) sink.lineTo(toX + DOT_LENGTH / this.space.zoom, toY);
    });
    this.#startX = x;
    this.#startY = y;
    this.#spot = spot;
    return this.#penAt(x, y);
  }

  lineTo(x: number, y: number): this {
    if (this.#isLifted || !areFinite(this.caller, x, y)) return this.moveTo(x, y);
    if (this.#spot && x === this.#x && y === this.#y) {
      this.#spot.isDot = true;
      return this;
    }
    const [toX, toY] = [this.#placeX(x), this.#placeY(y)];
    this.#extend((sink) => sink.lineTo(toX, toY));
    return this.#penAt(x, y);
  }

  curveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): this {
    if (!areFinite(this.caller, x1, y1, x2, y2, x, y) || this.#isLifted) return this.moveTo(x, y);
    const to = [
      this.#placeX(x1),
      this.#placeY(y1),
      this.#placeX(x2),
      this.#placeY(y2),
      this.#placeX(x),
      this.#placeY(y),
    ] as const;
    this.#extend((sink) => sink.curveTo(...to));
    return this.#penAt(x, y);
  }

  quadTo(x1: number, y1: number, x: number, y: number): this {
    if (!areFinite(this.caller, x1, y1, x, y)) return this.moveTo(x, y);
    const toward = (from: number, control: number): number => from / 3 + (control / 3) * 2;
    return this.curveTo(toward(this.#x, x1), toward(this.#y, y1), toward(x, x1), toward(y, y1), x, y);
  }

  arc(x: number, y: number, radius: number, start: number, end: number): this {
    if (!areFinite(this.caller, x, y, radius, start, end) || radius < 0) return this.#penAt(NaN, NaN);
    const from = start % TURN;
    const to = from + Math.max(-TURN, Math.min(TURN, end - start));
    const r = near(radius);
    if (this.#isLifted) {
      [this.#startX, this.#startY] = [x + r * Math.cos(from), y + r * Math.sin(from)];
      // An arc starts a subpath by itself only when it comes first.
      if (!this.isEmpty) this.moveTo(this.#startX, this.#startY);
    }
    const [atX, atY] = [this.#placeX(x), this.#placeY(y)];
    this.extent = Math.max(this.extent, Math.abs(atX) + r, Math.abs(atY) + r);
    this.#extend((sink) => sink.arc(atX, atY, r, from, to));
    return this.#penAt(x + r * Math.cos(to), y + r * Math.sin(to));
  }

  rect(x: number, y: number, width: number, height: number, radius: number = 0): this {
    if (!areFinite(this.caller, x, y, width, height)) return this.#penAt(NaN, NaN);
    const [left, right] = [Math.min(x, near(x + width)), Math.max(x, near(x + width))];
    const [top, bottom] = [Math.min(y, near(y + height)), Math.max(y, near(y + height))];
    const r = Math.min(radius, (right - left) / 2, (bottom - top) / 2);
    this.#penAt(NaN, NaN);
    if (r > 0) {
      this.arc(left + r, top + r, r, TURN / 2, TURN * 0.75).arc(right - r, top + r, r, TURN * 0.75, TURN);
      this.arc(right - r, bottom - r, r, 0, TURN / 4).arc(left + r, bottom - r, r, TURN / 4, TURN / 2);
      this.close();
    } else {
      const [x0, y0, x1, y1] = [this.#placeX(left), this.#placeY(top), this.#placeX(right), this.#placeY(bottom)];
      // A far corner would swallow the near one's digits in a width.
      if (this.extent > 1e9)
        this.moveTo(left, top).lineTo(right, top).lineTo(right, bottom).lineTo(left, bottom).close();
      else this.#steps.push((sink) => sink.rect(x0, y0, x1 - x0, y1 - y0));
    }
    return this.#penAt(NaN, NaN);
  }

  close(): this {
    if (this.#isLifted) return this;
    this.#steps.push((sink) => sink.closePath());
    return this.#penAt(this.#startX, this.#startY);
  }

  get #isLifted(): boolean {
    return Number.isNaN(this.#x);
  }

  #extend(step: Step): void {
    if (this.#spot) this.#spot.isDot = false;
    this.#spot = undefined;
    this.#steps.push(step);
  }

  #penAt(x: number, y: number): this {
    this.#x = x;
    this.#y = y;
    return this;
  }

  #placeX(x: number): number {
    return this.#include(x + this.space.dx);
  }

  #placeY(y: number): number {
    return this.#include(y + this.space.dy);
  }

  #include(coordinate: number): number {
    this.extent = Math.max(this.extent, Math.abs(coordinate));
    return near(coordinate);
  }
}
