import type { Primitive } from "./primitive.js";
import { prop } from "./props.js";
import { documentProp, type DocumentEvents, type DocumentProps } from "./text-document.js";

/** Lines of text to edit, in a framed view that scrolls. Focus and caret act as in an entry; Tab selects nothing. */
export interface TextViewProps extends DocumentProps {
  /** Makes it a monospace source editor with line numbers, where Tab indents. It never changes between null and a name. */
  language: string | null;
  /**
   * Setting it leaves the caret, the selection and the view with the text that they were at, and ends what can be
   * undone. `@ruiby/kernel/editing` has the rules.
   */
  value: string;
  editable: boolean;
  monospace: boolean;
  wrap: boolean;
  /** Whether it keeps to the end, like a log. It lets go while the user has scrolled away from there. */
  follow: boolean;
  /** The line, counted from 1, that is tinted as an error. 0 for none. */
  markedLine: number;
  /** Whether Tab inserts a tab. Ctrl+Tab then moves the focus. */
  tabs?: boolean;
}

/** What a text view reports. */
export interface TextViewEvents extends DocumentEvents {
  /** Once for each edit. */
  change: string;
}

export const textView: Primitive<TextViewProps, TextViewEvents> = {
  kind: "textView",
  props: {
    language: prop.optional(prop.text().coerce),
    value: prop.text(),
    editable: prop.flag(true),
    monospace: prop.flag(),
    wrap: prop.flag(true),
    follow: prop.flag(),
    markedLine: prop.index(0),
    tabs: prop.flag(),
    document: documentProp,
  },
  events: { change: { sets: "value" }, select: { spontaneous: true } },
  grows: "value",
  describe: ({ value }) => ({ role: "textbox", text: value, value, editable: true }),
};
