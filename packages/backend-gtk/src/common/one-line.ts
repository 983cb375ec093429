import { lineCommand, withoutLineBreaks, type TextEdit, type TextPlace } from "@ruiby/kernel/editing";
import { Gtk } from "../native/gi.js";
import type { Entry, SpinButton, Text, Window } from "../native/types.js";
import { hasKeyboard } from "../native/widget-tree.js";
import { peerAround, type GtkPeer, type Tools } from "../peer.js";
import { TextBridge, type Editor, type TextRules } from "./editable.js";
import { onTextKey } from "./text-keys.js";
import { addUndo } from "./undo.js";

type Field = Entry | SpinButton;

class FieldEditor implements Editor {
  constructor(private readonly field: Field) {}

  getText(): string {
    return this.field.getText();
  }

  replace(edits: readonly TextEdit[], result: string): void {
    const { field } = this;
    // Where all of it is new, one call does. Otherwise that would slide a long text back to its start.
    if (edits.length === 1 && edits[0]!.text === result) return field.setText(result);
    for (const { start, end, text } of edits) {
      if (start < end) field.deleteText(start, end);
      if (text) field.insertText(text, -1, start);
    }
    // GTK cuts a text that grows too long wherever it is being added to.
    if (result.length > 16_000 && field.getText() !== result) field.setText(result);
  }

  getPlace(): TextPlace {
    // The field itself gives the two in order, and so hides which is the caret.
    const { cursorPosition: caret, selectionBound: anchor } = this.field.getDelegate()!;
    return { anchor, caret };
  }

  setPlace({ anchor, caret }: TextPlace): void {
    this.field.selectRegion(anchor, caret);
  }

  hasFocus(): boolean {
    return hasKeyboard(this.field.getDelegate() as Text);
  }
}

const unfocused = new WeakMap<GtkPeer, () => void>();
const watchedWindows = new WeakSet<GtkPeer>();

/** Most fields of a large form are never typed in, and to connect to GTK is slow. So one handler waits for all of a window's. */
function onFirstFocus(peer: GtkPeer, action: () => void): void {
  const { root } = peer;
  const window = root.native;
  if (!(window instanceof Gtk.Window)) return action();
  unfocused.set(peer, action);
  if (watchedWindows.has(root)) return;
  watchedWindows.add(root);
  root.on(window, "notify::focus-widget", noticeFocus(window));
}

// Apart, so that it holds on to nothing of the field that came first.
const noticeFocus = (window: Window) => (): void => {
  const peer = peerAround(window.getFocus());
  const action = peer && unfocused.get(peer);
  if (action && unfocused.delete(peer)) action();
};

/** From GTK 4.14, a selection ends that of another text only when it changes under the focus. So it is turned round twice. */
function claimSelection(editor: Editor): void {
  const { anchor, caret } = editor.getPlace();
  if (anchor === caret) return;
  editor.setPlace({ anchor: caret, caret: anchor });
  editor.setPlace({ anchor, caret });
}

/** Ties the text of an entry or a spin button to its peer. */
export function bridgeField(
  field: Field,
  { self, on, coalesced }: Pick<Tools<object, object>, "self" | "on" | "coalesced">,
  rules: Pick<TextRules, "report" | "reportPlace">,
  first: string = "",
): TextBridge {
  let isWatched = false;
  const look = coalesced(() => {
    text.check();
    text.notePlace();
  });
  function watchPlace(): void {
    if (isWatched) return;
    isWatched = true;
    for (const moved of ["cursor-position", "selection-bound"]) on(field.getDelegate()!, `notify::${moved}`, look);
  }
  const editor = new FieldEditor(field);
  const text = new TextBridge(self, editor, {
    ...rules,
    admit: withoutLineBreaks,
    around({ place }, _before, apply) {
      apply();
      // Another text may take the selection away, whether or not this one ever has the focus.
      if (place.anchor !== place.caret) watchPlace();
    },
  });
  // Before the handler is connected, because a call from GTK into JavaScript is slow.
  if (first) text.show(first);
  on(field, "changed", look);
  onFirstFocus(self, () => {
    const inner = field.getDelegate() as Text;
    const isOpen = (): boolean => inner.getEditable() && inner.getVisibility();
    inner.setEnableUndo(false);
    addUndo(self, inner, text, isOpen);
    onTextKey(self, inner, (chord) => {
      const command = isOpen() && lineCommand(chord);
      if (command) text.run(command);
      return Boolean(command);
    });
    claimSelection(editor);
    watchPlace();
    on(inner, "notify::has-focus", () => hasKeyboard(inner) && text.focused());
    text.focused();
    look();
  });
  return text;
}
