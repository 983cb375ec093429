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
  /**
   * Once for each key that went down, as it was then, however often it has repeated. It comes early if the keyboard
   * goes elsewhere or the canvas is removed, so no key sticks. This handler too lets the canvas take the keyboard.
   * @example
   * ```ts
   * const isHeld = new DynVar(false);
   * canvas(240, 60, {
   *   draw: (g) => g.drawText(8, 8, isHeld.value ? "A key is down" : "Click here, and hold a key"),
   *   key: () => (isHeld.value = true),
   *   keyRelease: () => (isHeld.value = false),
   * });
   * ```
   */
  keyRelease?(key: KeyChord): void;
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
  /** The keys that are down, by name. */
  readonly #held = new Map<string, KeyChord>();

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
      if (name === "key" || name === "keyRelease") this.widget.set("focusable", true);
      if (name === "keyRelease") this.widget.set("keyReleases", true);
      if (name === "draw") this.redraw();
    };
    return Object.fromEntries((["draw", "keyRelease", ...EVENTS] as const).map((name) => [name, rule(name)]));
  }

  protected connect(): void {
    const { widget } = this;
    widget.on("key", (chord) => {
      if (widget.props.keyReleases && !this.#held.has(chord.key)) this.#held.set(chord.key, chord);
    });
    widget.on("keyRelease", (chord) => this.#release(chord!));
    widget.own(() => this.#held.size > 0 && queueMicrotask(() => this.#releaseAll()));
    for (const name of EVENTS) this.widget.on(name, (payload) => this.#handlers[name]?.(payload as never));
  }

  #release(chord: KeyChord): unknown {
    return this.#held.delete(chord.key) && this.#handlers.keyRelease?.(chord);
  }

  /** The app may keep its record of the keys beyond this canvas, as when `each` builds it again. */
  #releaseAll(): void {
    const { app } = this.widget;
    for (const chord of this.#held.values()) if (!app.isClosed) app.scope.guard(() => this.#release(chord));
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
