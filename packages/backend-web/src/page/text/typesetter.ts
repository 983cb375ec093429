import type { Size } from "@ruiby/kernel";
import type { TextFont } from "@ruiby/kernel/style";
import type { Desk } from "../desk.js";
import { make } from "../dom.js";
import { Typeface, cssFont } from "./typeface.js";

/** A drawing may use a new size in each frame. */
const MOST_FACES = 200;

/** Loads fonts, and measures text. */
export class Typesetter {
  readonly #faces = new Map<string, Typeface>();
  readonly #tried = new Set<string>();
  readonly #ruler = make("div", "", make("div", "ruler", document.body));
  #loading = 0;

  constructor(private readonly desk: Desk) {}

  /** Whether something has been measured in a font that has yet to load. */
  get isWaiting(): boolean {
    return this.#loading > 0;
  }

  faceOf(font: TextFont): Typeface {
    const name = cssFont(font);
    if (!this.#faces.has(name)) {
      if (this.#faces.size > MOST_FACES) this.#faces.clear();
      this.#faces.set(name, new Typeface(font));
      this.#load(cssFont({ ...font, size: 10 }));
    }
    return this.#faces.get(name)!;
  }

  /** The size that the browser gives to these nodes, in lines no longer than `room`. */
  measure(nodes: readonly (Node | string)[], face: Typeface, spacing: number, room: number): Size {
    const { style } = this.#ruler;
    style.font = face.name;
    style.lineHeight = "var(--line)";
    style.letterSpacing = `${spacing}px`;
    style.whiteSpace = room < Infinity ? "pre-wrap" : "pre";
    style.width = room < Infinity ? `${room}px` : "max-content";
    this.#ruler.replaceChildren(...nodes);
    const { width, height } = this.#ruler.getBoundingClientRect();
    this.#ruler.replaceChildren();
    return { width: Math.ceil(width - 0.05), height: Math.ceil(height) };
  }

  #load(name: string): void {
    if (this.#tried.has(name)) return;
    this.#tried.add(name);
    if (document.fonts.check(name)) return;
    this.#loading++;
    const arrive = (): void => {
      this.#faces.clear();
      if (--this.#loading === 0) this.desk.styles.reset();
    };
    this.desk.waitFor(document.fonts.load(name).then(arrive, arrive));
  }
}
