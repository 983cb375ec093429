import type { Backend, BackendOptions } from "@ruiby/kernel";
import { gtkBackend } from "./backend.js";
import { followDesktop } from "./desktop/appearance.js";

export { checkGtk, remedyFor, type GtkCheck } from "./check.js";
export { ruibyComponent, type ComponentHandle } from "./mixing/component.js";
export { gtkWidget, nativeOf, type NativeWidget } from "./mixing/native-widget.js";
export { gtkPeer, type GtkPeerParts, type GtkPeerTools } from "./mixing/outside-peer.js";
export { matchingLook } from "./versions/version.js";

/** Makes the GTK backend of one app. It throws a `SetupError` when there is no node-gtk, no GTK 4 or no display. */
export async function createBackend(options: BackendOptions): Promise<Backend> {
  if (!options.testing) {
    const real = gtkBackend(options);
    if (!options.theme) await followDesktop();
    return real;
  }
  const { openTestDisplay, throwComplaints } = await import("./probe/test-display.js");
  await openTestDisplay();
  const backend = gtkBackend({ ...options, theme: options.theme ?? "light", direction: options.direction ?? "ltr" });
  const { dispose } = backend;
  backend.dispose = () => {
    dispose();
    throwComplaints();
  };
  return backend;
}
