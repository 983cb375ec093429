import type { KeyChord } from "@ruiby/kernel";
import { afterGtk } from "../native/loop.js";
import type { EventController, Widget } from "../native/types.js";
import { hasKeyboard } from "../native/widget-tree.js";
import type { GtkPeer } from "../peer.js";

/** Pairs a widget's key presses with releases, which GTK sends only to whatever has the keyboard by then. */
export class KeyReleases {
  /** By key code. A held key repeats as another character once Shift has joined it. */
  readonly #held = new Map<number, KeyChord[]>();

  constructor(
    peer: GtkPeer,
    widget: Widget,
    keys: EventController,
    private readonly report: (chord: KeyChord) => void,
  ) {
    peer.on(keys, "key-released", (_keyval: number, code: number) => this.#release(code));
    // It changes with the window's activation too.
    peer.on(widget, "notify::has-focus", () =>
      afterGtk(() => {
        if (!hasKeyboard(widget)) for (const code of this.#held.keys()) this.#release(code);
      }),
    );
  }

  pressed(code: number, chord: KeyChord): void {
    const chords = this.#held.get(code) ?? [];
    if (!chords.some(({ key }) => key === chord.key)) this.#held.set(code, [...chords, chord]);
  }

  #release(code: number): void {
    const chords = this.#held.get(code) ?? [];
    this.#held.delete(code);
    for (const chord of chords) this.report(chord);
  }
}
