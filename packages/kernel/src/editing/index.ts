// For backends: the rules of editing text that must be the same on all of them. Offsets are those of JavaScript strings.
export { directionOf, hasBackward, wordEdge } from "./boundaries.js";
export { characterAt, charactersOf, leftByBackspace, wordAt } from "./characters.js";
export { lineCommand, textCommand, type TextCommand } from "./commands.js";
export { editsBetween } from "./difference.js";
export { TextDocument, type TextUpdate } from "./document.js";
export { applyEdit, caretAt, isSamePlace, replacing, type Revision, type TextEdit, type TextPlace } from "./edit.js";
export { TextHistory } from "./history.js";
export { actionOf, type EditingAction } from "./key-actions.js";
export { copiedText, labelWraps, selectionAfter, shownLabelText } from "./label-text.js";
export { marksAfter } from "./mark-layer.js";
export { flatten as flattenMarks, parseMarks, parseStyle, runsIn, type RunStyle, type StyledRun } from "./marks.js";
export { editAfter, offsetAfter, placeAfter, placeInLoaded } from "./place.js";
export { parseRange, type TextRange } from "./range.js";
export { INDENT } from "./source-commands.js";
export { editByUser, withoutLineBreaks } from "./typing.js";
