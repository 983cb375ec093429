import { INDENT } from "@ruiby/kernel/editing";
import { Gtk, optionalNamespace } from "../../native/gi.js";
import { installAdvice } from "../../native/packages.js";
import type { SourceModule, TextView } from "../../native/types.js";
import { childrenOf } from "../../native/widget-tree.js";
import type { GtkPeer, Host } from "../../peer.js";
import { isDark, schemeSettings } from "../../versions/color-scheme.js";

const LANGUAGE_NAMES: Readonly<Record<string, readonly string[] | undefined>> = {
  ts: ["typescript", "js"],
  typescript: ["typescript", "js"],
  javascript: ["js"],
  py: ["python3"],
  bash: ["sh"],
  md: ["markdown"],
};

const loadSource = (): typeof SourceModule | undefined => optionalNamespace("GtkSource", "5");

export function sourceView(peer: GtkPeer, margins: object): TextView | undefined {
  const Source = loadSource();
  if (!Source) {
    peer.host.warn(
      `sourceEditor() shows plain text, because GtkSourceView 5 is missing.\n${installAdvice(["source"])}`,
    );
    return undefined;
  }
  Source.init();
  const buffer = new Source.Buffer();
  const followTheme = (): void =>
    buffer.setStyleScheme(Source.StyleSchemeManager.getDefault().getScheme(isDark() ? "Adwaita-dark" : "Adwaita"));
  followTheme();
  for (const name of schemeSettings()) peer.on(Gtk.Settings.getDefault()!, `notify::${name}`, followTheme);
  return new Source.View({ buffer, showLineNumbers: true, tabWidth: INDENT, ...margins });
}

export function languageNamed(name: string, host: Host): SourceModule.Language | null {
  const manager = loadSource()!.LanguageManager.getDefault();
  const id = name.toLowerCase();
  const ids = Object.hasOwn(LANGUAGE_NAMES, id) ? LANGUAGE_NAMES[id]! : [id];
  const language = ids.map((one) => manager.getLanguage(one)).find(Boolean) ?? manager.guessLanguage(`a.${id}`, null);
  if (!language && !["", "text", "plain"].includes(id)) host.warn(`sourceEditor() cannot highlight "${name}".`);
  return language;
}

/**
 * A view with line numbers is never freed: they hold on to it, and so do the lines that its gutter painted last.
 * The gutter lets go of those only as it paints again, so call this while the view still shows.
 */
export function dropLineNumbers(view: TextView): void {
  const gutter = view.getGutter(Gtk.TextWindowType.LEFT) as SourceModule.Gutter;
  const renderers = childrenOf(gutter) as SourceModule.GutterRenderer[];
  for (const renderer of renderers) gutter.remove(renderer);
  if (renderers.length === 0 || !gutter.getMapped()) return;
  gutter.measure(Gtk.Orientation.HORIZONTAL, -1);
  gutter.allocate(0, gutter.getHeight(), -1, null);
  gutter.queueDraw();
  gutter.getParent()!.snapshotChild(gutter, new Gtk.Snapshot());
}
