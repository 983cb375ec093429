const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

const unsaved = new Set<{ save(): void }>();
const watched = new Set<string>();

/** Saves every file that has unsaved changes. */
export function saveAll(): void {
  for (const stock of unsaved) stock.save();
}

function watch(signal: NodeJS.Signals): void {
  watched.add(signal);
  // First in line and gone once called, so that the program's own listeners decide as if this one did not exist.
  process.prependOnceListener(signal, () => {
    watched.delete(signal);
    saveAll();
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
  });
}

/** Has `stock` saved before the process ends, by whatever means but SIGKILL. */
export function saveBeforeEnd(stock: { save(): void }): void {
  // No public API tells whether the "exit" listeners are running, and one that is added now would not be called.
  if (Reflect.get(process, "_exiting") === true) return stock.save();
  unsaved.add(stock);
  // A fatal error emits "exit" too.
  if (!watched.has("exit")) process.on("exit", saveAll);
  watched.add("exit");
  for (const signal of SIGNALS) if (!watched.has(signal)) watch(signal);
}

export function markSaved(stock: { save(): void }): void {
  unsaved.delete(stock);
}
