import type { WebPeer } from "./peer.js";

/** A text that can have the selection. */
export interface SelectionHolder {
  readonly peer: WebPeer;
  /** Another text has got a selection. */
  lose(): void;
}

/** As on the other backends, one text at a time has a selection. */
export class Primary {
  #holder: SelectionHolder | undefined;

  claim(holder: SelectionHolder): void {
    const before = this.#holder;
    this.#holder = holder;
    if (before !== holder && before?.peer.destroyed === false) before.lose();
  }

  /** As in GTK, a text loses its selection when it is disabled, and when the expander around it closes. */
  loseIn(container: WebPeer): void {
    const holder = this.#holder;
    for (let peer = holder?.peer; peer; peer = peer.parent) {
      if (peer !== container || holder!.peer.destroyed) continue;
      if (holder!.peer.isEnabled) holder!.lose();
      else holder!.peer.parts.dropSelection?.();
    }
  }
}
