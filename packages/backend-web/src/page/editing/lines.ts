import { runsIn, type RunStyle, type StyledRun } from "@ruiby/kernel/editing";
import { firstThat } from "@ruiby/kernel/layout";
import { indexes, make } from "../dom.js";
import { offsetIn, spotIn, type Spot } from "../text/offsets.js";
import { Blocks } from "./blocks.js";
import type { TextChange } from "./editable.js";

interface Line {
  readonly start: number;
  /** Before its line break. */
  readonly end: number;
  readonly element: HTMLElement;
}

const BREAKS = /\r\n|[\n\r\u2029]/g;

function spanOf(text: string, { fg = "", bg = "", bold, italic, underline }: RunStyle): HTMLElement {
  const span = make("span");
  span.textContent = text;
  Object.assign(span.style, {
    color: fg,
    background: bg,
    fontWeight: bold ? "bold" : "",
    fontStyle: italic ? "italic" : "",
    textDecoration: underline ? "underline" : "",
  });
  return span;
}

function fill({ start, end, element }: Line, text: string, runs: readonly StyledRun[]): void {
  const nodes: (Node | string)[] = [];
  let at = start;
  for (const run of runsIn(runs, { start, end })) {
    const [from, to] = [Math.max(start, run.start), Math.min(end, run.end)];
    if (from > at) nodes.push(text.slice(at, from));
    if (to > from) nodes.push(spanOf(text.slice(from, (at = to)), run.style));
  }
  if (end > at) nodes.push(text.slice(at, end));
  element.replaceChildren();
  // Without a break, an empty line has no place for the caret.
  for (const node of nodes.length > 0 ? nodes : [make("br")]) element.append(node);
}

/** A text as one element for each paragraph. An edit makes only those anew that it touches. */
export class Lines {
  #lines: Line[] = [];
  readonly #blocks: Blocks;

  constructor(readonly element: HTMLElement) {
    this.#blocks = new Blocks(element);
    this.show("", [], { before: "", edits: [], restyled: [] });
  }

  get all(): readonly Line[] {
    return this.#lines;
  }

  show(text: string, runs: readonly StyledRun[], { before, edits, restyled }: TextChange): void {
    if (edits.length > 0 || this.#lines.length === 0) this.#split(text, runs, this.#untouched(before, edits));
    const numbers = new Set<number>();
    for (const { start, end } of restyled)
      for (const number of indexes(this.numberAt(start), this.numberAt(end) + 1)) numbers.add(number);
    for (const number of numbers) fill(this.#lines[number]!, text, runs);
  }

  /** The last paragraph that passes, or else the first. */
  lastThat(passes: (line: Line) => boolean): number {
    return firstThat((number) => !passes(this.#lines[number]!), 1, this.#lines.length) - 1;
  }

  numberAt(offset: number): number {
    return this.lastThat(({ start }) => start <= offset);
  }

  at(offset: number): Line {
    return this.#lines[this.numberAt(offset)]!;
  }

  spotAt(offset: number): Spot {
    const { start, element } = this.at(offset);
    return spotIn(element, offset - start);
  }

  offsetOf([node, offset]: Spot): number {
    if (node === this.element || node.parentNode === this.element) {
      const inner = node.childNodes[offset];
      return this.offsetOf(inner ? [inner, 0] : [node.lastChild!, node.lastChild!.childNodes.length]);
    }
    const holder = (node instanceof Element ? node : node.parentElement)?.closest(".lines > * > *");
    const line = this.#lines.find(({ element }) => element === holder);
    return line ? Math.min(line.end, line.start + offsetIn(line.element, [node, offset])) : 0;
  }

  /** Removes the elements that the edits touch, and gives the others by where their paragraphs start now. */
  #untouched(before: string, edits: TextChange["edits"]): Map<number, HTMLElement> {
    const kept = new Map<number, HTMLElement>();
    let [next, shift] = [0, 0];
    this.#lines.forEach(({ start, element }, number) => {
      for (let edit = edits[next]; edit && edit.end < start; edit = edits[++next])
        shift += edit.text.length - (edit.end - edit.start);
      const isTouched = (edits[next]?.start ?? Infinity) <= (this.#lines[number + 1]?.start ?? before.length + 1) - 1;
      if (isTouched) element.remove();
      else kept.set(start + shift, element);
    });
    return kept;
  }

  #split(text: string, runs: readonly StyledRun[], kept: ReadonlyMap<number, HTMLElement>): void {
    const lines: Line[] = [];
    let [start, held] = [0, 0];
    const add = (end: number): void => {
      const [old, previous] = [kept.get(start), lines.at(-1)?.element];
      const line = { start, end, element: old ?? make("div") };
      lines.push(line);
      if (old) held = old.previousSibling ? held + 1 : 1;
      else {
        fill(line, text, runs);
        held = this.#blocks.add(line.element, previous, held);
      }
    };
    for (const { index, 0: found } of text.matchAll(BREAKS)) {
      add(index);
      start = index + found.length;
    }
    add(text.length);
    this.#lines = lines;
    this.#blocks.count();
  }
}
