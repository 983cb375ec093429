import { beforeProcessEnds } from "@ruiby/kernel";

const unsaved = new Set<{ save(): void }>();

/** Saves every file that has unsaved changes. */
export function saveAll(): void {
  for (const stock of unsaved) stock.save();
}

/** Has `stock` saved before the process ends, by whatever means but SIGKILL. */
export function saveBeforeEnd(stock: { save(): void }): void {
  // No public API tells whether the "exit" listeners are running, and one that is added now would not be called.
  if (Reflect.get(process, "_exiting") === true) return stock.save();
  unsaved.add(stock);
  beforeProcessEnds(saveAll, { saves: true });
}

export function markSaved(stock: { save(): void }): void {
  unsaved.delete(stock);
}
