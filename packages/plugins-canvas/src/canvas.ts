import {
  RuibyError,
  defineWord,
  extendHandle,
  buildComponent,
  quote,
  trailing,
  type CommonOptions,
  type Handle,
  type KeyChord,
  type OptionTable,
  type PointerInput,
  type Size,
  type Trailing,
  type WheelInput,
} from "@ruiby/kernel";
import { DrawingArea, type Drawn } from "./drawing-area.js";
import type { Graphics } from "./drawing/graphics.js";

/** What a canvas calls. Positions are relative to its top left corner. */
export interface CanvasHandlers {
  /** Draws the whole picture. It runs again when a DynVar that it read changes, and when the size does. */
  draw?(g: Graphics): void;
  press?(pointer: PointerInput): void;
  /** `button` is the one that is held, or 0. During a drag it is called outside the canvas too. */
  motion?(pointer: PointerInput): void;
  release?(pointer: PointerInput): void;
  leave?(): void;
  wheel?(wheel: WheelInput): void;
  /** With this handler, Tab and a click give the canvas the keyboard. */
  key?(key: KeyChord): void;
  /** The first size counts too. */
  resize?(size: Size): void;
}

/** The options of a canvas. */
export interface CanvasOptions extends CommonOptions, CanvasHandlers {}

/** The handle of a canvas. */
export interface CanvasHandle extends Handle<CanvasOptions>, Drawn {}

const EVENTS = ["press", "motion", "release", "leave", "wheel", "key", "resize"] as const;

class Canvas extends DrawingArea {
  readonly #handlers: CanvasHandlers = {};

  handle(): CanvasHandle {
    return extendHandle<CanvasHandle>(this.widget, this.drawn());
  }

  protected draw(g: Graphics): unknown {
    return this.#handlers.draw?.(g);
  }

  protected accepts(): OptionTable {
    const rule = (name: keyof CanvasHandlers) => (handler: never) => {
      if (typeof handler !== "function") throw new RuibyError(`${quote(handler)} is not a function.`);
      this.#handlers[name] = handler;
      if (name === "key") this.widget.set("focusable", true);
      if (name === "draw") this.redraw();
    };
    return Object.fromEntries((["draw", ...EVENTS] as const).map((name) => [name, rule(name)]));
  }

  protected connect(): void {
    for (const name of EVENTS) this.widget.on(name, (payload) => this.#handlers[name]?.(payload as never));
  }
}

/**
 * A surface to draw on, at least `width` by `height`. It redraws by itself when a DynVar that `draw` read changes.
 * @example
 * ```ts
 * const at = new DynVar({ x: 80, y: 50 });
 * canvas(240, 100, {
 *   draw: (g) => g.drawCircle(at.value.x, at.value.y, 30, { fill: "gold", stroke: "darkorange", width: 3 }),
 *   press: (pointer) => (at.value = pointer),
 * });
 * ```
 */
export const canvas = defineWord(
  "canvas",
  (width: number, height: number, ...rest: Trailing<CanvasOptions, (g: Graphics) => void>): CanvasHandle => {
    const [options, draw] = trailing(rest);
    const all: CanvasOptions = draw ? { ...options, draw } : options;
    return buildComponent(new Canvas({ width, height }, all)).handle();
  },
);
