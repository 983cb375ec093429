import type { Clock } from "../clock.js";
import type { Dispose } from "../scope.js";

interface Timer {
  readonly due: number;
  readonly callback: () => void;
}

/** A clock that moves only when a test moves it. */
export class FakeClock implements Clock {
  #now: number;
  readonly #timers = new Set<Timer>();

  /** It starts at noon on 15 January 2025, local time, so that dates look the same in every time zone. */
  constructor(start: number | Date = new Date(2025, 0, 15, 12)) {
    this.#now = Number(start);
  }

  /** How many timers are waiting. */
  get pending(): number {
    return this.#timers.size;
  }

  now(): number {
    return this.#now;
  }

  schedule(delay: number, callback: () => void): Dispose {
    const timer = { due: this.#now + delay, callback };
    this.#timers.add(timer);
    return () => void this.#timers.delete(timer);
  }

  /** Moves to the next moment with timers, or to `limit` if that is sooner, and runs them. Says whether any ran. */
  step(limit: number = this.#now): boolean {
    let next = limit;
    for (const { due } of this.#timers) next = Math.min(next, due);
    this.#now = Math.max(this.#now, next);
    const due = [...this.#timers].filter((timer) => timer.due <= this.#now);
    for (const timer of due) if (this.#timers.delete(timer)) timer.callback();
    return due.length > 0;
  }
}
