import { toText } from "../values/text.js";

// A shorter text costs less to read than the rest of a write does.
const LONG = 4096;

/**
 * Stands behind a text property, and puts off checking a long text that has grown until somebody reads it.
 * `text += line` only links two strings, and the first look at the result copies both. A look after every line
 * would make the cost of a log grow with the square of its length.
 */
export class GrowingText {
  isUnread: boolean = false;
  #text = "";

  constructor(
    props: object,
    readonly name: string,
  ) {
    Object.defineProperty(props, name, {
      enumerable: true,
      get: () => (this.isUnread ? this.#hold(toText(this.#text)) : this.#text),
      set: (text: string) => {
        this.#hold(text);
      },
    });
  }

  /** Takes a write if its check can wait, and says whether it did. */
  take(name: string, value: unknown): boolean {
    return name === this.name && typeof value === "string" && value.length > this.#text.length && this.defer(value);
  }

  /** The same for a text that is known to have been added to, though it may have lost its start. */
  defer(value: string): boolean {
    if (this.#text.length < LONG) return false;
    this.#text = value;
    return (this.isUnread = true);
  }

  #hold(text: string): string {
    this.isUnread = false;
    return (this.#text = text);
  }
}
