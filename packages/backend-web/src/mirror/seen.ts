import type { Mirror } from "./mirror.js";

/** The values that a page may still be showing, so that input can be read as the user meant it. */
export class Seen<T> {
  #sent: { readonly update: number; readonly value: T }[] = [];

  constructor(private readonly mirror: Mirror) {}

  /** What the page showed when it sent the message that is being handled. */
  get value(): T | undefined {
    return this.#sent.findLast(({ update }) => update <= this.mirror.seen)?.value;
  }

  /** Notes a value that goes out in this update. */
  send(value: T): T {
    const oldest = this.#sent.findLastIndex(({ update }) => update <= this.mirror.seen);
    this.#sent = [...this.#sent.slice(Math.max(0, oldest)), { update: this.mirror.next, value }];
    return value;
  }

  find(isWanted: (value: T) => boolean): T | undefined {
    return this.#sent.findLast(({ value }) => isWanted(value))?.value;
  }

  forget(): void {
    this.#sent = [];
  }
}
