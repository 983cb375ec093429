import { evaluate, orFault, type Result } from "./evaluate.js";
import { COLUMNS, Fault, ROWS, parse, sourcesOf, type Address, type Term } from "./formula.js";

interface Cell {
  typed: string;
  term: Term | Fault;
  result: Result;
  sources: readonly Address[];
  /** The cells whose formulas read this one. */
  readonly readers: Set<Address>;
}

const CYCLE = new Fault("#CYCLE", "The formula, or one that it reads, depends on itself.");

const emptyCell = (): Cell => ({ typed: "", term: parse(""), result: "", sources: [], readers: new Set() });

/** The cells of a spreadsheet, and how they depend on each other. */
export class Sheet {
  readonly #cells: readonly Cell[] = Array.from({ length: ROWS * COLUMNS }, emptyCell);

  typedAt(address: Address): string {
    return this.#cells[address]!.typed;
  }

  resultAt(address: Address): Result {
    return this.#cells[address]!.result;
  }

  /** Changes a cell. It gives the cells that were worked out again: that one, and those that depend on it. */
  set(address: Address, typed: string): Address[] {
    const cell = this.#cells[address]!;
    for (const source of cell.sources) this.#cells[source]!.readers.delete(address);
    cell.typed = typed;
    cell.term = orFault(() => parse(typed));
    cell.sources = cell.term instanceof Fault ? [] : sourcesOf(cell.term);
    for (const source of cell.sources) this.#cells[source]!.readers.add(address);
    return this.#propagate(address);
  }

  /** Each cell is worked out once, after all that it reads. Queues take the place of recursion, so a chain can have any length. */
  #propagate(changed: Address): Address[] {
    /** For each cell that the change reaches, how many of its sources are still stale. */
    const waiting = new Map([[changed, 0]]);
    for (const [address] of waiting)
      for (const reader of this.#cells[address]!.readers) waiting.set(reader, (waiting.get(reader) ?? 0) + 1);
    // A cell that never gets its turn is in a cycle, or behind one.
    for (const [address] of waiting) this.#cells[address]!.result = CYCLE;

    const ready = waiting.get(changed) === 0 ? [changed] : [];
    for (const address of ready) {
      const cell = this.#cells[address]!;
      cell.result = this.#workOut(cell);
      for (const reader of cell.readers) {
        waiting.set(reader, waiting.get(reader)! - 1);
        if (waiting.get(reader) === 0) ready.push(reader);
      }
    }
    return [...waiting.keys()];
  }

  #workOut({ term, sources }: Cell): Result {
    if (sources.some((source) => this.resultAt(source) === CYCLE)) return CYCLE;
    return term instanceof Fault ? term : evaluate(term, (source) => this.resultAt(source));
  }
}
