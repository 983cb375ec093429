import type { NoEvents, Primitive } from "./primitive.js";
import { prop } from "./props.js";

/** A stretch of a label's text with one style. */
export interface TextRun {
  readonly text: string;
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly underline?: boolean;
  readonly strike?: boolean;
  readonly monospace?: boolean;
  /** A multiple of the label's font size. */
  readonly scale?: number;
  /** As `#rrggbb`. */
  readonly color?: string;
}

/** Text that the user reads. It is centred vertically. */
export interface LabelProps {
  text: string;
  /** Styles for `text`, which is these runs joined. `null` shows it plain. */
  runs: readonly TextRun[] | null;
  align: "center" | "left" | "right";
  /** Whether it breaks between words, or inside a word that is too long, to fit its width. */
  wrap: boolean;
  /**
   * Where an ellipsis replaces what does not fit of each line. The label can then be as narrow as the ellipsis, and
   * does not wrap.
   */
  ellipsize?: "none" | "start" | "middle" | "end";
  /**
   * Whether the user can select its text and copy it. It is then a stop for Tab, but getting the focus selects nothing.
   * `@ruiby/kernel/editing` has the rules for a copy and for a text that changes.
   */
  selectable?: boolean;
}

const CUTS = prop.choice("start", "middle", "end");

function toCut(value: unknown): LabelProps["ellipsize"] {
  return !value || value === "none" ? "none" : value === true ? "end" : CUTS.coerce(value);
}

export const label: Primitive<LabelProps, NoEvents> = {
  kind: "label",
  props: {
    text: prop.text(),
    runs: prop.trusted<readonly TextRun[] | null>(null),
    align: prop.choice("center", "left", "right"),
    wrap: prop.flag(),
    ellipsize: { initial: "none", coerce: toCut },
    selectable: prop.flag(),
  },
  events: {},
  describe: ({ text }) => ({ role: "label", text }),
};
