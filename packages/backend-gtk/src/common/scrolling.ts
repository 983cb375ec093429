import { cFunctions } from "../native/ffi.js";
import { addressOf } from "../native/gi.js";
import type { ScrolledWindow } from "../native/types.js";
import type { Host } from "../peer.js";

const c = cFunctions(["void* g_main_context_find_source_by_user_data(void*, void*)"]);

/**
 * The wheel leaves a timer in a scrolled window, which fails outside a window and ends only when it is disposed of.
 * Only one that has such a timer is disposed of, because node-gtk never frees an object after that.
 */
export function retire(view: ScrolledWindow, host: Host): void {
  host.atCommit.add(() => {
    if (!view.getParent() && c.g_main_context_find_source_by_user_data(null, addressOf(view))) view.runDispose();
  });
}
