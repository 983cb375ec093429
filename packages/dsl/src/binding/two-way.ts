import { RuibyError, isBindable, isVariable, misuse, type Value, type Widget } from "@ruiby/kernel";
import { peek } from "./plugin.js";

/** What `source` holds now, whether it is a variable or a plain value. */
export function valueOf<T>(source: Value<T>): T {
  return isBindable(source) ? (peek(source) as T) : source;
}

/** A control's value: the user's variable if they gave one, or else one that the control keeps for itself. */
export class TwoWay<T> {
  #source!: Value<T>;
  #held!: T;

  constructor(
    private readonly widget: Widget,
    source: Value<T>,
    private readonly show: (value: T) => void,
    private readonly key: string = "value",
  ) {
    if (typeof source === "function")
      throw misuse("got a function where its value belongs. Give the value first, then the callback.");
    this.#source = source;
    if (key === "value" && isVariable(source)) widget.variable = source;
    widget.follow(key, source, (value) => this.#hold(value));
  }

  get(): T {
    // Inside a batch, the variable is ahead of what was last shown.
    return isBindable(this.#source) ? valueOf(this.#source) : this.#held;
  }

  get isReadonly(): boolean {
    return isBindable(this.#source) && !isVariable(this.#source);
  }

  /** Throws unless code may write it. */
  assertWritable(): void {
    this.widget.assertAlive(`set its ${this.key}`);
    if (this.isReadonly) {
      throw new RuibyError(
        `The ${this.key} of this ${this.widget.word}() is computed. Write the DynVars that it reads.`,
      );
    }
  }

  /** A write from code. */
  set(value: T): void {
    this.assertWritable();
    if (isVariable(this.#source)) this.#source.value = value;
    else this.#hold(value);
  }

  /**
   * A change by the user. Observers and `onChange` may correct it, and the control ends up showing the result.
   * `along` gets the function that stores it, so that other variables can change in one batch with it.
   */
  edit(value: T, onChange?: (value: T) => unknown, along: (store: () => void) => void = (store) => store()): unknown {
    try {
      const isNew = !Object.is(value, this.get());
      along(() => isNew && !this.isReadonly && this.set(value));
      return isNew ? onChange?.(value) : undefined;
    } finally {
      this.refresh();
    }
  }

  /** Shows the value again, after something else that it is shown with has changed. */
  refresh(): void {
    if (!this.widget.destroyed) this.show(this.get());
  }

  /** Makes it the handle's `value`. */
  expose(): this {
    this.widget.accessors = { ...this.widget.accessors, value: this };
    return this;
  }

  #hold(value: T): void {
    this.show(value);
    this.#held = value;
  }
}
