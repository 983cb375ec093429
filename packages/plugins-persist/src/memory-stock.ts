import { decode, encode, type Json } from "./codec.js";
import type { StockStore } from "./store.js";

/** Stock that ends with the process. It takes and refuses the same values as a file, so tests predict the real app. */
export class MemoryStock implements StockStore {
  readonly #values = new Map<string, Json>();

  constructor(values: Readonly<Record<string, unknown>> = {}) {
    for (const [key, value] of Object.entries(values)) this.put(key, value);
  }

  get(key: string): unknown {
    const json = this.#values.get(key);
    return json === undefined ? undefined : decode(json);
  }

  put(key: string, value: unknown): void {
    if (value === undefined) this.#values.delete(key);
    else this.#values.set(key, encode(key, value));
  }

  clear(): void {
    this.#values.clear();
  }
}
