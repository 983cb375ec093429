import { compileFunction, runInNewContext } from "node:vm";
import { transform } from "sucrase";

const FILE = "sketch";
/** Half-typed code is often a loop with no end yet. */
const LONGEST_RUN = 2000;

/** What is wrong with a sketch. */
export interface Problem {
  readonly message: string;
  /** From 1, or 0 if it is not known. */
  readonly line: number;
}

export function problemOf(error: unknown): Problem {
  const {
    message = String(error),
    stack = "",
    loc,
    code,
  } = Object(error) as Partial<Error> & { loc?: { line: number }; code?: string };
  if (code === "ERR_SCRIPT_EXECUTION_TIMEOUT")
    return { message: "The sketch ran for 2 seconds and was stopped. Look for a loop with no end.", line: 0 };
  const line = loc?.line ?? Number(new RegExp(`(?:^|[ (])${FILE}:(\\d+)`).exec(stack)?.[1] ?? 0);
  return { message: message.replace(/ \(\d+:\d+\)$/, ""), line };
}

/**
 * Runs a sketch, in TypeScript or JavaScript, up to its first `await`. It throws for code that does not compile; for
 * code that fails, the promise rejects.
 */
export function runSketch(source: string, scope: object): Promise<unknown> {
  // Sucrase leaves each line where it is, so errors need no source map.
  const { code } = transform(source, { transforms: ["typescript", "imports"], disableESTransforms: true });
  const wrapped = `return async () => {${code.replace(/\bimport\.meta\b/g, "$importMeta")}\n}`;
  const run: unknown = compileFunction(wrapped, [], { filename: FILE, contextExtensions: [scope] })();
  return runInNewContext("run()", { run }, { timeout: LONGEST_RUN, displayErrors: false }) as Promise<unknown>;
}
