import { clearTimeout, setTimeout } from "node:timers";
import { Gdk } from "./gi.js";
import { afterGtk, wakeLoop } from "./loop.js";
import type { GdkModule, Widget } from "./types.js";

const waiting = new WeakMap<GdkModule.FrameClock, Set<() => void>>();

function waitersOf(clock: GdkModule.FrameClock): Set<() => void> {
  const known = waiting.get(clock);
  if (known) return known;
  const waiters = new Set<() => void>();
  // One handler for each clock, because node-gtk keeps even a disconnected handler for as long as its object.
  clock.connect("after-paint", () => waiters.forEach((waiter) => waiter()));
  waiting.set(clock, waiters);
  return waiters;
}

/** Resolves once a widget's window has finished a frame, or after `patience` ms: a minimised window has no frames. */
export function nextFrame(widget: Widget, patience: number = 2000): Promise<void> {
  const clock = widget.getFrameClock();
  if (!clock) return Promise.resolve();
  return new Promise((resolve) => {
    const waiters = waitersOf(clock);
    const done = (): void => {
      waiters.delete(done);
      clearTimeout(timer);
      afterGtk(resolve);
    };
    const timer = setTimeout(done, patience);
    waiters.add(done);
    clock.requestPhase(Gdk.FrameClockPhase.AFTER_PAINT);
    wakeLoop();
  });
}
