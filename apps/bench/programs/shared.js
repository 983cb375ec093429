// What Ruiby's programs and the bare ones have in common: their data, and how they are timed.
import { readFileSync, writeSync } from "node:fs";

export const ROWS = 1000;
export const WRITES = 100_000;

export const listItems = (count = 100_000) => Array.from({ length: count }, (_, row) => `Item ${row}`);

const COLOURS = { red: [1, 0, 0], lime: [0, 1, 0], blue: [0, 0, 1] };
export const CIRCLES = Array.from({ length: 10_000 }, (_, at) => {
  const [fill, rgb] = Object.entries(COLOURS)[at % 3];
  return { x: (at * 37.3) % 800, y: (at * 91.7) % 600, fill, rgb };
});

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** A bare program replaces this, because Node's timers are not reliable inside GLib's loop. */
export const timers = { after: (ms, then) => setTimeout(() => then(), ms) };
export const sleep = (ms) => new Promise((resolve) => timers.after(ms, resolve));

/** Milliseconds of CPU time, because a test on GTK spends most of its time waiting for frames. */
export async function cpuTime(action) {
  const before = process.cpuUsage();
  await action();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

/** Hands a result to the benchmark, and ends. */
export function report(value, baseline) {
  writeSync(1, `${JSON.stringify({ value, baseline })}\n`);
  process.exit(0);
}

/** Megabytes that are resident, after what can be collected has been. */
export async function settledMemory() {
  for (let round = 0; round < 4; round++) {
    gc();
    await sleep(30);
  }
  return Number(/VmRSS:\s*(\d+)/.exec(readFileSync("/proc/self/status", "utf8"))[1]) / 1024;
}

const watchers = new WeakMap();

/** Waits until a widget's window is at rest. Gives a function that runs a change, and times it and the next frame. */
async function watchFrames(widget) {
  while (!widget.getMapped()) await sleep(10);
  await sleep(250);
  const clock = widget.getFrameClock();
  let [frameStart, finish] = [0, undefined];
  clock.connect("before-paint", () => void (frameStart = performance.now()));
  clock.connect("after-paint", () => void finish?.(performance.now()));
  return async (change) => {
    // From a timer of its own, so that the last frame has ended.
    await sleep(0);
    const start = performance.now();
    change();
    // Ruiby hands changes to GTK in a microtask, and that is part of their cost.
    await Promise.resolve();
    const changed = performance.now();
    const end = await new Promise((resolve) => (finish = resolve));
    return { elapsed: end - start, busy: changed - start + end - frameStart };
  };
}

async function timerOf(widget) {
  if (!watchers.has(widget)) watchers.set(widget, await watchFrames(widget));
  return watchers.get(widget);
}

/** Milliseconds from the start of a change to the end of the frame that shows it. */
export const timeToFrame = async (widget, change) => (await (await timerOf(widget))(change)).elapsed;

/** The median work of a change and its frame, without the wait for the frame's turn. */
export async function timeFrames(widget, count, change) {
  const time = await timerOf(widget);
  const times = [];
  for (let frame = 0; frame < count; frame++) times.push((await time(() => change(frame))).busy);
  return median(times);
}
