import type { Rect } from "@ruiby/kernel";
import { cFunctions } from "../../native/ffi.js";
import { addressOf } from "../../native/gi.js";
import type { TextView } from "../../native/types.js";

// Not through node-gtk, whose rectangles are unsafe to collect before GLib 2.76.
const c = cFunctions([
  "void gtk_text_buffer_get_iter_at_offset(void*, void*, int)",
  "void gtk_text_view_get_iter_location(void*, void*, void*)",
]);
const ITER_BYTES = 80;

/** Where the character at an offset in code points is, from the corner of the text. */
export function locationIn(view: TextView, offset: number): Rect {
  const [iter, rect] = [Buffer.alloc(ITER_BYTES), new Int32Array(4)];
  c.gtk_text_buffer_get_iter_at_offset(addressOf(view.getBuffer()), iter, offset);
  c.gtk_text_view_get_iter_location(addressOf(view), iter, rect);
  return { x: rect[0]!, y: rect[1]!, width: rect[2]!, height: rect[3]! };
}
