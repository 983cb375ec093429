// Works out a formula from the values of other cells.
import { Fault, type Address, type Term } from "./formula.js";

/** What a cell holds. An empty one holds "". */
export type Result = number | string | Fault;

type Reader = (address: Address) => Result;

const sum = (numbers: readonly number[]): number => numbers.reduce((total, each) => total + each, 0);

function divide(a: number, b: number): number {
  if (b === 0) throw new Fault("#DIV/0", "A number is divided by zero.");
  return a / b;
}

/** These take as many numbers as they have parameters. */
const OF_NUMBERS: Readonly<Record<string, ((...numbers: number[]) => number) | undefined>> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": divide,
  "^": (a, b) => a ** b,
  ABS: Math.abs,
  SQRT: Math.sqrt,
  MOD: (a, b) => a - b * Math.floor(divide(a, b)),
};

/** These take any number of values and ranges, and pass over texts and empty cells. */
const OF_LISTS: Readonly<Record<string, ((numbers: readonly number[]) => number) | undefined>> = {
  SUM: sum,
  PRODUCT: (numbers) => numbers.reduce((product, each) => product * each, numbers.length > 0 ? 1 : 0),
  AVERAGE: (numbers) => divide(sum(numbers), numbers.length),
  MIN: (numbers) => numbers.reduce((a, b) => Math.min(a, b), numbers[0] ?? 0),
  MAX: (numbers) => numbers.reduce((a, b) => Math.max(a, b), numbers[0] ?? 0),
  COUNT: (numbers) => numbers.length,
};

function valueAt(address: Address, read: Reader): number | string {
  const result = read(address);
  if (result instanceof Fault) throw result;
  return result;
}

function toNumber(value: number | string): number {
  if (typeof value === "string" && value !== "") throw new Fault("#VALUE", `"${value}" is not a number.`);
  return Number(value);
}

function call(name: string, terms: readonly Term[], read: Reader): number {
  const [ofList, ofNumbers] = [OF_LISTS[name], OF_NUMBERS[name]];
  const valuesIn = (term: Term): (number | string)[] =>
    term.kind === "range" ? term.addresses.map((address) => valueAt(address, read)) : [valueOf(term, read)];
  if (ofList) return ofList(terms.flatMap(valuesIn).filter((value) => typeof value === "number"));
  if (!ofNumbers) throw new Fault("#NAME", `There is no function ${name}.`);
  const { length } = ofNumbers;
  if (terms.length !== length)
    throw new Fault("#VALUE", `${name} takes ${length === 1 ? "one number" : "two numbers"}.`);
  return ofNumbers(...terms.map((term) => toNumber(valueOf(term, read))));
}

function valueOf(term: Term, read: Reader): number | string {
  if (term.kind === "range") throw new Fault("#VALUE", "A range needs a function, such as SUM.");
  if (term.kind === "cell") return valueAt(term.address, read);
  const value = term.kind === "call" ? call(term.name, term.terms, read) : term.value;
  if (typeof value === "number" && !Number.isFinite(value)) throw new Fault("#NUM", "The result is no finite number.");
  return value;
}

/** What `work` gives, or the fault that it throws. */
export function orFault<T>(work: () => T): T | Fault {
  try {
    return work();
  } catch (error) {
    if (error instanceof Fault) return error;
    throw error;
  }
}

export function evaluate(term: Term, read: Reader): Result {
  const result = orFault(() => valueOf(term, read));
  return result === "" && term.kind === "cell" ? 0 : result;
}
