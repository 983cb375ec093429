import { NO_MODIFIERS, type DragOffer, type KeyChord, type Modifiers, type Point } from "@ruiby/kernel";
import { TEST_URIS } from "./calls.js";
import type { Tab } from "./tab.js";

const BUTTONS = ["none", "left", "middle", "right"];
const BUTTON_BITS = [0, 1, 4, 2];
/** The pixels that Chromium gives for one notch of a wheel. */
const NOTCH = 120;
const COPY = 1;

/** Chromium's editing goes by the codes that Windows gives its keys. */
const KEY_CODES = new Map([
  ...Object.entries({ Backspace: 8, Tab: 9, Enter: 13, Escape: 27, " ": 32, Insert: 45, Delete: 46, ContextMenu: 93 }),
  ..."PageUp PageDown End Home ArrowLeft ArrowUp ArrowRight ArrowDown"
    .split(" ")
    .map((key, at) => [key, 33 + at] as const),
  ...Array.from({ length: 12 }, (_, at) => [`F${at + 1}`, 112 + at] as const),
]);

const bitsOf = ({ alt, control, meta, shift }: Modifiers): number => +alt + 2 * +control + 4 * +meta + 8 * +shift;

/** A mouse and a keyboard, whose input takes the same way into the page as a user's. */
export class Hands {
  #at: Point = { x: -1, y: -1 };
  #held = 0;

  constructor(private readonly tab: Tab) {}

  move(to: Point): Promise<unknown> {
    this.#at = to;
    return this.#mouse("mouseMoved", this.#held);
  }

  down(button: number, clickCount: number = 1, modifiers: Modifiers = NO_MODIFIERS): Promise<unknown> {
    return this.#mouse("mousePressed", (this.#held = button), { clickCount, modifiers: bitsOf(modifiers) });
  }

  up(button: number, clickCount: number = 1, modifiers: Modifiers = NO_MODIFIERS): Promise<unknown> {
    this.#held = 0;
    return this.#mouse("mouseReleased", button, { clickCount, modifiers: bitsOf(modifiers) });
  }

  /** Turns the wheel by one notch. */
  wheel(dx: number, dy: number): Promise<unknown> {
    return this.#mouse("mouseWheel", 0, { deltaX: dx * NOTCH, deltaY: dy * NOTCH });
  }

  async press(chord: KeyChord): Promise<void> {
    const { key, control, alt, meta } = chord;
    const typed = key === "Enter" ? "\r" : /^.$/su.test(key) ? key : "";
    const text = control || alt || meta ? "" : typed;
    const windowsVirtualKeyCode = KEY_CODES.get(key) ?? (/^[a-z\d]$/i.test(key) ? key.toUpperCase().charCodeAt(0) : 0);
    const common = { key, windowsVirtualKeyCode, modifiers: bitsOf(chord) };
    await Promise.all([
      this.tab.send("Input.dispatchKeyEvent", { ...common, type: text ? "keyDown" : "rawKeyDown", text }),
      this.tab.send("Input.dispatchKeyEvent", { ...common, type: "keyUp" }),
    ]);
  }

  drag(type: "dragEnter" | "dragOver" | "drop" | "dragCancel", at: Point, { uris, text }: DragOffer): Promise<unknown> {
    const items = Object.entries({ "text/plain": text, [TEST_URIS]: uris.join("\n") })
      .filter(([, data]) => data)
      .map(([mimeType, data]) => ({ mimeType, data }));
    return this.tab.send("Input.dispatchDragEvent", { type, ...at, data: { items, dragOperationsMask: COPY } });
  }

  #mouse(type: string, button: number, more: object = {}): Promise<unknown> {
    const buttons = BUTTON_BITS[this.#held];
    return this.tab.send("Input.dispatchMouseEvent", { type, ...this.#at, button: BUTTONS[button], buttons, ...more });
  }
}
