// Calls that a newer GTK has replaced. The types come from the installed GTK, so the newer ones go through C.
import { cFunctions, type Pointer } from "../native/ffi.js";
import { Gtk, addressOf } from "../native/gi.js";
import type { Calendar, CssProvider, GLibModule, Widget } from "../native/types.js";
import { isAtLeast } from "./version.js";

const c = cFunctions([
  "void gtk_css_provider_load_from_data(void*, str, intptr_t)",
  "void gtk_css_provider_load_from_string(void*, str)",
  "void* gtk_widget_get_style_context(void*)",
  "void gtk_style_context_get_color(void*, void*)",
  "void gtk_widget_get_color(void*, void*)",
]);

export function loadCss(provider: CssProvider, css: string): void {
  if (isAtLeast(12)) c.gtk_css_provider_load_from_string(addressOf(provider), css);
  else c.gtk_css_provider_load_from_data(addressOf(provider), css, -1);
}

/** A widget's text colour: red, green, blue and alpha, from 0 to 1. */
export function colorOf(widget: Pointer): Float32Array {
  const rgba = new Float32Array(4);
  if (isAtLeast(10)) c.gtk_widget_get_color(widget, rgba);
  else c.gtk_style_context_get_color(c.gtk_widget_get_style_context(widget), rgba);
  return rgba;
}

/**
 * Swaps a style sheet that is for one widget alone. GTK 4.10 deprecated the way to do this and gave no other: a sheet
 * for the display would restyle every widget at each change of one colour.
 */
export function swapOwnSheet(widget: Widget, old: CssProvider | undefined, next: CssProvider | undefined): void {
  const context = widget.getStyleContext();
  if (old) context.removeProvider(old);
  if (next) context.addProvider(next, Gtk.STYLE_PROVIDER_PRIORITY_USER);
}

export function selectDate(calendar: Calendar, date: GLibModule.DateTime): void {
  if (isAtLeast(20)) (calendar as unknown as { setDate(date: GLibModule.DateTime): void }).setDate(date);
  else calendar.selectDay(date);
}

/** The signals by which a calendar tells of a new date. */
export const dateSignals = (): string[] =>
  isAtLeast(20) ? ["day-selected", "notify::date"] : ["day-selected", "notify::day", "notify::month", "notify::year"];

/** The variables that keep GTK from OpenGL and from the desktop's portals. It prints a line for a word that it lacks. */
export const plainDisplayVariables = (): Record<string, string> =>
  isAtLeast(16) ? { GDK_DISABLE: "gl,vulkan", GDK_DEBUG: "no-portals" } : { GDK_DEBUG: "gl-disable" };
