import { offsetAfter, type TextUpdate } from "@ruiby/kernel/editing";
import { codePointsIn, unitsIn } from "../../common/code-points.js";
import { TextBridge } from "../../common/editable.js";
import { retire } from "../../common/scrolling.js";
import { addUndo, type UndoActions } from "../../common/undo.js";
import { nextFrame } from "../../native/frames.js";
import { Gdk, Gtk } from "../../native/gi.js";
import { wakeLoop } from "../../native/loop.js";
import type { SourceModule, TextTag } from "../../native/types.js";
import { childrenOf } from "../../native/widget-tree.js";
import type { Definition, GtkPeer } from "../../peer.js";
import { BufferEditor } from "./buffer.js";
import { watchKeys } from "./keys.js";
import { dropLineNumbers, languageNamed, sourceView } from "./source.js";
import { StyleTags } from "./tags.js";
import { Viewpoint } from "./viewpoint.js";

const MARGINS = { topMargin: 6, bottomMargin: 6, leftMargin: 8, rightMargin: 8 };

// The time that Pango takes to wrap a line grows with the square of its length.
const LONGEST_WRAPPED_LINE = 10_000;
// GtkSourceView gives up on a long line too, but with a complaint.
const LONGEST_HIGHLIGHTED_LINE = 2000;
const MANY_LINES_LONG = 500;
// A window that is not drawn has no frames to wait for.
const LONGEST_DELAY_MS = 100;

/** It leaps `most` units at a time, and looks back for a line end. */
function hasLineOver(text: string, most: number): boolean {
  for (let start = 0; start + most < text.length;) {
    const next = text.lastIndexOf("\n", start + most) + 1;
    if (next <= start) return true;
    start = next;
  }
  return false;
}

export const textView: Definition<"textView"> = (tools) => {
  const { widget, self, emit, on, coalesced } = tools;
  const { props } = widget;
  const isSource = props.language !== null;
  const source = isSource ? sourceView(self, MARGINS) : undefined;
  const view = source ?? new Gtk.TextView({ acceptsTab: isSource, ...MARGINS });
  const native = new Gtk.ScrolledWindow({ child: view, hasFrame: true });
  const buffer = view.getBuffer();
  buffer.setEnableUndo(false);
  const viewpoint = new Viewpoint(view, native.getVadjustment(), tools);
  const editor = new BufferEditor(self, view, () => text.notePlace());
  const tags = new StyleTags(view);
  const text: TextBridge = new TextBridge(self, editor, {
    view: props,
    report(value) {
      restyle();
      emit("change", value);
    },
    reportPlace: () => emit("select", undefined),
    onEdits: (edits) => tags.edited(edits),
    onHistory() {
      if (text.document.can("undo") || text.document.can("redo"))
        undo ??= addUndo(self, view, text, () => props.editable);
      undo?.refresh();
    },
    around: takeUpdate,
  });
  let undo: UndoActions | undefined;
  let language: SourceModule.Language | null = null;
  let tint: TextTag | undefined;
  let [isBehind, awaitsFrame] = [false, false];

  const check = (): void => text.check();
  const checkSoon = coalesced(check);
  for (const signal of ["changed", "mark-set"]) on(buffer, signal, checkSoon);
  on(view, "notify::has-focus", () => editor.hasFocus() && text.focused());
  const restyleSoon = coalesced(() => {
    if (tags.isDue && text.isInStep) restyle();
  });
  for (const signal of ["changed", "value-changed"]) on(native.getVadjustment(), signal, restyleSoon);
  // Otherwise GTK may measure an edit only as it paints, too late for the scrollbars, and warns of them.
  on(buffer, "changed", () => view.queueResize());
  // The context menu takes the focus as it opens. Its Undo and Redo find these actions before the view's own.
  on(view, "notify::has-focus", () => {
    if (!undo) return;
    for (const child of childrenOf(view)) if (child instanceof Gtk.Popover) child.insertActionGroup("text", undo.group);
  });
  const prepare = (): void => {
    check();
    if (isBehind) text.show();
  };
  watchKeys(self, view, { text, editor, isSource, prepare });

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

  function suitLines(value: string = editor.getText()): void {
    const wraps = props.wrap && !hasLineOver(value, LONGEST_WRAPPED_LINE);
    view.setWrapMode(wraps ? Gtk.WrapMode.WORD_CHAR : Gtk.WrapMode.NONE);
    if (!source) return;
    (buffer as SourceModule.Buffer).setLanguage(hasLineOver(value, LONGEST_HIGHLIGHTED_LINE) ? null : language);
  }

  function restyle(): void {
    tags.show(text.document.runs, editor.getText());
  }

  function takeUpdate({ edits, text: value, reveals }: TextUpdate, known: string, apply: () => void): void {
    isBehind = false;
    if (edits.length === 0) apply();
    else {
      suitLines(value);
      const top = unitsIn(known, viewpoint.top);
      viewpoint.keep(
        apply,
        codePointsIn(value.slice(0, offsetAfter(known, edits, top))),
        edits.some(({ start, end, text: added }) => start <= top && top < end && added !== ""),
      );
      if (edits.some((edit) => edit.text.length > MANY_LINES_LONG)) viewpoint.leap();
      tags.edited(edits);
      if (props.markedLine > 0) markLine();
    }
    restyle();
    if (reveals) viewpoint.reveal();
  }

  /** Shows a text that has grown, but only once for each frame. */
  function catchUp(): void {
    if (!isBehind || awaitsFrame || self.destroyed) return;
    isBehind = false;
    text.show();
    awaitsFrame = true;
    void nextFrame(self.root.native, LONGEST_DELAY_MS).then(() => {
      awaitsFrame = false;
      catchUp();
    });
    wakeLoop();
  }

  function beforeRemoval(_changing: GtkPeer, isLeaving: (peer: GtkPeer) => boolean): void {
    for (let peer: GtkPeer | undefined = self; peer; peer = peer.parent)
      if (isLeaving(peer)) return dropLineNumbers(view);
  }
  if (source) self.host.beforeRemoval.add(beforeRemoval);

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
      value: (value) => text.show(value),
      editable(editable) {
        view.setEditable(editable);
        view.setCursorVisible(editable);
        undo?.refresh();
      },
      monospace: (monospace) => view.setMonospace(monospace || isSource),
      wrap: () => suitLines(),
      follow: (follows) => viewpoint.follow(follows),
      markedLine: markLine,
      // The keys read it.
      tabs() {},
      document: () => text.show(),
    },
    grown() {
      if (!props.document) text.document.write(props.value);
      isBehind = true;
      catchUp();
    },
    destroy() {
      self.host.beforeRemoval.delete(beforeRemoval);
      // One that was hidden stays in memory, but its text need not.
      if (source) buffer.setText("", 0);
      retire(native, self.host);
    },
  };
};
