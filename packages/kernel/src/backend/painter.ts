import type { Color } from "../values/color.js";
import type { Font } from "../values/font.js";
import type { Point, Rect, Size } from "../values/geometry.js";
import type { ImageSource } from "../values/image.js";

/** One colour of a gradient. Offsets ascend from 0 to 1. */
export interface GradientStop {
  readonly offset: number;
  readonly color: Color;
}

/** A blend of colours, in the coordinates that hold when it is painted. Its end colours extend outward. */
export type Gradient =
  | { readonly kind: "linear"; readonly from: Point; readonly to: Point; readonly stops: readonly GradientStop[] }
  | {
      readonly kind: "radial";
      readonly center: Point;
      readonly radius: number;
      readonly stops: readonly GradientStop[];
    };

/** What a shape is filled or outlined with. */
export type Paint = Color | Gradient;

/** How a path is outlined. The miter limit is 10. */
export interface StrokeStyle {
  /** Above 0. */
  readonly width: number;
  /** Lengths of dash and gap in turn, or empty for a solid line. */
  readonly dash: readonly number[];
  readonly cap: "butt" | "round" | "square";
  readonly join: "miter" | "round" | "bevel";
}

/** The size of a text's lines, and the distance from their top to the first baseline. */
export interface TextMetrics extends Size {
  readonly ascent: number;
}

/**
 * Vector drawing in logical pixels, with y downward and angles in radians, clockwise. Callers pass only finite
 * numbers, radii that are not negative, and scales that are not 0.
 */
export interface Painter {
  /** The text colour that the widget inherits, so that a drawing can suit the theme. */
  readonly foreground: Color;

  /** Remembers the transform and the clip, until `restore`. */
  save(): void;
  restore(): void;
  translate(x: number, y: number): void;
  rotate(angle: number): void;
  scale(x: number, y: number): void;
  /** What is drawn until `endGroup` is blended as one layer. It saves and restores too. */
  beginGroup(opacity: number): void;
  endGroup(): void;

  /** Forgets the path. `fill`, `stroke` and `clip` keep it. */
  beginPath(): void;
  moveTo(x: number, y: number): void;
  lineTo(x: number, y: number): void;
  curveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void;
  /** Joins the current point, if any, to an arc of at most one turn. It runs anticlockwise when `end` is below `start`. */
  arc(x: number, y: number, radius: number, start: number, end: number): void;
  rect(x: number, y: number, width: number, height: number): void;
  closePath(): void;
  /** By the non-zero rule. */
  fill(paint: Paint): void;
  stroke(paint: Paint, style: StrokeStyle): void;
  clip(): void;

  /** Draws left-aligned lines with their top left corner at (x, y). The font defaults to Sans 10. It forgets the path. */
  text(x: number, y: number, text: string, font: Font, paint: Paint): void;
  measureText(text: string, font: Font): TextMetrics;
  /** Stretches a picture over `target`. It forgets the path. */
  image(source: ImageSource, target: Rect): void;
  /** A picture's own size, or `undefined` if it cannot be decoded. */
  measureImage(source: ImageSource): Size | undefined;
}
