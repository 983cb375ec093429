import { DynVar, type ReadonlyDynVar } from "../binding/dynvar.js";

const MOST_LINES = 1000;
const MOST_CHARACTERS = 200_000;

function lastLines(text: string): string {
  // The piece after the last line end is not a line yet.
  return text
    .slice(-MOST_CHARACTERS)
    .split("\n")
    .slice(-MOST_LINES - 1)
    .join("\n");
}

/** Text that grows at its end and forgets its oldest lines. A burst of additions is published once. */
export class BoundedText {
  readonly #published = new DynVar("");
  #text = "";
  #isPending = false;

  get text(): ReadonlyDynVar<string> {
    return this.#published.map((text) => text.replace(/\n$/, ""));
  }

  append(more: string): void {
    this.#text += more;
    if (this.#text.length > 2 * MOST_CHARACTERS) this.#text = lastLines(this.#text);
    if (this.#isPending) return;
    this.#isPending = true;
    setImmediate(() => {
      this.#isPending = false;
      this.#published.value = this.#text = lastLines(this.#text);
    });
  }

  clear(): void {
    this.#published.value = this.#text = "";
  }
}
