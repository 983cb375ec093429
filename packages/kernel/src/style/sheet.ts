import { quote } from "../errors.js";
import { parseDeclaration, type Declaration } from "./declarations.js";
import { parseSelector, specificity, type Selector } from "./selector.js";

/** One selector and what it sets. */
export interface Rule {
  readonly selector: Selector;
  readonly declarations: readonly Declaration[];
  /** Whether it can change a size. */
  readonly resizes: boolean;
}

/** What could be read of a style sheet. */
export interface Sheet {
  /** Weakest first. */
  readonly rules: readonly Rule[];
  /** The rest, quoted. */
  readonly ignored: readonly string[];
}

/** Each `head { body }` and each `head;` at the top level. A block that is left open ends with the text. */
function* statementsIn(css: string): Iterable<{ head: string; body?: string[] }> {
  let [head, text, depth] = ["", "", 0];
  let body: string[] = [];
  for (const [token] of css.matchAll(/\/\*[^]*?(?:\*\/|$)|"[^"\n]*"|'[^'\n]*'|[^{};"'/]+|[^]/g)) {
    if (token.startsWith("/*")) text += " ";
    else if (token === "{" && depth++ === 0) [head, text, body] = [text, "", []];
    else if (token === "}" && depth > 0 && --depth === 0) {
      yield { head, body: [...body, text] };
      text = "";
    } else if (token === ";" && depth <= 1) {
      if (depth === 0) yield { head: text };
      else body.push(text);
      text = "";
    } else text += token;
  }
  yield depth > 0 ? { head, body: [...body, text] } : { head: text };
}

/** Reads the subset of GTK's CSS that docs/styling.md describes. It never throws. */
export function parseSheet(css: string): Sheet {
  const rules: Rule[] = [];
  const ignored = new Set<string>();
  const ignore = (text: string): [] => {
    if (text.trim()) ignored.add(quote(text.trim()));
    return [];
  };
  for (const { head, body } of statementsIn(css)) {
    if (!body || head.trim().startsWith("@")) {
      ignore(head);
      continue;
    }
    const declarations = body.flatMap((text) => parseDeclaration(text) ?? ignore(text));
    const resizes = body.some((text) => /^\s*(?:font|margin|padding|min-|border(?!-color|-radius))/i.test(text));
    for (const text of head.split(",")) {
      const selector = parseSelector(text);
      if (selector) rules.push({ selector, declarations, resizes });
      else ignore(text.trim() || "{");
    }
  }
  return { rules: rules.sort((a, b) => specificity(a.selector) - specificity(b.selector)), ignored: [...ignored] };
}

const MOST_NAMED = 8;

/** The warning for what a backend has left out of a sheet. */
export function describeIgnored(backend: string, ignored: readonly string[]): string {
  const more = ignored.length > MOST_NAMED ? ` and ${ignored.length - MOST_NAMED} more` : "";
  return (
    `The ${backend} backend ignores this CSS: ${ignored.slice(0, MOST_NAMED).join(", ")}${more}. ` +
    "It honours colour, background, font, margin, padding, border and radius, by widget, #id and .class."
  );
}
