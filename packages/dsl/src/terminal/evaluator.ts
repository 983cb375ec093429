import { compileFunction, constants } from "node:vm";

type Run = (source: string) => unknown;

// A direct eval sees the variables around it. Each line hands back a runner that is nested inside its own scope, so
// the next line sees what this one declared.
const RUNNER = "($source) => eval($source)";
const HAND_OVER = `void ($next = ${RUNNER});`;

function compiles(source: string): boolean {
  try {
    compileFunction(source);
    return true;
  } catch {
    return false;
  }
}

/** Whether a line awaits outside any function of its own. A static block refuses just that, and even `await (x)`. */
const awaits = (line: string): boolean => /\bawait\b/.test(line) && !compiles(`(class { static { ${line}\n} })`);

/** Runs lines of JavaScript one after another, with `names` in scope. Declarations last, and `await` works. */
export class Evaluator {
  /** The names that lines have declared. */
  readonly declared = new Set<string>();
  readonly #hidden: { $next?: Run } = { $next: undefined };
  #run: Run;

  constructor(readonly names: Record<string, unknown>) {
    this.#run = compileFunction(`return ${RUNNER}`, [], {
      contextExtensions: [names, this.#hidden],
      importModuleDynamically: constants.USE_MAIN_CONTEXT_DEFAULT_LOADER,
    })() as Run;
  }

  /** The line runs at once, up to its first `await`. The box keeps a promise that it gives from being awaited. */
  async evaluate(line: string): Promise<{ value: unknown }> {
    if (!awaits(line)) {
      const isObject = /^\s*\{[^]*\}\s*$/.test(line) && compiles(`(${line})`);
      return { value: this.#execute(`${HAND_OVER} ${isObject ? `(${line})` : line}`) };
    }
    const expression = `(async () => (${line.replace(/;\s*$/, "")}\n))()`;
    if (compiles(expression)) return { value: await this.#run(expression) };
    const before = this.#run;
    const result = this.#execute(`(async () => { ${HAND_OVER} ${line}\n})()`);
    const own = this.#run;
    try {
      return { value: await result };
    } catch (error) {
      // Its declarations never got a value, and would hide older ones.
      if (this.#run === own) this.#run = before;
      throw error;
    }
  }

  /** The value of a dotted path such as `win.children`, or `undefined` if there is none. */
  peek(path: string): unknown {
    try {
      return this.#run(path);
    } catch {
      return undefined;
    }
  }

  #execute(source: string): unknown {
    const value = this.#run(source);
    this.#run = this.#hidden.$next!;
    for (const [, name] of source.matchAll(/\b(?:const|let|var|function|class)\s+([\w$]+)/g)) this.declared.add(name!);
    return value;
  }
}
