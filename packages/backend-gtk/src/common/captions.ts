import { shortenText } from "@ruiby/kernel/layout";
import { Pango } from "../native/gi.js";
import type { Label } from "../native/types.js";

// GTK finds a label's least width by wrapping it that narrow, and Pango shapes the rest of the text for each line.
const LONG_TEXT = 1000;
const NARROWEST_LONG_TEXT = 30;

/** Follows a final space in a label that wraps. Without it, GTK's two ways to measure the label disagree, and it complains. */
export const END_MARK = "\u200B";

/** What a label must show after `text`. */
export const endOf = (text: string, wrap: boolean): string =>
  wrap && /[ \u00A0]/.test(text.slice(-1)) ? END_MARK : "";

/** The fewest characters that a label of `text` may be wide, or -1 for any. */
export const leastWidthOf = (text: string, wrap: boolean): number =>
  wrap && text.length > LONG_TEXT ? NARROWEST_LONG_TEXT : -1;

/** Shows a control's text in its label. */
export function showCaption(label: Label, whole: string, wrap: boolean): void {
  const text = shortenText(whole, wrap);
  label.setText(text + endOf(text, wrap));
  label.setWidthChars(leastWidthOf(text, wrap));
  label.setWrapMode(Pango.WrapMode.WORD_CHAR);
  label.setWrap(wrap);
}
