import type { TextPlace } from "@ruiby/kernel/editing";
import type { Lines } from "./lines.js";

/**
 * Moves the caret up and down. A browser keeps to a column only until the selection is set, as it is when the focus
 * comes back. GTK goes on, so the steps are then taken again from where they began.
 */
export class Climb {
  #run: { readonly from: number; readonly directions: string[] } | undefined;
  #reached = -1;
  #isForgotten = false;

  constructor(private readonly lines: Lines) {}

  /** The selection has been set. */
  interrupt(): void {
    this.#isForgotten = true;
  }

  end(): void {
    this.#run = undefined;
  }

  step({ anchor, caret }: TextPlace, direction: string, count: number, isExtending: boolean): void {
    const [selection, lines, how] = [getSelection()!, this.lines, isExtending ? "extend" : "move"];
    if (caret !== this.#reached) this.end();
    const { from, directions } = (this.#run ??= { from: caret, directions: [] });
    const taken = this.#isForgotten ? 0 : directions.length;
    if (taken < directions.length)
      selection.setBaseAndExtent(...lines.spotAt(isExtending ? anchor : from), ...lines.spotAt(from));
    directions.push(...Array<string>(count).fill(direction));
    for (const each of directions.slice(taken)) selection.modify(how, each, "line");
    [this.#reached, this.#isForgotten] = [lines.offsetOf([selection.focusNode!, selection.focusOffset]), false];
  }
}
