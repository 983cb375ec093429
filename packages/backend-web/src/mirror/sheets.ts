import type { Dispose } from "@ruiby/kernel";
import { THEME_CLASSES, describeIgnored, parseSheet, type Rule } from "@ruiby/kernel/style";
import type { StyleRule } from "../protocol/messages.js";
import type { Mirror } from "./mirror.js";

/** The app's style sheets. The page gets what the kernel has parsed of them, and never their text. */
export class Sheets {
  isDue: boolean = true;
  readonly #sheets = new Set<readonly Rule[]>([parseSheet(THEME_CLASSES).rules]);

  constructor(private readonly mirror: Mirror) {}

  add(css: string): Dispose {
    const { rules, ignored } = parseSheet(css);
    if (ignored.length > 0) this.mirror.options.warn(describeIgnored("web", ignored));
    this.#sheets.add(rules);
    this.#changed();
    return () => {
      if (this.#sheets.delete(rules)) this.#changed();
    };
  }

  startAfresh(): void {
    this.isDue = true;
  }

  take(): StyleRule[] | undefined {
    if (!this.isDue) return undefined;
    this.isDue = false;
    return [...this.#sheets].flat().map(({ selector, declarations, resizes }) => ({
      selector,
      declarations: declarations.map(({ property, words }) => [property, words]),
      resizes,
    }));
  }

  #changed(): void {
    this.isDue = true;
    this.mirror.schedule();
  }
}
