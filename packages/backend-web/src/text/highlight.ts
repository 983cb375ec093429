import { createRequire } from "node:module";
import { flattenMarks, type RunStyle, type StyledRun } from "@ruiby/kernel/editing";
import type * as PrismModule from "prismjs";

/** The whole text is read again after each edit, so a longer one stays plain. */
const LONGEST = 100_000;

/** GtkSourceView's names, where Prism has another. */
const NAMES = new Map(Object.entries({ python3: "python", "c-sharp": "csharp", dosbatch: "batch", chdr: "c" }));

const TOKENS = {
  comment: "comment prolog doctype",
  keyword: "keyword important atrule selector title",
  string: "string char attr-value regex inserted url",
  number: "number boolean constant symbol deleted",
  name: "function class-name builtin tag property attr-name",
};

/** The page's theme has a colour for each. */
const STYLES = new Map(
  Object.entries(TOKENS).flatMap(([kind, types]) => {
    const style: RunStyle = { fg: `var(--code-${kind})`, ...(kind === "keyword" && { bold: true }) };
    return types.split(" ").map((type) => [type, style] as const);
  }),
);

interface Catalog {
  readonly languages: Record<string, { readonly alias?: string | string[] }>;
}

const require = createRequire(import.meta.url);
const prism = (): typeof PrismModule => require("prismjs") as typeof PrismModule;

/** Loads the grammar of a language, if there is one. */
function grammarOf(language: string): PrismModule.Grammar | undefined {
  const name = NAMES.get(language.toLowerCase()) ?? language.toLowerCase();
  const { languages } = require("prismjs/components.js") as Catalog;
  const id = Object.keys(languages).find((one) => one === name || [languages[one]!.alias].flat().includes(name));
  if (!id || id === "meta") return undefined;
  if (!prism().languages[id]) (require("prismjs/components/index.js") as (ids: string[]) => void)([id]);
  return prism().languages[id];
}

function highlight(text: string, grammar: PrismModule.Grammar, marks: readonly StyledRun[]): readonly StyledRun[] {
  if (text.length > LONGEST) return marks;
  const runs: StyledRun[] = [];
  let offset = 0;
  function visit(stream: PrismModule.TokenStream, style: RunStyle | undefined): void {
    if (Array.isArray(stream)) for (const part of stream) visit(part, style);
    else if (typeof stream !== "string") visit(stream.content, STYLES.get(stream.type) ?? style);
    else if (style && stream) runs.push({ start: offset, end: (offset += stream.length), style });
    else offset += stream.length;
  }
  visit(prism().tokenize(text, grammar), undefined);
  return flattenMarks([...runs, ...marks]);
}

/** Gives the colours of a text's syntax, with `marks` over them. */
export type Highlighter = (text: string, marks: readonly StyledRun[]) => readonly StyledRun[];

/** It remembers its last answer, since each move of the caret asks again. */
export function highlighterOf(language: string): Highlighter | undefined {
  const grammar = grammarOf(language);
  if (!grammar) return undefined;
  let last: { text: string; marks: readonly StyledRun[]; runs: readonly StyledRun[] } | undefined;
  return (text, marks) => {
    if (last?.text !== text || last.marks !== marks) last = { text, marks, runs: highlight(text, grammar, marks) };
    return last.runs;
  };
}
