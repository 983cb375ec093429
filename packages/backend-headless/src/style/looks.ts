// What differs between the versions of GTK that headless predicts, beside the kernel's layouts.
import { LOOKS, SetupError, quote, type Look } from "@ruiby/kernel";

/** How a version of GTK measures. */
export interface LookRules {
  /** Whether each glyph is a whole number of pixels wide. Otherwise only a whole line is rounded, and upward. */
  readonly roundsGlyphs: boolean;
  /** Whether a font's ascent and descent are each rounded up. Otherwise only a whole text's height is. */
  readonly roundsLines: boolean;
  /** Whether a grid's header adds to its least height. */
  readonly countsHeader: boolean;
  /** The most characters that an entry would like to widen for, to show its placeholder. */
  readonly placeholderRoom: number;
  /** Whether a check box and a spin tell a table where their text stands. */
  readonly hasMoreBaselines: boolean;
  /**
   * Whether an entry's text stands at the side that it is read from, and its caret goes by the keyboard's direction.
   * Otherwise the window's direction decides the side.
   */
  readonly alignsEntryByText: boolean;
}

export const LOOK_RULES: Readonly<Record<Look, LookRules>> = {
  "gtk-4.8": {
    roundsGlyphs: true,
    roundsLines: false,
    countsHeader: false,
    placeholderRoom: Infinity,
    hasMoreBaselines: false,
    alignsEntryByText: true,
  },
  "gtk-4.14": {
    roundsGlyphs: true,
    roundsLines: true,
    countsHeader: false,
    placeholderRoom: 3,
    hasMoreBaselines: true,
    alignsEntryByText: true,
  },
  "gtk-4.18": {
    roundsGlyphs: false,
    roundsLines: false,
    countsHeader: true,
    placeholderRoom: 3,
    hasMoreBaselines: true,
    alignsEntryByText: false,
  },
};

/** The look that the code chose, or else the one that `RUIBY_LOOK` names, or else the oldest. */
export function chooseLook(given: Look | undefined): Look {
  const name = given ?? (process.env.RUIBY_LOOK?.trim().toLowerCase() || LOOKS[0]);
  const look = LOOKS.find((known) => known === name);
  if (look) return look;
  throw new SetupError(
    `${given ? 'The option "look"' : "RUIBY_LOOK"} is ${quote(name)}, but the looks are ${LOOKS.map(quote).join(", ")}. ` +
      `The last stands for GTK 4.18 to 4.22, and "ruiby doctor" names the one for this machine.`,
  );
}
