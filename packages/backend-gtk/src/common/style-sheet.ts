import type { Dispose } from "@ruiby/kernel";
import { Gdk, Gtk } from "../native/gi.js";
import { wakeLoop } from "../native/loop.js";
import type { GLibModule, GtkModule } from "../native/types.js";
import type { Host } from "../peer.js";
import { loadCss } from "./inline-style.js";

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
    if (depth > 0) scoped += text;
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

/** Applies a style sheet to one app's widgets. */
export function addStyleSheet(host: Host, css: string): Dispose {
  const display = Gdk.Display.getDefault()!;
  const provider = new Gtk.CssProvider();
  const faults: string[] = [];
  provider.connect("parsing-error", (section: GtkModule.CssSection, error: GLibModule.Error) => {
    faults.push(`defStyle(): line ${Number(section.getStartLocation().lines) + 1}: ${error.message}`);
  });
  loadCss(provider, scopeCss(css, host.styleClass));
  for (const fault of faults) host.warn(fault);
  Gtk.StyleContext.addProviderForDisplay(display, provider, Gtk.STYLE_PROVIDER_PRIORITY_APPLICATION);
  wakeLoop();
  let applied = true;
  return () => {
    if (applied) Gtk.StyleContext.removeProviderForDisplay(display, provider);
    applied = false;
    wakeLoop();
  };
}
