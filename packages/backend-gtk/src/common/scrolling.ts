import type { ScrolledWindow } from "../native/types.js";
import type { Host } from "../peer.js";

/** The wheel leaves a timer in a scrolled window, which fails outside a window and ends only when it is disposed of. */
export function retire(view: ScrolledWindow, host: Host): void {
  host.atCommit.add(() => view.getParent() || view.runDispose());
}
