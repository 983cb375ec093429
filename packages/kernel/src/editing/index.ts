// For backends: the rules of editing text that must be the same on all of them. Offsets are those of JavaScript strings.
export { directionOf, hasBackward, wordEdge } from "./boundaries.js";
export { lineCommand, textCommand, type TextCommand } from "./commands.js";
export { editsBetween } from "./difference.js";
export { TextDocument, type TextUpdate } from "./document.js";
export { applyEdit, isSamePlace, type Revision, type TextEdit, type TextPlace } from "./edit.js";
export { TextHistory } from "./history.js";
export { copiedText, labelWraps, selectionAfter, shownLabelText } from "./label-text.js";
export { marksAfter } from "./mark-layer.js";
export { parseMarks, parseStyle, runsIn, type RunStyle, type StyledRun } from "./marks.js";
export { offsetAfter, placeAfter, placeInLoaded } from "./place.js";
export { parseRange, type TextRange } from "./range.js";
export { INDENT } from "./source-commands.js";
export { editByUser, withoutLineBreaks } from "./typing.js";
