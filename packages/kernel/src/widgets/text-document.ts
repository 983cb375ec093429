import type { TextDocument } from "../editing/document.js";
import type { Prop } from "./primitive.js";

/** What an entry and a text view have for the selection, marks and undo. */
export interface DocumentProps {
  /**
   * The word's side of the text. It is sent again when it has changed in more than `value`. A peer that ignores it
   * still shows the right text, but not the selection or the marks that code gives.
   */
  document?: TextDocument | null;
}

/** What a peer reports once it has a `document`. */
export interface DocumentEvents {
  /** The document has been told that the caret or the selection has moved. */
  select?: void;
}

export const documentProp: Prop<TextDocument | null> = {
  initial: null,
  coerce: (value) => value as TextDocument | null,
  needs: (document) => document?.needs ?? [],
};
