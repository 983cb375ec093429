import { cCallback, cFunctions, type Pointer } from "../native/ffi.js";

const c = cFunctions([
  "void g_log_set_writer_func(void*, void*, void*)",
  "str g_log_writer_format_fields(int, void*, size_t, int)",
  "int g_log_writer_default(int, void*, size_t, void*)",
]);

const CRITICAL_OR_WARNING = 0b11000;
const HANDLED = 1;
// These libraries complain about how they are used. Others, such as GIO and GStreamer, complain about the machine.
const OUR_DOMAINS = /\b(?:Gtk|Gdk|Gsk|GtkSourceView|GLib-GObject|GLib|Pango|GdkPixbuf)-(?:WARNING|CRITICAL)|-CRITICAL/;

// GtkSourceView times itself by the wall clock, so this says only that the process was held up.
const SLOW_MACHINE = "Highlighting a single line took too much time";

/** Collects GTK's warnings and criticals into `complaints`. GLib allows this once in a process. */
export function collectComplaints(complaints: string[]): void {
  const writer = cCallback(
    "int",
    ["int", "void*", "size_t", "void*"],
    (level: number, fields: Pointer, count: number) => {
      const text = level & CRITICAL_OR_WARNING ? c.g_log_writer_format_fields<string>(level, fields, count, 0) : "";
      if (!OUR_DOMAINS.test(text) || text.includes(SLOW_MACHINE))
        return c.g_log_writer_default(level, fields, count, null);
      complaints.push(text.trim().replace(/^\(.*?\): | \*\*: [\d:.]+/g, ""));
      return HANDLED;
    },
  );
  c.g_log_set_writer_func(writer(), null, null);
}
