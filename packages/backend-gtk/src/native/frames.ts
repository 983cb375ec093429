import { clearTimeout, setTimeout } from "node:timers";
import { Gdk } from "./gi.js";
import { afterGtk, wakeLoop } from "./loop.js";
import type { GdkModule, Widget } from "./types.js";

type Waiters = WeakMap<GdkModule.FrameClock, Set<() => void>>;

const waiting: Record<"update" | "layout" | "after-paint", Waiters> = {
  update: new WeakMap(),
  layout: new WeakMap(),
  "after-paint": new WeakMap(),
};

function waitersOf(clock: GdkModule.FrameClock, phase: keyof typeof waiting): Set<() => void> {
  const known = waiting[phase].get(clock);
  if (known) return known;
  const waiters = new Set<() => void>();
  const tell = (): void => {
    for (const waiter of Array.from(waiters)) if (waiters.delete(waiter)) waiter();
  };
  // One handler for each clock, because node-gtk keeps even a disconnected handler for as long as its object.
  clock.connect(phase as "layout", tell, true);
  waiting[phase].set(clock, waiters);
  return waiters;
}

function inPhase(phase: "update" | "layout", widget: Widget, action: () => void): void {
  const clock = widget.getMapped() && widget.getFrameClock();
  if (!clock) return;
  waitersOf(clock, phase).add(action);
  clock.requestPhase(phase === "update" ? Gdk.FrameClockPhase.UPDATE : Gdk.FrameClockPhase.LAYOUT);
  wakeLoop();
}

/** Calls `action` once, in the next frame of a mapped widget, when input and animations have had their turn. */
export const beforeLayout = (widget: Widget, action: () => void): void => inPhase("update", widget, action);

/** Calls `action` once, when a mapped widget is next laid out. GTK lays out again what that changes, before it paints. */
export const afterLayout = (widget: Widget, action: () => void): void => inPhase("layout", widget, action);

/** Calls `action` at the end of each layout of a mapped widget's window, until the result is called. It asks for one now. */
export function afterEachLayout(widget: Widget, action: () => void): () => void {
  const clock = widget.getMapped() && widget.getFrameClock();
  if (!clock) return () => {};
  const waiters = waitersOf(clock, "layout");
  const again = (): void => {
    waiters.add(again);
    action();
  };
  afterLayout(widget, again);
  return () => void waiters.delete(again);
}

/** Resolves once a widget's window has finished a frame, or after `patience` ms: a minimised window has no frames. */
export function nextFrame(widget: Widget, patience: number = 2000): Promise<void> {
  const clock = widget.getFrameClock();
  if (!clock) return Promise.resolve();
  return new Promise((resolve) => {
    const waiters = waitersOf(clock, "after-paint");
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
