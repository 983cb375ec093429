// Reads what is typed into a cell.

export const COLUMNS = 26;
export const ROWS = 100;

/** A cell's place: its row times `COLUMNS`, plus its column. */
export type Address = number;

/** A formula, or a part of one. */
export type Term =
  | { readonly kind: "constant"; readonly value: number | string }
  | { readonly kind: "cell"; readonly address: Address }
  | { readonly kind: "range"; readonly addresses: readonly Address[] }
  /** An operator, or a function in capitals. */
  | { readonly kind: "call"; readonly name: string; readonly terms: readonly Term[] };

/** Why a cell has no value. The cell shows the code. */
export class Fault extends Error {
  constructor(
    readonly code: "#SYNTAX" | "#NAME" | "#REF" | "#VALUE" | "#DIV/0" | "#NUM" | "#CYCLE",
    reason: string,
  ) {
    super(reason);
  }
}

const DIGITS = String.raw`(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?`;
const NUMBER = new RegExp(`^[-+]?${DIGITS}$`, "i");
const TOKEN = new RegExp(String.raw`${DIGITS}|[a-z]\w*|"[^"]*"|\S`, "giu");
const REFERENCE = /^([a-z]+)(\d+)$/i;
/** The operators between two terms, the loosest first. */
const OPERATORS = [["+", "-"], ["*", "/"], ["^"]];
/** A formula is read and worked out by recursion, so this bounds the stack. */
const MOST_TOKENS = 1000;

export const letterOf = (column: number): string => String.fromCharCode(65 + column);
export const nameOf = (address: Address): string => letterOf(address % COLUMNS) + Math.floor(address / COLUMNS);

export function addressOf(name: string): Address {
  const [, letters, digits] = REFERENCE.exec(name) ?? [];
  if (!letters) throw new Fault("#NAME", `${name} is not a cell, such as B2.`);
  if (letters.length > 1 || Number(digits) >= ROWS) throw new Fault("#REF", `${name} is outside A0 to Z99.`);
  return Number(digits) * COLUMNS + letters.toUpperCase().charCodeAt(0) - 65;
}

function between(a: number, b: number): number[] {
  return Array.from({ length: Math.abs(a - b) + 1 }, (_, step) => Math.min(a, b) + step);
}

function rectangle(a: Address, b: Address): Address[] {
  const columns = between(a % COLUMNS, b % COLUMNS);
  const rows = between(Math.floor(a / COLUMNS), Math.floor(b / COLUMNS));
  return rows.flatMap((row) => columns.map((column) => row * COLUMNS + column));
}

class Parser {
  #at = 0;

  constructor(private readonly tokens: readonly string[]) {}

  formula(): Term {
    const term = this.#operation();
    if (this.#at < this.tokens.length) throw this.#expected("An operator");
    return term;
  }

  #operation(level = 0): Term {
    const operators = OPERATORS[level];
    if (!operators) return this.#operand();
    let term = this.#operation(level + 1);
    for (let name = this.#take(...operators); name; name = this.#take(...operators))
      term = { kind: "call", name, terms: [term, this.#operation(level + 1)] };
    return term;
  }

  #operand(): Term {
    const sign = this.#take("-", "+");
    if (sign) return { kind: "call", name: sign, terms: [{ kind: "constant", value: 0 }, this.#operand()] };
    if (this.#take("(")) return this.#closed(this.#operation());
    const token = this.#next(/^(?:[a-z\d]|\.\d|".*"$)/is, "A value");
    if (NUMBER.test(token)) return { kind: "constant", value: Number(token) };
    if (token.startsWith('"')) return { kind: "constant", value: token.slice(1, -1) };
    if (this.#take("(")) return this.#call(token.toUpperCase());
    const address = addressOf(token);
    if (!this.#take(":")) return { kind: "cell", address };
    return { kind: "range", addresses: rectangle(address, addressOf(this.#next(REFERENCE, "A cell"))) };
  }

  #call(name: string): Term {
    const terms = [this.#operation()];
    while (this.#take(",")) terms.push(this.#operation());
    return this.#closed({ kind: "call", name, terms });
  }

  #closed(term: Term): Term {
    if (!this.#take(")")) throw this.#expected("A closing bracket");
    return term;
  }

  #take(...wanted: string[]): string | undefined {
    return wanted.includes(this.tokens[this.#at]!) ? this.tokens[this.#at++] : undefined;
  }

  #next(pattern: RegExp, what: string): string {
    if (!pattern.test(this.tokens[this.#at] ?? "")) throw this.#expected(what);
    return this.tokens[this.#at++]!;
  }

  #expected(what: string): Fault {
    const found = this.tokens[this.#at];
    return new Fault("#SYNTAX", `${what} is missing ${found ? `before ${found}` : "at the end"}.`);
  }
}

/** A formula starts with "=". Anything else is a number or a text. It throws a `Fault` for a bad formula. */
export function parse(typed: string): Term {
  const text = typed.trim();
  if (!text.startsWith("=")) return { kind: "constant", value: NUMBER.test(text) ? Number(text) : text };
  const tokens = text.slice(1).match(TOKEN) ?? [];
  if (tokens.length > MOST_TOKENS) throw new Fault("#SYNTAX", `A formula can have at most ${MOST_TOKENS} parts.`);
  return new Parser(tokens).formula();
}

/** The cells that a term reads. */
export function sourcesOf(term: Term): readonly Address[] {
  if (term.kind === "call") return [...new Set(term.terms.flatMap(sourcesOf))];
  return term.kind === "range" ? term.addresses : term.kind === "cell" ? [term.address] : [];
}
