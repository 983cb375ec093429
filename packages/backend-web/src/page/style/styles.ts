import type { Font, Insets } from "@ruiby/kernel";
import { DROP_SIGN_COLOR } from "@ruiby/kernel/input";
import { mirrorInsets, type Boxed } from "@ruiby/kernel/layout";
import { DEFAULT_FONT, NO_INSETS } from "@ruiby/kernel/style";
import type { StyleRule } from "../../protocol/messages.js";
import type { Desk } from "../desk.js";
import type { Typeface } from "../text/typeface.js";
import { cssFamily, fillSheet } from "./sheet.js";

/** What layout needs of the style that the browser has worked out for a view. */
export type Metrics = Boxed["style"] & {
  readonly face: Typeface;
  /** Those of the views inside, by all else that a style depends on. */
  readonly inner: Map<string, Metrics>;
};

/** An app could make up ids or classes without end. */
const MOST_KINDS = 1000;

const pixels = (length: string): number => Math.floor(parseFloat(length) || 0);

/** The theme, and the app's style sheets. */
export class Styles {
  /** Whether a change of hover or focus can change a size. */
  statesMayResize: boolean = false;
  /** Whether any rule names an id. Otherwise views that differ only in theirs have one style. */
  usesIds: boolean = false;
  readonly #sheet = new CSSStyleSheet();
  #outermost = new Map<string, Metrics>();

  constructor(private readonly desk: Desk) {
    const { theme, direction, font, isTesting } = desk.settings;
    const root = document.documentElement;
    const dark = matchMedia("(prefers-color-scheme: dark)");
    const showTheme = (): void => {
      root.className = `${theme ?? (dark.matches ? "dark" : "light")} ${isTesting ? "testing" : ""}`;
      desk.schedule();
    };
    dark.addEventListener("change", showTheme);
    showTheme();
    root.dir = direction;
    root.style.fontSize = `${DEFAULT_FONT.size}px`;
    root.style.setProperty("--drop", DROP_SIGN_COLOR);
    root.style.setProperty("--monospace", cssFamily("Monospace", desk.settings.families));
    this.showFont(document.body, { family: DEFAULT_FONT.family, ...font });
    this.showFont(desk.element, { family: DEFAULT_FONT.family, ...font });
    document.adoptedStyleSheets = [this.#sheet];
  }

  setRules(rules: readonly StyleRule[]): void {
    fillSheet(this.#sheet, rules, this.desk.settings.families);
    this.statesMayResize = rules.some(({ selector, resizes }) => resizes && selector.some(({ states }) => states[0]));
    this.usesIds = rules.some(({ selector }) => selector.some(({ ids }) => ids[0]));
    this.reset();
  }

  showFont({ style }: HTMLElement, font: Font | null): void {
    const { family, size, weight, italic } = font ?? {};
    style.fontFamily = family === undefined ? "" : cssFamily(family, this.desk.settings.families);
    style.fontSize = size === undefined ? "" : `${size}pt`;
    style.fontWeight = String(weight ?? "");
    style.fontStyle = italic === undefined ? "" : italic ? "italic" : "normal";
  }

  /** Asks the browser only once for all the elements that have this `outer` style and this `key`. */
  metricsOf(element: Element, outer: Metrics | undefined, key: string): Metrics {
    const known = outer?.inner ?? this.#outermost;
    const whole = this.statesMayResize ? `${key} ${element.matches(":hover")}` : key;
    if (known.size > MOST_KINDS) known.clear();
    if (!known.has(whole)) known.set(whole, this.#read(getComputedStyle(element)));
    return known.get(whole)!;
  }

  stateChanged(): void {
    if (this.statesMayResize) this.reset();
  }

  reset(): void {
    this.#outermost = new Map();
    this.desk.invalidate();
  }

  #read(style: CSSStyleDeclaration): Metrics {
    const sides = (before: string, after: string = ""): Insets => {
      const [top = 0, right = 0, bottom = 0, left = 0] = ["top", "right", "bottom", "left"].map((side) =>
        pixels(style.getPropertyValue(`${before}-${side}${after}`)),
      );
      const insets = top || right || bottom || left ? { top, right, bottom, left } : NO_INSETS;
      return this.desk.isMirrored ? mirrorInsets(insets) : insets;
    };
    return {
      margin: sides("margin"),
      border: sides("border", "-width"),
      padding: sides("padding"),
      minWidth: pixels(style.minWidth),
      minHeight: pixels(style.minHeight),
      face: this.desk.typesetter.faceOf({
        family: style.fontFamily,
        size: parseFloat(style.fontSize),
        weight: Number(style.fontWeight),
        italic: style.fontStyle !== "normal",
      }),
      inner: new Map(),
    };
  }
}
