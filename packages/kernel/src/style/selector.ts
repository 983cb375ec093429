import { STATES, type State } from "./style.js";

/** What a selector asks of one view. */
interface Compound {
  readonly node: string | undefined;
  readonly ids: readonly string[];
  readonly classes: readonly string[];
  readonly states: readonly State[];
  /** Whether the compound before it must match the parent, rather than any ancestor. */
  readonly direct: boolean;
}

/** Outermost first. */
export type Selector = readonly Compound[];

/** The nodes of GTK's that are views here. Those that are only painted, such as `trough`, cannot be styled. */
const NODES = new Set(
  (
    "window box grid frame scrolledwindow paned notebook expander-widget separator label image picture button " +
    "checkbutton entry spinbutton scale progressbar levelbar dropdown textview listview columnview menubar item " +
    "popover modelbutton calendar widget video spinner switchbutton switch"
  ).split(" "),
);
const NAME = String.raw`[\p{L}_-][\p{L}\p{N}_-]*`;
const COMPOUND = new RegExp(String.raw`^(\*|${NAME})?((?:[.#:]${NAME})*)$`, "u");
const LONGEST = 32;

function parseCompound(text: string, direct: boolean): Compound | undefined {
  const [, name = "*", rest] = COMPOUND.exec(text) ?? [];
  if (rest === undefined || (name !== "*" && !NODES.has(name))) return undefined;
  const marked = (mark: string): string[] =>
    rest.split(/(?=[.#:])/).flatMap((part) => (part[0] === mark ? [part.slice(1)] : []));
  const states = marked(":") as State[];
  if (!states.every((state) => STATES.includes(state))) return undefined;
  return { node: name === "*" ? undefined : name, ids: marked("#"), classes: marked("."), states, direct };
}

/** Reads one selector, or gives `undefined` if it is outside the subset. */
export function parseSelector(text: string): Selector | undefined {
  const words = text.match(/>|[^\s>]+/g) ?? [];
  if (words.length === 0 || words.length > LONGEST) return undefined;
  const selector: Compound[] = [];
  for (const [index, word] of words.entries()) {
    const joins = word === ">" && index > 0 && index < words.length - 1 && words[index - 1] !== ">";
    if (joins) continue;
    const compound = parseCompound(word, words[index - 1] === ">");
    if (!compound) return undefined;
    selector.push(compound);
  }
  return selector;
}

export function specificity(selector: Selector): number {
  return selector.reduce(
    (sum, { node, ids, classes, states }) =>
      sum + ids.length * 1e6 + (classes.length + states.length) * 1e3 + (node ? 1 : 0),
    0,
  );
}
