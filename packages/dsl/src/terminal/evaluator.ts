import { compileFunction } from "node:vm";

type Run = (source: string) => unknown;

// A direct eval sees the variables around it. Each line hands back a runner that is nested inside its own scope, so
// the next line sees what this one declared.
const RUNNER = "($source) => eval($source)";
const DECLARATION = /^\s*(const|let|var)\s+([\p{ID_Start}$_][\p{ID_Continue}$]*|\{[^=]*\}|\[[^=]*\])\s*=([^]*)$/u;

function compiles(source: string): boolean {
  try {
    compileFunction(source);
    return true;
  } catch {
    return false;
  }
}

/** Runs lines of JavaScript one after another, with `names` in scope. Declarations last, and `await` works. */
export class Evaluator {
  /** The names that lines have declared. */
  readonly declared = new Set<string>();
  readonly #hidden: { $next?: Run; $awaited?: unknown } = { $next: undefined, $awaited: undefined };
  #run: Run;

  constructor(readonly names: Record<string, unknown>) {
    this.#run = compileFunction(`return ${RUNNER}`, [], { contextExtensions: [names, this.#hidden] })() as Run;
  }

  /** The line runs at once, up to its first `await`. The box keeps a promise that it gives from being awaited. */
  async evaluate(line: string): Promise<{ value: unknown }> {
    if (!/\bawait\b/.test(line)) {
      const isObject = /^\s*\{[^]*\}\s*$/.test(line) && compiles(`(${line})`);
      return { value: this.#execute(isObject ? `(${line})` : line) };
    }
    const [, keyword, target, rest = line] = DECLARATION.exec(line) ?? [];
    const expression = `(async () => (${rest.replace(/;\s*$/, "")}\n))()`;
    if (!compiles(expression)) return { value: await this.#run(`(async () => {${line}\n})()`) };
    const value = await this.#run(expression);
    if (!keyword) return { value };
    this.#hidden.$awaited = value;
    return { value: this.#execute(`${keyword} ${target} = $awaited`) };
  }

  /** The value of a dotted path such as `win.children`, or `undefined` if there is none. */
  peek(path: string): unknown {
    try {
      return this.#run(path);
    } catch {
      return undefined;
    }
  }

  #execute(line: string): unknown {
    const value = this.#run(`void ($next = ${RUNNER}); ${line}`);
    this.#run = this.#hidden.$next!;
    for (const [, name] of line.matchAll(/\b(?:const|let|var|function|class)\s+([\w$]+)/g)) this.declared.add(name!);
    return value;
  }
}
