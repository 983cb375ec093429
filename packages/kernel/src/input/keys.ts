import type { KeyChord } from "../values/keys.js";

/** The direction of each arrow key. */
export const ARROWS: Readonly<Record<string, readonly [dx: number, dy: number] | undefined>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** Whether no modifier but Shift is held. */
export const isPlain = ({ control, alt, meta }: KeyChord): boolean => !control && !alt && !meta;

/** Whether no modifier at all is held. */
export const isBare = (chord: KeyChord): boolean => isPlain(chord) && !chord.shift;

/** Whether it is Enter or the space bar, which press what has the focus. */
export const activates = (chord: KeyChord): boolean => isPlain(chord) && (chord.key === "Enter" || chord.key === " ");

/** Whether it types a character. */
export const types = (chord: KeyChord): boolean => isPlain(chord) && /^.$/su.test(chord.key);

/** Where a key leads from `index` in a list of `count`, before that is kept within the list. */
export function listStep(key: string, index: number, count: number, page: number): number | undefined {
  const targets: Record<string, number | undefined> = {
    ArrowUp: index - 1,
    ArrowDown: index + 1,
    PageUp: index - page,
    PageDown: index + page,
    Home: 0,
    End: count - 1,
  };
  return targets[key];
}

/** A key as it counts where left and right are exchanged. */
export function mirrorKey(chord: KeyChord): KeyChord {
  const across = ARROWS[chord.key]?.[0];
  return across ? { ...chord, key: across < 0 ? "ArrowRight" : "ArrowLeft" } : chord;
}
