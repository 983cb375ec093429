import { checked, misuse, parseColor, quote, type Color, type GradientStop, type Paint } from "@ruiby/kernel";
import { areFinite, checkList, checkPoint, clamp, type XY } from "./arguments.js";
import type { Space } from "./space.js";

/** A place along a gradient, from 0 to 1, and the CSS colour there. */
export type Stop = readonly [offset: number, color: string];

const PAINT: unique symbol = Symbol("paint");

/** What `linearGradient` and `radialGradient` return. Its points are in the coordinates of the shape that it paints. */
export interface Gradient {
  readonly [PAINT]: Paint;
}

/** A CSS colour or a gradient. */
export type Ink = string | Gradient;

const NOTHING: Color = { r: 0, g: 0, b: 0, a: 0 };
const FARTHEST = 1e9;

function toStops(caller: string, stops: readonly Stop[]): GradientStop[] {
  if (checkList(caller, stops, "[offset, colour]").length === 0) throw misuse("needs at least one stop.", caller);
  const sorted = stops
    .map((stop) => {
      if (typeof stop?.[0] !== "number") throw misuse(`a stop is [offset, colour], not ${quote(stop)}.`, caller);
      return { offset: clamp(stop[0] || 0, 0, 1), color: checked("stop", () => parseColor(stop[1]), caller) };
    })
    .sort((a, b) => a.offset - b.offset);
  // "transparent" is black, and the backends would fade through grey. It takes its neighbours' hues, as in CSS.
  return sorted.flatMap((stop, index) => {
    const neighbours = [sorted[index - 1], sorted[index + 1]].filter((other) => other !== undefined);
    if (stop.color.a > 0 || neighbours.length === 0) return [stop];
    return neighbours.map(({ color }) => ({ offset: stop.offset, color: { ...color, a: 0 } }));
  });
}

/** A blend of colours along the line from one point to another. The end colours extend beyond it. */
export function linearGradient(from: XY, to: XY, stops: readonly Stop[]): Gradient {
  const caller = "linearGradient";
  const [[x0, y0], [x1, y1], parsed] = [checkPoint(caller, from), checkPoint(caller, to), toStops(caller, stops)];
  if (!areFinite(caller, x0, y0, x1, y1)) return { [PAINT]: NOTHING };
  return { [PAINT]: { kind: "linear", from: { x: x0, y: y0 }, to: { x: x1, y: y1 }, stops: parsed } };
}

/** A blend of colours from a centre out to a radius. The last colour extends beyond it. */
export function radialGradient(center: XY, radius: number, stops: readonly Stop[]): Gradient {
  const caller = "radialGradient";
  const [[x, y], parsed] = [checkPoint(caller, center), toStops(caller, stops)];
  if (!areFinite(caller, x, y, radius)) return { [PAINT]: NOTHING };
  return { [PAINT]: { kind: "radial", center: { x, y }, radius, stops: parsed } };
}

export function isGradient(value: unknown): value is Gradient {
  return typeof value === "object" && value !== null && PAINT in value;
}

/** An ink as the painter takes it. The backends disagree about gradients of no length, so those become a colour. */
export function toPaint(ink: Ink, space: Space, caller: string): Paint {
  if (!isGradient(ink)) return checked("colour", () => parseColor(ink), caller);
  const paint = ink[PAINT];
  if (!("kind" in paint)) return paint;
  const limit = FARTHEST / space.zoom;
  const place = ({ x, y }: { x: number; y: number }): { x: number; y: number } => ({
    x: clamp(x + space.dx, -limit, limit),
    y: clamp(y + space.dy, -limit, limit),
  });
  const placed: Paint =
    paint.kind === "linear"
      ? { ...paint, from: place(paint.from), to: place(paint.to) }
      : { ...paint, center: place(paint.center), radius: Math.min(paint.radius, limit) };
  const length =
    placed.kind === "linear" ? Math.hypot(placed.to.x - placed.from.x, placed.to.y - placed.from.y) : placed.radius;
  return length * space.zoom < 0.01 || paint.stops.length === 1 ? paint.stops.at(-1)!.color : placed;
}
