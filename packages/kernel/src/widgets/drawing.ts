import type { Painter } from "../backend/painter.js";
import type { Point, Size } from "../values/geometry.js";
import type { KeyChord, Modifiers } from "../values/keys.js";
import type { Primitive } from "./primitive.js";
import { prop } from "./props.js";

/** Paints a drawing. It does not throw, and it leaves the painter's saves and groups balanced. */
export type PaintFunction = (painter: Painter, size: Size) => void;

/** A transparent surface that code paints, clipped to its bounds. `width` and `height` are its natural size. */
export interface DrawingProps {
  paint: PaintFunction | null;
  /** A new number asks for one repaint at the next frame. Otherwise only a new size or exposure calls `paint`. */
  revision: number;
  /** Whether Tab and a click give it the keyboard. */
  focusable: boolean;
  /** Whether it reports `keyRelease`. */
  keyReleases?: boolean;
}

/** The pointer over a drawing, in the drawing's coordinates. */
export interface PointerInput extends Point, Modifiers {
  /** 1 is left, 2 middle and 3 right. In a motion it is the button that is held, or 0. */
  readonly button: number;
}

/** A turn of the wheel over a drawing. One notch down is a `dy` of 1. */
export interface WheelInput extends Point, Modifiers {
  readonly dx: number;
  readonly dy: number;
}

/** What a drawing reports. */
export interface DrawingEvents {
  press: PointerInput;
  /** While a button is held, motion and release are reported outside the bounds too. */
  motion: PointerInput;
  /** It comes early if the drawing is hidden or disabled, or a dialog opens, while the button is held. */
  release: PointerInput;
  leave: void;
  wheel: WheelInput;
  /** `key` is the character as typed, or one of `NAMED_KEYS`. Tab moves the focus and is not reported. */
  key: KeyChord;
  /**
   * Once for each key that `key` has reported, with the same chord, however often it has repeated. It comes early if
   * the keyboard goes elsewhere while the key is held.
   */
  keyRelease?: KeyChord;
  /** The first size counts too. */
  resize: Size;
}

export const drawing: Primitive<DrawingProps, DrawingEvents> = {
  kind: "drawing",
  props: {
    paint: prop.trusted<PaintFunction | null>(null),
    revision: prop.number(),
    focusable: prop.flag(),
    keyReleases: { ...prop.flag(), needs: (reports) => (reports ? ["keyRelease"] : []) },
  },
  events: {
    press: {},
    motion: {},
    release: {},
    leave: {},
    wheel: {},
    key: {},
    keyRelease: {},
    resize: { spontaneous: true },
  },
  describe: () => ({ role: "img" }),
};
