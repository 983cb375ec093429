import type { Dispose } from "@ruiby/kernel";
import { cCallback, cFunctions, connectInC, koffi, messageIn, type Pointer } from "../native/ffi.js";
import { Gdk, Gtk, addressOf } from "../native/gi.js";
import { wakeLoop } from "../native/loop.js";
import type { Host } from "../peer.js";
import { loadCss } from "../versions/calls.js";

const TOKEN = /\/\*[^]*?(?:\*\/|$)|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|[^]/g;

/** A selector that matches only in, or at, a widget of this class. */
function scopeSelector(selector: string, scope: string): string {
  const [, first, rest] = /^((?:\([^)]*\)|[^\s>+~])*)([^]*)$/.exec(selector)!;
  return first ? `.${scope} ${selector}, ${first}.${scope}${rest!.replaceAll("\n", " ")}` : selector;
}

/** GTK's sheets apply to the whole display, so each selector is narrowed. Line numbers stay, for messages. */
export function scopeCss(css: string, scope: string): string {
  let [scoped, prelude, depth] = ["", "", 0];
  for (const [token] of css.matchAll(TOKEN)) {
    const text = token.startsWith("/*") ? token.replace(/[^\n]+/g, " ") : token;
    // CSS lets a block's last semicolon be left out, but GTK warns.
    if (depth > 0) scoped += text === "}" && !/[{};]$/.test(scoped.trimEnd().slice(-1)) ? ";}" : text;
    else if (text !== "{" && text !== ";") prelude += text;
    else {
      const isRule = text === "{" && !prelude.trimStart().startsWith("@");
      const narrow = (selector: string): string => scopeSelector(selector, scope);
      scoped += (isRule ? prelude.replace(/[^,\s](?:\([^)]*\)|[^,])*/g, narrow) : prelude) + text;
      prelude = "";
    }
    if (text === "{") depth++;
    else if (text === "}" && depth > 0) depth--;
  }
  return scoped + prelude;
}

const c = cFunctions(["void* gtk_css_section_get_start_location(void*)"]);
const faults: string[] = [];

const noteFault = cCallback(
  "void",
  ["void*", "void*", "void*", "void*"],
  (_: Pointer, section: Pointer, error: Pointer) => {
    // A GtkCssLocation starts with its bytes, characters and lines.
    const [, , line] = koffi().decode(c.gtk_css_section_get_start_location(section), "size_t", 3) as number[];
    faults.push(`defStyle(): line ${Number(line) + 1}: ${messageIn(error)}`);
  },
);

/** Applies a style sheet to one app's widgets. */
export function addStyleSheet(host: Host, css: string): Dispose {
  const display = Gdk.Display.getDefault()!;
  const provider = new Gtk.CssProvider();
  connectInC(addressOf(provider), "parsing-error", noteFault());
  loadCss(provider, scopeCss(css, host.styleClass));
  for (const fault of faults.splice(0)) host.warn(fault);
  Gtk.StyleContext.addProviderForDisplay(display, provider, Gtk.STYLE_PROVIDER_PRIORITY_APPLICATION);
  wakeLoop();
  let applied = true;
  return () => {
    if (applied) Gtk.StyleContext.removeProviderForDisplay(display, provider);
    applied = false;
    wakeLoop();
  };
}
