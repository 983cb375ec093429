import { shortenText } from "../layout/shorten.js";
import type { LabelProps } from "../widgets/label.js";
import { editsBetween } from "./difference.js";
import type { TextPlace } from "./edit.js";
import { placeAfter } from "./place.js";
import type { TextRange } from "./range.js";

/** Whether a label breaks its lines. One that is ellipsized cuts them instead. */
export const labelWraps = ({ wrap, ellipsize }: LabelProps): boolean => wrap && (ellipsize ?? "none") === "none";

/** As much of a label's text as a backend lays out. A line that is too long loses the part that would be cut anyway. */
export function shownLabelText(props: LabelProps): string {
  const { text, ellipsize } = props;
  return shortenText(text, labelWraps(props), ellipsize === "none" ? "end" : ellipsize);
}

/** Where a label's selection is once its text has changed. It keeps to its words. */
export function selectionAfter(before: string, after: string, place: TextPlace): TextPlace {
  // Most labels that change have never been touched, and need no comparison.
  return place.anchor === 0 && place.caret === 0 ? place : placeAfter(before, editsBetween(before, after), place);
}

/** What a copy takes of a label whose `shown` text is selected in this range. All of it stands for the whole text. */
export function copiedText({ text }: LabelProps, shown: string, { start, end }: TextRange): string {
  return start === 0 && end >= shown.length ? text : shown.slice(start, end);
}
