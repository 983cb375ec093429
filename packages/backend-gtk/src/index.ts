import type { Backend, BackendOptions } from "@ruiby/kernel";
import { gtkBackend } from "./backend.js";

/** Makes the GTK backend of one app. It throws a `SetupError` when there is no node-gtk, no GTK 4 or no display. */
export async function createBackend(options: BackendOptions): Promise<Backend> {
  if (!options.testing) return gtkBackend(options);
  await (await import("./probe/test-display.js")).openTestDisplay();
  return gtkBackend({ ...options, theme: options.theme ?? "light" });
}
