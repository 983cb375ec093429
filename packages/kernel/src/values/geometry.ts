/** A position in logical pixels. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

/** An extent in logical pixels. */
export interface Size {
  readonly width: number;
  readonly height: number;
}

/** A rectangle in logical pixels. */
export interface Rect extends Point, Size {}

/** Room on each side of something, in logical pixels. */
export interface Insets {
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  readonly left: number;
}

/** The direction in which a container lines up its children. */
export type Axis = "horizontal" | "vertical";

/** Where a widget sits in room that is larger than its natural size. */
export type Align = "fill" | "start" | "center" | "end";

/** The longest side of a widget, window or picture, in pixels. X11 and cairo fail not far above it. */
export const MAX_SIDE: number = 16_384;
