import type { KeyChord, LabelProps } from "@ruiby/kernel";
import {
  actionOf,
  characterAt,
  copiedText,
  directionOf,
  selectionAfter,
  wordEdge,
  type TextRange,
} from "@ruiby/kernel/editing";
import type { Press } from "../input/pointer.js";
import type { View } from "../view/view.js";
import { claimPrimary, type PrimaryHolder } from "./primary.js";

/** The selection in a label, with GTK's clicks and keys for it. */
export class LabelSelection implements PrimaryHolder, TextRange {
  #anchor = 0;
  #caret = 0;
  /** What the press that is going on began with. A drag from inside the selection would carry the text away. */
  #grip: { readonly kind: "letters" | "words" | "selection"; readonly range: TextRange } | undefined;

  constructor(
    readonly view: View<LabelProps>,
    private shown: string,
  ) {}

  get start(): number {
    return Math.min(this.#anchor, this.#caret);
  }

  get end(): number {
    return Math.max(this.#anchor, this.#caret);
  }

  text(): string {
    return this.shown.slice(this.start, this.end);
  }

  lose(): void {
    this.#anchor = this.#caret;
  }

  show(text: string): void {
    if (text === this.shown) return;
    const { anchor, caret } = selectionAfter(this.shown, text, { anchor: this.#anchor, caret: this.#caret });
    [this.shown, this.#anchor, this.#caret] = [text, anchor, caret];
    if (this.#grip) this.#grip = { ...this.#grip, range: { start: this.start, end: this.end } };
  }

  press({ count, shift }: Press, near: number): void {
    const { start, end } = this;
    const offset = this.#snap(near);
    const isInside = count === 1 && !shift && start < end && start <= offset && offset <= end;
    if (count > 2) this.#select(0, this.shown.length);
    else if (count === 2) this.#select(...this.#wordsAt(offset));
    else if (shift && start < end) this.#select(offset < start ? end : offset > end ? start : this.#anchor, offset);
    else if (!isInside) this.#select(offset, offset);
    const kind = isInside ? "selection" : count === 2 ? "words" : "letters";
    this.#grip = { kind, range: { start: this.start, end: this.end } };
  }

  drag(near: number): void {
    const offset = this.#snap(near);
    if (this.#grip?.kind === "selection") this.#grip = undefined;
    else if (this.#grip?.kind === "letters") this.#select(this.#anchor, offset);
    else if (this.#grip) {
      const [{ start, end }, [from, to]] = [this.#grip.range, this.#wordsAt(offset)];
      this.#select(from < start ? end : start, from < start ? from : Math.max(to, end));
    }
  }

  release(near: number): void {
    if (this.#grip?.kind === "selection") this.#select(this.#snap(near), this.#snap(near));
    this.#grip = undefined;
  }

  /** Says whether it had a use for the key. */
  key(chord: KeyChord): boolean {
    if (chord.alt || chord.meta) return false;
    const [action, target] = [actionOf(chord), this.#targetOf(chord)];
    if (target !== undefined) this.#select(chord.shift ? this.#anchor : target, target);
    else if (action === "selectAll") this.#select(0, this.shown.length);
    else if (action === "deselect") this.#select(this.shown.length, this.shown.length);
    else if (action !== "copy") return false;
    else if (this.start < this.end) this.view.toolkit.clipboard = copiedText(this.view.props, this.shown, this);
    return true;
  }

  #targetOf({ key, shift, control }: KeyChord): number | undefined {
    const { shown, start, end } = this;
    if (key === "Home" || key === "End") return key === "Home" ? 0 : shown.length;
    if (key !== "ArrowLeft" && key !== "ArrowRight") return undefined;
    const isOnward = (key === "ArrowLeft") === (directionOf(shown) === true);
    const caret = this.#caret;
    if (start < end && !shift) return isOnward ? end : start;
    if (control) return wordEdge(shown, caret, isOnward ? 1 : -1, false);
    if (!isOnward) return this.#snap(Math.max(0, caret - 1));
    return caret < shown.length ? characterAt(shown, caret)[1] : caret;
  }

  /** As in GTK, at the edge of a word that is the word beside it too. */
  #wordsAt(offset: number): [start: number, end: number] {
    return [wordEdge(this.shown, offset, -1, false), wordEdge(this.shown, offset, 1, false)];
  }

  #snap(offset: number): number {
    return offset >= this.shown.length ? this.shown.length : characterAt(this.shown, offset)[0];
  }

  #select(anchor: number, caret: number): void {
    [this.#anchor, this.#caret] = [anchor, caret];
    if (anchor !== caret) claimPrimary(this);
  }
}
