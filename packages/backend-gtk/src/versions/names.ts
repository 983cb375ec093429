import { nameWidget } from "../common/announce.js";
import type { Widget } from "../native/types.js";
import { isAtLeast } from "./version.js";

/** Names the parts that GTK makes for a widget, in the versions that do not. A newer GTK translates its own names. */
export function nameParts(parts: () => readonly (Widget | null | undefined)[], names: readonly string[]): void {
  if (!isAtLeast(22)) parts().forEach((part, index) => part && nameWidget(part, names[index] ?? ""));
}
