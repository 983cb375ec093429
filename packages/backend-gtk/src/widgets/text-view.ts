import { bridgeText, type Editor } from "../common/editable.js";
import { retire } from "../common/scrolling.js";
import { Gdk, Gtk, optionalNamespace } from "../native/gi.js";
import { installAdvice } from "../native/packages.js";
import type { SourceModule, TextBuffer, TextTag, TextView } from "../native/types.js";
import { GtkPeer, type Definition, type Host } from "../peer.js";
import { isDark, schemeSettings } from "../versions/color-scheme.js";

const MARGINS = { topMargin: 6, bottomMargin: 6, leftMargin: 8, rightMargin: 8 };
const LANGUAGE_NAMES: Readonly<Record<string, readonly string[] | undefined>> = {
  ts: ["typescript", "js"],
  typescript: ["typescript", "js"],
  javascript: ["js"],
  py: ["python3"],
  bash: ["sh"],
  md: ["markdown"],
};

// The time that Pango takes to wrap a line grows with the square of its length.
const LONGEST_WRAPPED_LINE = 10_000;
// GtkSourceView gives up on a long line too, but with a complaint.
const LONGEST_HIGHLIGHTED_LINE = 2000;

const loadSource = (): typeof SourceModule | undefined => optionalNamespace("GtkSource", "5");

function sourceView(peer: GtkPeer): TextView | undefined {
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
  const indenting = { autoIndent: true, tabWidth: 2, insertSpacesInsteadOfTabs: true };
  return new Source.View({ buffer, showLineNumbers: true, ...indenting, ...MARGINS });
}

function languageNamed(name: string, host: Host): SourceModule.Language | null {
  const manager = loadSource()!.LanguageManager.getDefault();
  const id = name.toLowerCase();
  const ids = Object.hasOwn(LANGUAGE_NAMES, id) ? LANGUAGE_NAMES[id]! : [id];
  const language = ids.map((one) => manager.getLanguage(one)).find(Boolean) ?? manager.guessLanguage(`a.${id}`, null);
  if (!language && !["", "text", "plain"].includes(id)) host.warn(`sourceEditor() cannot highlight "${name}".`);
  return language;
}

export function editorOf(buffer: TextBuffer): Editor {
  return {
    getText: () => buffer.getText(buffer.getStartIter(), buffer.getEndIter(), true),
    setText: (text) => buffer.setText(text, -1),
    getPosition: () => buffer.cursorPosition,
    setPosition: (offset) => buffer.placeCursor(buffer.getIterAtOffset(offset)),
  };
}

export const textView: Definition<"textView"> = ({ widget: { props }, self, emit, on, coalesced }) => {
  const isSource = props.language !== null;
  const source = isSource ? sourceView(self) : undefined;
  const view = source ?? new Gtk.TextView({ acceptsTab: isSource, ...MARGINS });
  const native = new Gtk.ScrolledWindow({ child: view, hasFrame: true });
  const buffer = view.getBuffer();
  const text = bridgeText(editorOf(buffer), (value) => emit("change", value));
  let language: SourceModule.Language | null = null;
  let tint: TextTag | undefined;
  on(buffer, "changed", coalesced(text.check));
  // Otherwise GTK may measure an edit only as it paints, too late for the scrollbars, and warns of them.
  on(buffer, "changed", () => view.queueResize());

  function markLine(): void {
    if (tint) buffer.removeTag(tint, buffer.getStartIter(), buffer.getEndIter());
    const line = props.markedLine - 1;
    if (line < 0 || line >= buffer.getLineCount()) return;
    if (!tint) {
      const color = new Gdk.RGBA();
      color.parse("rgba(224, 27, 36, 0.18)");
      buffer.getTagTable().add((tint = new Gtk.TextTag({ paragraphBackgroundRgba: color })));
    }
    buffer.applyTag(tint, buffer.getIterAtLine(line)[1], buffer.getIterAtLine(line + 1)[1]);
  }

  function suitLines(): void {
    const { value, wrap } = props;
    const hasLineOver = (most: number): boolean =>
      value.length > most && value.split("\n").some((line) => line.length > most);
    view.setWrapMode(wrap && !hasLineOver(LONGEST_WRAPPED_LINE) ? Gtk.WrapMode.WORD_CHAR : Gtk.WrapMode.NONE);
    if (source) (buffer as SourceModule.Buffer).setLanguage(hasLineOver(LONGEST_HIGHLIGHTED_LINE) ? null : language);
  }

  // GTK learns the height of a text bit by bit, so the view keeps to the end until the user scrolls up from it.
  const scroller = native.getVadjustment();
  let following = false;
  const keepToEnd = coalesced(() => following && scroller.setValue(scroller.getUpper()));
  const follow = (): void => {
    following = props.follow;
    keepToEnd();
  };
  let [lastTop, lastHeight] = [0, 0];
  on(scroller, "changed", keepToEnd);
  on(scroller, "value-changed", () => {
    const [top, height] = [scroller.getValue(), scroller.getUpper()];
    if (top < lastTop && height === lastHeight && top + scroller.getPageSize() < height) following = false;
    [lastTop, lastHeight] = [top, height];
  });

  return {
    native,
    control: view,
    inner: view,
    surfaces: [view],
    set: {
      language(name) {
        language = source && name !== null ? languageNamed(name, self.host) : null;
        suitLines();
      },
      value(value) {
        suitLines();
        text.show(value);
        markLine();
        follow();
      },
      editable(editable) {
        view.setEditable(editable);
        view.setCursorVisible(editable);
      },
      monospace: (monospace) => view.setMonospace(monospace || isSource),
      wrap: suitLines,
      follow,
      markedLine: markLine,
    },
    destroy: () => retire(native, self.host),
  };
};
