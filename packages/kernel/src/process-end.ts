import type { Dispose } from "./scope.js";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

const savings = new Set<() => void>();
const endings = new Set<() => void>();
const watched = new Set<string>();

function save(): void {
  for (const saving of savings) saving();
}

function end(): void {
  save();
  for (const ending of endings) ending();
}

function watch(signal: NodeJS.Signals): void {
  watched.add(signal);
  // First in line and gone once called, so that the program's own listeners decide as if this one did not exist.
  process.prependOnceListener(signal, () => {
    watched.delete(signal);
    if (process.listenerCount(signal) > 0) return save();
    end();
    process.kill(process.pid, signal);
  });
}

/**
 * Runs `callback` when the process exits or a signal is about to end it. A second signal listener could not do this:
 * each would take the other for the program's own, and leave the ending to it. One that `saves` runs before the others,
 * and also at a signal that the program handles itself.
 */
export function beforeProcessEnds(callback: () => void, { saves = false }: { saves?: boolean } = {}): Dispose {
  const callbacks = saves ? savings : endings;
  callbacks.add(callback);
  // A fatal error emits "exit" too.
  if (!watched.has("exit")) process.on("exit", end);
  watched.add("exit");
  for (const signal of SIGNALS) if (!watched.has(signal)) watch(signal);
  return () => void callbacks.delete(callback);
}
