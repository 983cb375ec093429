import { MemoryStock } from "./memory-stock.js";
import type { StockStore } from "./store.js";

/**
 * The process's stock while it is not known whether tests or a real app will run. It reads the real store, and keeps
 * what is written in memory.
 */
export class HeldStock implements StockStore {
  readonly #written = new MemoryStock();
  readonly #keys = new Set<string>();
  #isCleared = false;
  #real: (() => StockStore) | undefined;

  constructor(real?: () => StockStore) {
    this.#real = real;
  }

  get(key: string): unknown {
    return this.#isCleared || this.#keys.has(key) ? this.#written.get(key) : this.#real?.().get(key);
  }

  put(key: string, value: unknown): void {
    this.#written.put(key, value);
    this.#keys.add(key);
  }

  clear(): void {
    this.#written.clear();
    this.#isCleared = true;
  }

  /** A test has started, so nothing more is read from the real store, and nothing will reach it. */
  detach(): void {
    this.#real = undefined;
  }

  /** A real app has started, so what was written was meant for the real store. */
  commit(): void {
    if (this.#isCleared) this.#real?.().clear();
    for (const key of this.#keys) this.#real?.().put(key, this.#written.get(key));
  }
}
