import { token, type Token } from "@ruiby/kernel";

/** Where stock is kept. An app replaces it by registering another under `StockToken`. */
export interface StockStore {
  /** The value under `key`, or `undefined` if there is none. */
  get(key: string): unknown;
  /** Remembers a value; `undefined` forgets the key. It throws, and changes nothing, if it cannot keep the value. */
  put(key: string, value: unknown): void;
  /** Forgets every key. */
  clear(): void;
  /** Makes all that was put durable, before it returns. It is called when the app closes. */
  save?(): void;
}

/** The app's stock store. */
export const StockToken: Token<StockStore> = token("stock store");
