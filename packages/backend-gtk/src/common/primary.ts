// When a text gives up the desktop's primary selection, the news of that comes back from the display later. GTK takes
// it for another program's claim, and clears whatever has been selected meanwhile.
import { Gdk } from "../native/gi.js";

// Another program may really want it.
const MOST_RETURNS = 3;

/** A selection that code has just made. */
export class PrimaryClaim {
  static #latest: WeakRef<PrimaryClaim> | undefined;
  #returnsLeft = MOST_RETURNS;
  #isCleared = false;

  constructor(
    readonly isSelected: () => boolean,
    /** For a text that has no signal for the loss of its selection. */
    readonly onCleared?: () => void,
  ) {
    if (!PrimaryClaim.#latest) PrimaryClaim.#watch();
    PrimaryClaim.#latest = new WeakRef(this);
  }

  // One handler for all, because node-gtk keeps even a disconnected one for as long as its object.
  static #watch(): void {
    const primary = Gdk.Display.getDefault()!.getPrimaryClipboard();
    primary.connect("changed", () => {
      const claim = PrimaryClaim.#latest?.deref();
      if (!claim || claim.#returnsLeft === 0 || claim.#isCleared || claim.isSelected()) return;
      claim.#isCleared = !primary.isLocal();
      claim.#returnsLeft = claim.#isCleared ? claim.#returnsLeft - 1 : 0;
      if (claim.#isCleared) claim.onCleared?.();
    });
  }

  /** Whether the display has cleared it since the last look, and not the user or another text. */
  wasCleared(): boolean {
    const isCleared = this.#isCleared;
    this.#isCleared = false;
    return isCleared;
  }
}
