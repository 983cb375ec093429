// Turns the app's rules into the browser's. Names are escaped and values set one by one, so none can be more than that.
import { FONT_SIZES, type Selector, type State } from "@ruiby/kernel/style";
import { servedFamily, servedName } from "../../protocol/fonts.js";
import type { StyleRule } from "../../protocol/messages.js";

/** The focus is each window's own, and a browser knows of only one. */
const STATES: Record<State, string> = {
  hover: ":hover:not(.is-disabled)",
  active: ".is-held:hover",
  disabled: ".is-disabled",
  checked: ".is-checked",
  focus: ".is-focused",
  "focus-visible": ".is-focused:is(.shows-ring *)",
  "focus-within": ":is(.is-focused, :has(.is-focused))",
};

const IS_SIZE = /^[\d.]+(?:px|pt|r?em|%)$|^(?:smaller|larger)$/;

/** The font that the page is served for a family. The system's own supply the scripts that it lacks. */
export function cssFamily(names: string, own: readonly string[]): string {
  return `${CSS.escape(servedName(servedFamily(names, own)))}, sans-serif`;
}

function selectorText(selector: Selector): string {
  const compounds = selector.map(({ node, ids, classes, states, direct }) => {
    const names = [node ? `n-${node}` : "v", ...ids.map((id) => `i-${id}`), ...classes.map((name) => `c-${name}`)];
    const own = names.map((name) => `.${CSS.escape(name)}`).join("") + states.map((state) => STATES[state]).join("");
    return direct ? `> ${own}` : own;
  });
  // The rules come in the order of their strength.
  return `:where(${compounds.join(" ")})`;
}

function valueOf(property: string, words: readonly string[], families: readonly string[]): string {
  const family = (from: number): string => cssFamily(words.slice(from).join(" ").replace(/["']/g, ""), families);
  // A browser would start from its own 16 pixels.
  const size = (word: string): string => (FONT_SIZES.has(word) ? `${FONT_SIZES.get(word)}rem` : word);
  if (property === "font-family") return family(0);
  if (property === "font-size") return size(words[0]!);
  if (property !== "font") return words.join(" ");
  const at = words.findIndex((word) => IS_SIZE.test(word) || FONT_SIZES.has(word));
  return `${words.slice(0, at).join(" ")} ${size(words[at] ?? "0")}/var(--line) ${family(at + 1)}`;
}

export function fillSheet(sheet: CSSStyleSheet, rules: readonly StyleRule[], families: readonly string[]): void {
  sheet.replaceSync("");
  rules.forEach(({ selector, declarations }, index) => {
    sheet.insertRule(`${selectorText(selector)} {}`, index);
    const { style } = sheet.cssRules[index] as CSSStyleRule;
    for (const [property, words] of declarations) style.setProperty(property, valueOf(property, words, families));
  });
}
