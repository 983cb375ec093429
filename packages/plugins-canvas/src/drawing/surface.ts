import {
  RuibyError,
  checked,
  formatColor,
  misuse,
  prop,
  quote,
  type Painter,
  type Size,
  type StrokeStyle,
} from "@ruiby/kernel";
import { checkCallback } from "./arguments.js";
import type { LineCache } from "./line-cache.js";
import { toPaint, type Ink } from "./paint.js";
import { Path } from "./path.js";
import { REACH, Space } from "./space.js";
import { Trimmer } from "./trim.js";

/** How a shape is painted. With neither `fill` nor `stroke`, it is outlined in the text colour. */
export interface ShapeStyle {
  fill?: Ink;
  stroke?: Ink;
  /** Of the outline. 1 by default. */
  width?: number;
  /** Lengths of dash and gap in turn. */
  dash?: readonly number[];
  /** The ends of lines. "butt" by default. */
  cap?: StrokeStyle["cap"];
  /** Their corners. "miter" by default. */
  join?: StrokeStyle["join"];
}

export const SHAPE_OPTIONS: readonly string[] = ["fill", "stroke", "width", "dash", "cap", "join"];

const CAPS = prop.choice("butt", "round", "square");
const JOINS = prop.choice("miter", "round", "bevel");
const SOLID: readonly number[] = [];
const WIDEST_LINE = 4000;
/** With the miter limit of 10, a corner reaches five widths from its point. */
const CORNER_REACH = 5;
const FLATNESS = 0.05;

/** A painter for the length of one frame, which passes on only what all backends draw alike. */
export class Surface {
  space: Space;
  readonly foreground: string;
  #painter: Painter | undefined;

  constructor(
    painter: Painter,
    size: Size,
    readonly lines: LineCache,
  ) {
    this.#painter = painter;
    this.space = new Space(size);
    this.foreground = formatColor(painter.foreground);
  }

  get painter(): Painter {
    if (this.#painter) return this.#painter;
    throw new RuibyError(
      "A canvas's g works only while draw() runs. Change a DynVar or call redraw(), and draw there.",
    );
  }

  close(): void {
    this.#painter = undefined;
  }

  path(caller: string): Path {
    return new Path(this.space, caller);
  }

  paint(path: Path, style: ShapeStyle, caller: string): void {
    const { painter, space } = this;
    const fill = style.fill ? toPaint(style.fill, space, caller) : undefined;
    const outline = style.stroke ?? (fill ? undefined : this.foreground);
    const stroke = outline ? toPaint(outline, space, caller) : undefined;
    const pen = stroke && this.#pen(style, caller);
    if (path.isEmpty) return;
    if (fill) {
      this.#trace(path, 0, true);
      painter.fill(fill);
    }
    if (!pen) return;
    if (!fill || this.#isFar(path)) this.#trace(path, pen.width * CORNER_REACH, false);
    painter.stroke(stroke, pen);
  }

  /** Runs `draw` in another space, which `enter` brings the painter into. */
  within(space: Space, enter: ((painter: Painter) => void) | undefined, draw: () => void, caller: string): void {
    checkCallback(caller, draw);
    if (!space.isDrawable) return;
    const { painter, space: outer } = this;
    if (enter) painter.save();
    try {
      this.space = space;
      enter?.(painter);
      draw();
    } finally {
      this.space = outer;
      if (enter) painter.restore();
    }
  }

  clip(path: Path, draw: () => void): void {
    const enter = (painter: Painter): void => {
      this.#trace(path, 0, true);
      // An empty path clips everything away in cairo, and nothing in some versions of Skia.
      painter.rect(-4 / this.space.zoom, -4 / this.space.zoom, 0, 0);
      painter.clip();
    };
    this.within(this.space, enter, draw, "clip");
  }

  #isFar(path: Path): boolean {
    return path.extent * this.space.zoom > REACH;
  }

  #trace(path: Path, margin: number, isArea: boolean): void {
    const { painter, space } = this;
    painter.beginPath();
    if (!this.#isFar(path)) return path.play(painter);
    const trimmer = new Trimmer(space.view(margin), FLATNESS / space.zoom);
    path.play(trimmer);
    trimmer.play(painter, isArea);
  }

  #pen({ width = 1, dash = SOLID, cap, join }: ShapeStyle, caller: string): StrokeStyle | undefined {
    if (typeof width !== "number") throw misuse(`"width" must be a number, not ${quote(width)}.`, caller);
    if (!Array.isArray(dash)) throw misuse(`"dash" must be an array such as [4, 2], not ${quote(dash)}.`, caller);
    const { zoom } = this.space;
    if (!(width * zoom > 0.001)) return undefined;
    // Dashes finer than a pixel cannot be seen, and would take seconds to draw.
    const isDashed = dash.every((length: number) => length >= 0) && dash.some((length: number) => length * zoom >= 0.5);
    return {
      width: Math.min(width, WIDEST_LINE / zoom),
      dash: isDashed ? dash.map((length: number) => Math.min(length, (4 * REACH) / zoom)) : SOLID,
      cap: cap === undefined ? "butt" : checked('"cap"', () => CAPS.coerce(cap), caller),
      join: join === undefined ? "miter" : checked('"join"', () => JOINS.coerce(join), caller),
    };
  }
}
