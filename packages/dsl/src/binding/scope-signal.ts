import { currentScope, defineWord } from "@ruiby/kernel";

/**
 * A signal that aborts when the current scope ends. Hand it to servers, sockets and `fetch`.
 * @example
 * ```ts
 * const timer = setInterval(() => {}, 1000).unref();
 * scopeSignal().addEventListener("abort", () => clearInterval(timer));
 * ```
 */
export const scopeSignal = defineWord("scopeSignal", (): AbortSignal => currentScope().signal);
