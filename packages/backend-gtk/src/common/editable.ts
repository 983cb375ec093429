/** The text and the caret of an entry or a text view. Offsets count code points. */
export interface Editor {
  getText(): string;
  setText(text: string): void;
  getPosition(): number;
  /** -1 is the end. */
  setPosition(offset: number): void;
  /** Given by an editor that would record `setText` as an edit. Turning it off forgets the edits so far. */
  setEnableUndo?(enabled: boolean): void;
}

/** Carries text both ways. */
export interface TextBridge {
  /** Replaces the text. The caret keeps its offset, or stays at the end. */
  readonly show: (text: string) => void;
  /** Reports the text, if the user has changed it. */
  readonly check: () => void;
}

/** GTK signals a replacement as two changes, so callers `check` after both; by then only the text tells an echo. */
export function bridgeText(editor: Editor, report: (text: string) => void): TextBridge {
  let known = "";
  return {
    show(text) {
      if (text === known) return;
      const caret = known === "" ? 0 : editor.getPosition();
      const atEnd = caret >= known.length || caret >= known.length - (known.match(/[\uDC00-\uDFFF]/g)?.length ?? 0);
      known = text;
      // Otherwise Ctrl+Z would take back what the app wrote, and empty the variable behind a fresh entry.
      editor.setEnableUndo?.(false);
      editor.setText(text);
      editor.setEnableUndo?.(true);
      editor.setPosition(atEnd ? -1 : caret);
      // An entry holds at most 65,534 characters. The cut is not an edit.
      if (text.length > 16_000) known = editor.getText();
    },
    check() {
      const text = editor.getText();
      if (text !== known) report((known = text));
    },
  };
}
