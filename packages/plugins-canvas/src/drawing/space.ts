import type { Size } from "@ruiby/kernel";

/** A rectangle by its edges. */
export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** How far from the origin, in pixels, cairo's fixed point and Skia's single precision both still draw true. */
export const REACH: number = 30_000;

const LARGEST_ZOOM = 1e6;
const SMALLEST_AREA = 1e-10;

type Matrix = readonly [a: number, b: number, c: number, d: number];

/**
 * The coordinates that a draw function works in. The painter is given only its rotations and scales. Translations are
 * added to each point here, in double precision, so that a drawing may be moved by any distance.
 */
export class Space {
  /** The most pixels that one unit covers. */
  readonly zoom: number;
  readonly #area: number;

  constructor(
    private readonly size: Size,
    readonly dx: number = 0,
    readonly dy: number = 0,
    private readonly matrix: Matrix = [1, 0, 0, 1],
  ) {
    const [a, b, c, d] = matrix;
    this.zoom = Math.max(Math.hypot(a, b), Math.hypot(c, d));
    this.#area = a * d - b * c;
  }

  /** False when it is collapsed or not finite, which would put a cairo context into an error state for good. */
  get isDrawable(): boolean {
    return Number.isFinite(this.dx + this.dy) && this.zoom <= LARGEST_ZOOM && Math.abs(this.#area) >= SMALLEST_AREA;
  }

  translated(x: number, y: number): Space {
    return new Space(this.size, this.dx + x, this.dy + y, this.matrix);
  }

  scaled(x: number, y: number): Space {
    const [a, b, c, d] = this.matrix;
    return new Space(this.size, this.dx / x, this.dy / y, [a * x, b * x, c * y, d * y]);
  }

  rotated(angle: number): Space {
    const [a, b, c, d] = this.matrix;
    const { dx, dy } = this;
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const matrix: Matrix = [a * cos + c * sin, b * cos + d * sin, c * cos - a * sin, d * cos - b * sin];
    return new Space(this.size, dx * cos + dy * sin, dy * cos - dx * sin, matrix);
  }

  /** A box around all that the canvas shows, with `margin` to spare, in the painter's coordinates. */
  view(margin: number): Box {
    const [a, b, c, d] = this.matrix;
    const [width, height] = [this.size.width + 2, this.size.height + 2];
    const corners = [
      [-2, -2],
      [width, -2],
      [-2, height],
      [width, height],
    ] as const;
    const xs = corners.map(([x, y]) => (d * x - c * y) / this.#area);
    const ys = corners.map(([x, y]) => (a * y - b * x) / this.#area);
    return {
      left: Math.min(...xs) - margin,
      top: Math.min(...ys) - margin,
      right: Math.max(...xs) + margin,
      bottom: Math.max(...ys) + margin,
    };
  }
}
