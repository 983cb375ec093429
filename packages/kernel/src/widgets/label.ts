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
}

export const label: Primitive<LabelProps, NoEvents> = {
  kind: "label",
  props: {
    text: prop.text(),
    runs: prop.trusted<readonly TextRun[] | null>(null),
    align: prop.choice("center", "left", "right"),
    wrap: prop.flag(),
  },
  events: {},
  describe: ({ text }) => ({ role: "label", text }),
};
