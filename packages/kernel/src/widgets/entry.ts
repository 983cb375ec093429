import type { Primitive } from "./primitive.js";
import { prop } from "./props.js";
import { documentProp, type DocumentEvents, type DocumentProps } from "./text-document.js";

/**
 * One line of text to edit. Tab selects all of it. When code or a new window gives it the focus, nothing is selected
 * and the caret stays, which at first is at the end.
 */
export interface EntryProps extends DocumentProps {
  /** Setting it leaves the caret and the selection with the text that they were at. A caret at the end stays there. */
  value: string;
  placeholder: string;
  password: boolean;
  editable: boolean;
  /** Its minimum and natural width in characters, or 0 for the theme's. */
  size: number;
}

/** What an entry reports. */
export interface EntryEvents extends DocumentEvents {
  /** Once for each edit, also when typing replaces a selection. No edit brings in a line break. */
  change: string;
  /** Enter was pressed. */
  activate: void;
}

export const entry: Primitive<EntryProps, EntryEvents> = {
  kind: "entry",
  props: {
    value: prop.text(),
    placeholder: prop.text(),
    password: prop.flag(),
    editable: prop.flag(true),
    size: { initial: 0, coerce: (value) => Math.min(1000, prop.pixels().coerce(value)) },
    document: documentProp,
  },
  events: { change: { sets: "value" }, activate: {}, select: { spontaneous: true } },
  describe: ({ value }) => ({ role: "textbox", text: value, value, editable: true }),
};
