import { setImmediate as nextTurn, setTimeout as sleep } from "node:timers/promises";
import { RuibyError } from "@ruiby/kernel";
import { isTurning, timeUntilWork, wakeLoop } from "../native/loop.js";
import type { Window } from "../native/types.js";
import { roundTrip } from "./x11.js";

// GDK times a frame that is wanted with a GLib timer, at most this far ahead. So if none is due by then, none is wanted.
const FRAME_HORIZON_MS = 30;
// A playing video never rests.
const MOST_FRAMES = 12;
const LONGEST_WAIT_MS = 20_000;

const framesOf = (windows: readonly Window[]): number =>
  windows.reduce((sum, window) => sum + Number(window.getFrameClock()?.getFrameCounter() ?? 0), 0);

/** Waits until GTK has handled every event so far, and has nothing to do within `horizon` ms. */
export async function comeToRest(
  windows: () => readonly Window[],
  horizon: number = FRAME_HORIZON_MS,
  mostFrames: number = MOST_FRAMES,
): Promise<void> {
  const lastFrame = framesOf(windows()) + mostFrames * Math.max(1, windows().length);
  const deadline = performance.now() + LONGEST_WAIT_MS;
  for (let asked = false; isTurning() && framesOf(windows()) < lastFrame;) {
    // The app has closed and taken the loop with it, so what GTK has left to do would never be done.
    if (windows().length === 0) return;
    if (performance.now() > deadline) throw new RuibyError(`GTK is still busy after ${LONGEST_WAIT_MS / 1000} s.`);
    const wait = timeUntilWork();
    // Looking may have used up a wake-up that was meant for the loop.
    wakeLoop();
    if (wait > horizon && asked) return;
    // What GTK just did may have asked something of the server, whose answer brings more work.
    asked = wait > horizon;
    if (asked) roundTrip();
    else await (wait > 0 ? sleep(wait) : nextTurn());
  }
}
