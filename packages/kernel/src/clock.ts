import type { Dispose } from "./scope.js";

/** Time as an app sees it. Tests replace it, so that they advance a clock and do not sleep. */
export interface Clock {
  /** Milliseconds since 1970, like `Date.now()`. */
  now(): number;
  /** Calls `callback` once, `delay` ms from now. Returns the function that cancels it. */
  schedule(delay: number, callback: () => void): Dispose;
}

// Node fires a longer timeout at once.
const LONGEST_TIMEOUT = 2 ** 31 - 1;

/** The real time, on Node's timers. */
export const systemClock: Clock = {
  now: () => Date.now(),
  schedule(delay, callback) {
    let timer: NodeJS.Timeout;
    const wait = (left: number): void => {
      timer =
        left > LONGEST_TIMEOUT
          ? setTimeout(() => wait(left - LONGEST_TIMEOUT), LONGEST_TIMEOUT)
          : setTimeout(callback, left);
    };
    wait(delay);
    return () => clearTimeout(timer);
  },
};
