// `npm run types` writes these from the machine's own GTK. Nothing that index.ts exports may mention them, because
// they are not shipped.
export type * from "../../generated/Gtk-4.0.js";
export type * as GtkModule from "../../generated/Gtk-4.0.js";
export type * as GdkModule from "../../generated/Gdk-4.0.js";
export type * as GioModule from "../../generated/Gio-2.0.js";
export type * as GLibModule from "../../generated/GLib-2.0.js";
export type * as GObjectModule from "../../generated/GObject-2.0.js";
export type * as PangoModule from "../../generated/Pango-1.0.js";
export type * as SourceModule from "../../generated/GtkSource-5.js";
