import type { KeyChord } from "../values/keys.js";
import { acrossBreak, directionOf, paragraphEdge, wordEdge } from "./boundaries.js";
import { caretAt, replacing, type Revision, type TextPlace } from "./edit.js";
import { breakLine, indent, moveLines, unindent } from "./source-commands.js";

/** What a key does to a text and the place in it. One that only moves the caret gives no edit. */
export type TextCommand = (text: string, place: TextPlace) => Revision | { edit?: undefined; place: TextPlace };

const edgeOf = ({ anchor, caret }: TextPlace, way: 1 | -1): number => (way < 0 ? Math.min : Math.max)(anchor, caret);

function leap({ key, shift }: KeyChord, isSource: boolean): TextCommand {
  return (text, place) => {
    const isSideways = key === "ArrowLeft" || key === "ArrowRight";
    const paragraph = text.slice(paragraphEdge(text, place.caret, -1), paragraphEdge(text, place.caret, 1));
    const way = (key === "ArrowLeft" || key === "ArrowUp") === (isSideways && directionOf(paragraph) === true) ? 1 : -1;
    const from = shift ? place.caret : edgeOf(place, way);
    const caret = isSideways
      ? wordEdge(text, from, way, isSource)
      : paragraphEdge(text, acrossBreak(text, paragraphEdge(text, from, way), way), way);
    return { place: { anchor: shift ? place.anchor : caret, caret } };
  };
}

function erase({ key, shift }: KeyChord, isSource: boolean): TextCommand {
  const way = key === "Delete" ? 1 : -1;
  return (text, place) => {
    const { anchor, caret } = place;
    if (anchor !== caret) return replacing(place, "");
    const edge = shift ? paragraphEdge(text, caret, way) : wordEdge(text, caret, way, isSource);
    return replacing({ anchor: edge === caret ? acrossBreak(text, caret, way) : edge, caret }, "");
  };
}

function sourceCommand({ key, shift, alt }: KeyChord, tabs: boolean): TextCommand | undefined {
  if (key === "Tab" && !alt) return shift ? unindent : (text, place) => indent(text, place, tabs);
  if (key === "Enter" && !alt && !shift) return breakLine;
  if (!alt || shift || (key !== "ArrowUp" && key !== "ArrowDown")) return undefined;
  return (text, place) => moveLines(text, place, key === "ArrowUp" ? -1 : 1);
}

/**
 * What a key does in an editable text view, if it works on words, paragraphs or indentation. These need no layout,
 * and toolkits and their versions disagree about them. With `tabs`, Tab inserts a tab.
 */
export function textCommand(chord: KeyChord, isSource: boolean, tabs: boolean = false): TextCommand | undefined {
  const { key, control, shift, alt, meta } = chord;
  if (meta || (control && alt)) return undefined;
  if (!control && isSource) return sourceCommand(chord, tabs);
  if (!control) return tabs && key === "Tab" && !shift && !alt ? (_, place) => replacing(place, "\t") : undefined;
  if (key.startsWith("Arrow")) return leap(chord, isSource);
  if (key === "Backspace" || key === "Delete") return erase(chord, isSource);
  return shift && key.toLowerCase() === "a" ? (_, { caret }) => ({ place: caretAt(caret) }) : undefined;
}

/** The same for a one-line field, which leaves Up and Down to what is around it. */
export const lineCommand = (chord: KeyChord): TextCommand | undefined =>
  /^(?:ArrowLeft|ArrowRight|Backspace|Delete)$/.test(chord.key) ? textCommand(chord, false) : undefined;
