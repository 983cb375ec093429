import { NO_MODIFIERS, type Input, type KeyChord, type Point } from "@ruiby/kernel";
import { isCharacter } from "../common/keys.js";
import { Gtk } from "../native/gi.js";
import type { Window } from "../native/types.js";
import { bodyRect } from "../native/widget-tree.js";
import { sizeWindow } from "../widgets/window.js";
import { findKey, movePointer, positionOf, setButton, setModifiers, tapKey } from "./x11.js";

/** What input needs from the probe. */
export interface Desk {
  readonly window: Window;
  /** Puts the window on top, and gives it the keyboard. */
  activate(): Promise<void>;
  /** Waits until GTK has handled the events so far. It does not wait for the frame that shows them. */
  handled(): Promise<void>;
  /** Waits for that frame too. */
  painted(): Promise<void>;
  /** Waits for a view that was scrolled past its end to spring back. Until then it would undo any other scrolling. */
  stilled(): Promise<void>;
}

const WHEEL_BUTTONS = { dy: [4, 5], dx: [6, 7] } as const;
const ENDLESS_MS = 600_000;
const DOUBLE_CLICK_DISTANCE = 5;

/** Where a point of a window's body is on the screen. */
export function onScreen(window: Window, { x, y }: Point): Point {
  const [corner, body] = [positionOf(window), bodyRect(window)];
  return { x: corner.x + body.x + x, y: corner.y + body.y + y };
}

function tapButton(button: number): void {
  setButton(button, true);
  setButton(button, false);
}

async function press(desk: Desk, chord: KeyChord): Promise<void> {
  await desk.activate();
  const { keycode, shift, remapped } = findKey(chord.key);
  if (remapped) await desk.handled();
  tapKey(keycode, { ...chord, shift: chord.shift || shift });
}

type Senders = { readonly [T in Input["type"]]: (desk: Desk, input: Input & { type: T }) => unknown };

const SENDERS: Senders = {
  async move(desk, { to }) {
    await desk.activate();
    movePointer(onScreen(desk.window, to));
  },
  async click(desk, { button, count, modifiers }) {
    const settings = Gtk.Settings.getDefault()!;
    setModifiers(modifiers, true);
    // GTK reads this time at each press, to know how long to wait for the next one.
    for (let left = count; left > 0; left--) {
      if (count > 1) settings.gtkDoubleClickTime = left > 1 ? ENDLESS_MS : 0;
      // A grid's row never sees a second press, and would take the next click for it. No press is this near another.
      settings.gtkDoubleClickDistance = left === count ? 0 : DOUBLE_CLICK_DISTANCE;
      tapButton(button);
      if (left > 1) await desk.handled();
    }
    setModifiers(modifiers, false);
  },
  down: (_desk, { button }) => setButton(button, true),
  up: (_desk, { button }) => setButton(button, false),
  async wheel(desk, turn) {
    for (const axis of ["dy", "dx"] as const) {
      // Each notch gets a frame, because GTK rounds the position once in each.
      for (let notch = 0; notch < Math.abs(turn[axis]); notch++) {
        tapButton(WHEEL_BUTTONS[axis][turn[axis] < 0 ? 0 : 1]);
        await desk.painted();
      }
    }
    if (turn.dx || turn.dy) await desk.stilled();
  },
  key(desk, { chord }) {
    const capital = chord.key.toUpperCase();
    return press(
      desk,
      chord.shift && isCharacter(chord.key) && isCharacter(capital) ? { ...chord, key: capital } : chord,
    );
  },
  character: (desk, { character }) => press(desk, { ...NO_MODIFIERS, key: character }),
  resize: ({ window }, { width, height }) => sizeWindow(window, { width: width || 1, height: height || 1 }),
  close: ({ window }) => window.close(),
};

/** Delivers one step of input, through the X server. */
export async function deliver(desk: Desk, input: Input): Promise<void> {
  await (SENDERS[input.type] as (desk: Desk, input: Input) => unknown)(desk, input);
  await desk.handled();
}
