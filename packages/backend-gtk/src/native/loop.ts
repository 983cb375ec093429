// Node owns the main loop. GLib's sources are dispatched from it one round at a time, and GLib's wait happens in the
// thread pool. docs/gtk.md gives the reasons.
import { clearTimeout, setImmediate, setTimeout } from "node:timers";
import { outsideScopes, type Dispose } from "@ruiby/kernel";
import { cFunctions, type Pointer } from "./ffi.js";
import { GLib } from "./gi.js";
import { endIfDisplayIsLost } from "./lost-display.js";
import type { GLibModule } from "./types.js";

const c = cFunctions([
  "void* g_main_context_default()",
  "int g_main_context_acquire(void*)",
  "int g_main_context_prepare(void*, void*)",
  "int g_main_context_query(void*, int, void*, void*, int)",
  "int g_main_context_check(void*, int, void*, int)",
  "void g_main_context_wakeup(void*)",
  "int g_main_depth()",
  "int g_poll(void*, uint, int)",
]);

const POLL_FD_BYTES = 8;
const TIMER_POLL_MS = 8;
const RAW_ACCESS_POLL_MS = 40;
/** GLib's priorities from G_PRIORITY_HIGH_IDLE up to GDK_PRIORITY_REDRAW: work that GTK does ahead of a frame. */
const AHEAD_OF_FRAME = { from: 100, below: 120 };
// Elsewhere GDK waits on more than descriptors. A pool of one thread is needed for the app's own file work.
const waitsInThread = process.platform === "linux" && process.env.UV_THREADPOOL_SIZE !== "1";

interface Context {
  readonly wrapper: GLibModule.MainContext;
  readonly address: Pointer;
}

let context: Context | undefined;
let state: "stopped" | "running" | "waiting" = "stopped";
let holders = 0;
let longestWait = Infinity;
let turnsAheadOfFrame = 0;
let timer: NodeJS.Timeout | undefined;
let descriptors = Buffer.alloc(16 * POLL_FD_BYTES);
let descriptorCount = 0;
const priority = new Int32Array(1);
const timeout = new Int32Array(1);

/**
 * After each signal handler node-gtk runs Node's tick queue, in the middle of whatever GTK was doing. That also
 * reports rejections whose handlers are one microtask away. While Node's own loop turns, it is not needed.
 */
function keepTicksOutOfSignals(): void {
  const node = process as unknown as { _tickCallback(): void };
  const runTicks = node._tickCallback;
  node._tickCallback = () => (state === "stopped" ? runTicks() : undefined);
}

/** How many milliseconds remain until GLib has work: 0 if it has some now, and `Infinity` if only input can bring any. */
export function timeUntilWork(): number {
  const { address } = context!;
  endIfDisplayIsLost();
  c.g_main_context_prepare(address, priority);
  for (;;) {
    const room = descriptors.length / POLL_FD_BYTES;
    descriptorCount = c.g_main_context_query<number>(address, priority[0], timeout, descriptors, room);
    if (descriptorCount <= room) break;
    descriptors = Buffer.alloc(descriptorCount * POLL_FD_BYTES);
  }
  // This look also lets `check` clear a wake-up, which would otherwise end every wait at once.
  c.g_poll(descriptors, descriptorCount, 0);
  if (c.g_main_context_check(address, priority[0], descriptors, descriptorCount)) return 0;
  return timeout[0]! < 0 ? Infinity : timeout[0]!;
}

/** Whether the program runs a GLib loop of its own, with Node's nested in it, or has asked node-gtk to start one. */
function hostRunsLoop(): boolean {
  // The one trace that the request leaves is node-gtk's wrapper around nextTick.
  return c.g_main_depth<number>() > 0 || String(process.nextTick).includes("tryCallback");
}

function turn(): void {
  state = holders === 0 || hostRunsLoop() ? "stopped" : "running";
  if (state === "stopped") return;
  const isAhead = priority[0]! >= AHEAD_OF_FRAME.from && priority[0]! < AHEAD_OF_FRAME.below;
  turnsAheadOfFrame = isAhead ? turnsAheadOfFrame + 1 : 0;
  // A text that changes in every turn has such work in every turn, and a round runs only the most urgent.
  dispatch(turnsAheadOfFrame > 1 ? 2 : 1);
}

function dispatch(rounds: number): void {
  // Microtasks do not nest, so inside this one node-gtk cannot run the others, the kernel's update among them, while
  // GTK is in the middle of a signal.
  queueMicrotask(() => {
    try {
      endIfDisplayIsLost();
      context!.wrapper.iteration(false);
    } finally {
      if (rounds > 1 && holders > 0) dispatch(rounds - 1);
      else setImmediate(waitForWork);
    }
  });
}

function waitForWork(): void {
  const wait = holders === 0 || hostRunsLoop() ? 0 : Math.min(timeUntilWork(), longestWait);
  if (wait === 0) return turn();
  state = "waiting";
  if (!waitsInThread) timer = setTimeout(turn, Math.min(wait, TIMER_POLL_MS));
  // The other thread writes into its list, so it gets a copy.
  else c.g_poll.async(Buffer.from(descriptors), descriptorCount, wait === Infinity ? -1 : wait, turn);
}

/** Whether this loop is dispatching GLib's work. It stops when the last app closes. */
export const isTurning = (): boolean => state !== "stopped";

/** Ends GLib's wait, so that it notices what JavaScript has done to GTK meanwhile. */
export function wakeLoop(): void {
  if (state !== "waiting") return;
  if (waitsInThread) return c.g_main_context_wakeup(context!.address);
  clearTimeout(timer);
  state = "running";
  outsideScopes(() => setImmediate(turn));
}

/** From now on the app may call GTK itself, at moments that nobody reports, so no wait is long. */
export function expectRawAccess(): void {
  longestWait = RAW_ACCESS_POLL_MS;
  wakeLoop();
}

/** Keeps GTK's events flowing, and the process alive, until the result is called. */
export function holdLoop(): Dispose {
  if (!context) {
    context = { wrapper: GLib.MainContext.default(), address: c.g_main_context_default() };
    c.g_main_context_acquire(context.address);
    keepTicksOutOfSignals();
    // Node joins the pool's threads before it exits.
    process.on("exit", wakeLoop);
  }
  holders++;
  if (state === "stopped") {
    state = "running";
    outsideScopes(() => setImmediate(turn));
  }
  let held = true;
  return () => {
    if (held) holders--;
    held = false;
    wakeLoop();
  };
}

/** Runs `action` as soon as GTK has finished what it is doing. */
export function afterGtk(action: () => void): void {
  if (state === "stopped") setImmediate(action);
  else queueMicrotask(action);
}
