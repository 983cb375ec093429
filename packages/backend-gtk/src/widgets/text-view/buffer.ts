import { applyEdit, type TextEdit, type TextPlace } from "@ruiby/kernel/editing";
import { unitsIn } from "../../common/code-points.js";
import type { Editor } from "../../common/editable.js";
import type { TextBuffer, TextIter, TextView } from "../../native/types.js";
import { hasKeyboard } from "../../native/widget-tree.js";
import type { GtkPeer } from "../../peer.js";

/** A text buffer with a copy of its text, so that only what has changed needs to be read from GTK. */
export class BufferEditor implements Editor {
  #text = "";
  /** How many code points the copy has, and how many at each end are still right. */
  #stale: { readonly count: number; head: number; tail: number } | undefined;
  #isWriting = false;
  #isComposing = false;
  private readonly buffer: TextBuffer;

  /** `beforeEdit` is called as a change starts that did not come through `replace`. */
  constructor(
    peer: GtkPeer,
    private readonly view: TextView,
    beforeEdit: () => void,
  ) {
    const buffer = (this.buffer = view.getBuffer());
    const touch = (start: TextIter, end: TextIter): void => {
      if (this.#isWriting) return;
      const count = buffer.getCharCount();
      if (!this.#stale) beforeEdit();
      const stale = (this.#stale ??= { count, head: count, tail: count });
      stale.head = Math.min(stale.head, start.getOffset());
      stale.tail = Math.min(stale.tail, count - end.getOffset());
    };
    peer.on(buffer, "insert-text", (at: TextIter) => touch(at, at));
    peer.on(buffer, "delete-range", touch);
    peer.on(view, "preedit-changed", (preedit: string) => void (this.#isComposing = preedit !== ""));
  }

  getText(): string {
    if (!this.#stale) return this.#text;
    const { buffer } = this;
    const { count, head, tail } = this.#stale;
    const text = buffer.getSlice(this.#at(head), this.#at(buffer.getCharCount() - tail), true);
    const [start, end] = [unitsIn(this.#text, head), unitsIn(this.#text, count - tail)];
    this.#stale = undefined;
    return (this.#text = applyEdit(this.#text, { start, end, text }));
  }

  replace(edits: readonly TextEdit[], result: string): void {
    const { buffer } = this;
    this.#isWriting = true;
    for (const { start, end, text } of edits) {
      if (start < end) buffer.delete(this.#at(start), this.#at(end));
      if (text) buffer.insert(this.#at(start), text, -1);
    }
    this.#isWriting = false;
    this.#text = result;
  }

  getPlace(): TextPlace {
    const { buffer } = this;
    return { anchor: buffer.getIterAtMark(buffer.getSelectionBound()).getOffset(), caret: buffer.cursorPosition };
  }

  setPlace({ anchor, caret }: TextPlace): void {
    const now = this.getPlace();
    // It makes GTK forget the column that Up and Down keep to, as it should, but also what is being composed.
    if (!this.#isComposing || now.anchor !== anchor || now.caret !== caret)
      this.buffer.selectRange(this.#at(caret), this.#at(anchor));
  }

  hasFocus(): boolean {
    return hasKeyboard(this.view);
  }

  #at(offset: number): TextIter {
    return this.buffer.getIterAtOffset(offset);
  }
}
