import type { Dispose } from "@ruiby/kernel";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

const unsaved = new Set<{ save(): void }>();
const endings = new Set<() => void>();
const watched = new Set<string>();

/** Saves every file that has unsaved changes. */
export function saveAll(): void {
  for (const stock of unsaved) stock.save();
}

function end(): void {
  saveAll();
  for (const ending of endings) ending();
}

function watch(signal: NodeJS.Signals): void {
  watched.add(signal);
  // First in line and gone once called, so that the program's own listeners decide as if this one did not exist.
  process.prependOnceListener(signal, () => {
    watched.delete(signal);
    if (process.listenerCount(signal) > 0) return saveAll();
    end();
    process.kill(process.pid, signal);
  });
}

function watchEveryEnd(): void {
  // A fatal error emits "exit" too.
  if (!watched.has("exit")) process.on("exit", end);
  watched.add("exit");
  for (const signal of SIGNALS) if (!watched.has(signal)) watch(signal);
}

/**
 * Runs `callback` once stock is saved, when the process exits or a signal is about to end it. A second signal listener
 * could not do this: each would take the other for the program's own, and leave the ending to it.
 */
export function beforeProcessEnds(callback: () => void): Dispose {
  endings.add(callback);
  watchEveryEnd();
  return () => void endings.delete(callback);
}

/** Has `stock` saved before the process ends, by whatever means but SIGKILL. */
export function saveBeforeEnd(stock: { save(): void }): void {
  // No public API tells whether the "exit" listeners are running, and one that is added now would not be called.
  if (Reflect.get(process, "_exiting") === true) return stock.save();
  unsaved.add(stock);
  watchEveryEnd();
}

export function markSaved(stock: { save(): void }): void {
  unsaved.delete(stock);
}
