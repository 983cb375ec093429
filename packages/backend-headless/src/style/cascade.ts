import type { Dispose } from "@ruiby/kernel";
import {
  THEME_CLASSES,
  cssColor,
  describeIgnored,
  parseSheet,
  styleFrom,
  withFont,
  type Rule,
  type Style,
  type TextFont,
} from "@ruiby/kernel/style";
import { NO_INSETS } from "../geometry.js";
import { mirrorInsets } from "../mirror.js";
import type { View } from "../view/view.js";
import { matches } from "./matches.js";

const themeRules = parseSheet(THEME_CLASSES).rules;

function applyRules(rules: readonly Rule[], view: View, style: Style, inherited: TextFont): void {
  for (const { selector, declarations } of rules) {
    if (matches(selector, view)) for (const { apply } of declarations) apply(style, inherited);
  }
}

function mirrorSides(style: Style): void {
  for (const edge of ["margin", "border", "padding"] as const) style[edge] = mirrorInsets(style[edge]);
  if (!style.sideColors) return;
  const { left, right, ...others } = style.sideColors;
  style.sideColors = { ...others, ...(left && { right: left }), ...(right && { left: right }) };
}

/** Works out each view's style. Later wins: what it inherits, the theme, the app's style sheets, its own options. */
export class Cascade {
  /** Whether a change of hover or focus can change a size. */
  statesMayResize: boolean = false;
  readonly #sheets = new Set<readonly Rule[]>();
  #rules: readonly Rule[] = [];

  constructor(private readonly warn: (message: string) => void) {}

  get hasRules(): boolean {
    return this.#rules.length > 0;
  }

  add(css: string): Dispose {
    const { rules, ignored } = parseSheet(css);
    if (ignored.length > 0) this.warn(describeIgnored("headless", ignored));
    this.#sheets.add(rules);
    this.#merge();
    return () => {
      this.#sheets.delete(rules);
      this.#merge();
    };
  }

  compute(view: View): Style {
    const { look, props } = view;
    const outer = view.parent?.style;
    const font = outer?.font ?? view.toolkit.font;
    const style = styleFrom(look, outer?.color ?? view.toolkit.palette.text, font);
    if (props.cssClass.length > 0) applyRules(themeRules, view, style, font);
    // CSS means the real left and right.
    if (view.toolkit.isMirrored) mirrorSides(style);
    applyRules(this.#rules, view, style, font);
    if (view.toolkit.isMirrored) mirrorSides(style);
    // A box's padding is an option of its own too.
    if (view.node === "box" && look.padding?.top) style.padding = look.padding;
    if (props.bg) Object.assign(style, { background: cssColor(props.bg), sheen: null });
    if (props.fg) style.color = cssColor(props.fg);
    if (props.font) style.font = withFont(style.font, props.font);
    style.borderColor ??= style.color;
    if (!style.bordered) style.border = NO_INSETS;
    return style;
  }

  // As with GTK's providers, a later sheet wins over an earlier one whatever their selectors.
  #merge(): void {
    this.#rules = [...this.#sheets].flat();
    this.statesMayResize = this.#rules.some(
      ({ selector, resizes }) => resizes && selector.some(({ states }) => states.length > 0),
    );
  }
}
