import { cCallback, type Pointer } from "./ffi.js";
import { wakeLoop } from "./loop.js";

const waiting = new Map<number, (source: Pointer, result: Pointer) => void>();
let callCount = 0;

const onReady = cCallback("void", ["void*", "void*", "uintptr_t"], (source: Pointer, result: Pointer, id: number) => {
  const settle = waiting.get(Number(id))!;
  waiting.delete(Number(id));
  settle(source, result);
});

/**
 * Runs one of GIO's pairs of functions. `start` ends its C call with the two arguments that it gets. `finish` runs
 * inside the callback, after which the result is freed.
 */
export function callAsync<T>(
  start: (callback: Pointer, data: number) => void,
  finish: (result: Pointer, source: Pointer) => T,
): Promise<T> {
  return new Promise((resolve) => {
    waiting.set(++callCount, (source, result) => resolve(finish(result, source)));
    start(onReady(), callCount);
    wakeLoop();
  });
}
