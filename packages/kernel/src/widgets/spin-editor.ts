import { readNumber } from "../values/numbers.js";
import { DEFAULT_RANGE, fitToRange, type Range } from "./range.js";
import type { SpinEvents } from "./spin.js";

const STEPS: Readonly<Record<string, number | undefined>> = { ArrowUp: 1, ArrowDown: -1, PageUp: 10, PageDown: -10 };

/** What a `SpinEditor` needs from a backend. */
export interface SpinParts {
  /** Replaces the text. */
  show(text: string): void;
  /** A step leaves nothing selected, though the click that made it may have selected all. */
  deselect(): void;
  emit<K extends "change" | "refusal">(event: K, payload: SpinEvents[K]): void;
}

/** How a spin's text and value follow each other. A backend tells it what happens, so that all behave alike. */
export class SpinEditor {
  #range: Range = DEFAULT_RANGE;
  #value = 0;
  /** The value from before the typing, to which a refused text goes back. */
  #settled = 0;
  /** The text, from the user's first edit until it is finished. */
  #typed: string | undefined;
  #refusal = "";

  constructor(private readonly parts: SpinParts) {}

  get value(): number {
    return this.#value;
  }

  /** The setter of `range`. That of `value` is called after it. */
  setRange(range: Range): void {
    this.#range = range;
    if (this.#typed === undefined) this.#show(this.#value);
  }

  /** The setter of `value`. */
  setValue(value: number): void {
    const keepsText = this.#typed !== undefined && (value === this.#value || value === this.#typedNumber);
    if (keepsText) this.#value = value;
    else {
      this.#show(value);
      this.#refusal = "";
    }
  }

  /** The user has changed the text. */
  type(text: string): void {
    const { min, max, digits } = this.#range;
    const { number, refusal = "" } = readNumber((this.#typed = text), digits);
    this.#refuse(refusal);
    if (refusal) this.#report(fitToRange(this.#settled, this.#range));
    else if (number !== undefined && number >= min && number <= max) this.#report(fitToRange(number, this.#range));
  }

  /** The user has pressed Enter, or left. */
  finish(): void {
    if (this.#typed !== undefined && !this.#refusal) this.add(0);
  }

  /** Adds to what is typed, as a button or the wheel does. */
  add(amount: number): void {
    const range = this.#range;
    const next = fitToRange(fitToRange(this.#typedNumber ?? this.#value, range) + amount, range);
    this.#show(next);
    if (amount !== 0) this.parts.deselect();
    this.#refuse("");
    this.parts.emit("change", next);
  }

  /** Steps if a key, pressed with no modifier, is one that does. */
  stepBy(key: string): boolean {
    const steps = STEPS[key];
    if (steps) this.add(steps * this.#range.step);
    return steps !== undefined;
  }

  get #typedNumber(): number | undefined {
    return readNumber(this.#typed ?? "", this.#range.digits).number;
  }

  #show(value: number): void {
    this.#typed = undefined;
    this.#value = this.#settled = value;
    this.parts.show(value.toFixed(this.#range.digits));
  }

  #report(value: number): void {
    this.parts.emit("change", (this.#value = value));
  }

  #refuse(refusal: string): void {
    if (refusal !== this.#refusal) this.parts.emit("refusal", (this.#refusal = refusal));
  }
}
