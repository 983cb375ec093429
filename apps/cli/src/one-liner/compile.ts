import { compileFunction, constants } from "node:vm";
import { messageOf } from "@ruiby/kernel";
import { UsageError } from "../exit.js";
import { markPlace } from "./place.js";
import type { Expanded } from "./quoting.js";

const FILE = "one-liner";

/** The line and column, from 1, that V8 gives for an error in the code. */
function placeOf(error: unknown): [line: number, column: number] | undefined {
  const stack = (error instanceof Error && error.stack) || "";
  // A syntax error has no frames. Its stack starts with the line, and arrows under the place.
  const arrows = new RegExp(`^${FILE}:(\\d+)\\n.*\\n([ \\t]*)`).exec(stack);
  if (arrows) return [Number(arrows[1]), arrows[2]!.length + 1];
  const frame = new RegExp(`${FILE}:(\\d+):(\\d+)`).exec(stack);
  return frame ? [Number(frame[1]), Number(frame[2])] : undefined;
}

/** An error of the code as a message that marks the place in what was typed. */
export function badCode(error: unknown, { code, typed, origins }: Expanded): UsageError {
  const place = placeOf(error);
  const name = error instanceof Error ? `${error.name}: ` : "";
  if (!place) return new UsageError(name + messageOf(error));
  const lines = code.split("\n");
  const offset = lines.slice(0, place[0] - 1).reduce((sum, line) => sum + line.length + 1, place[1] - 1);
  // Past the last line is the wrapper, whose brace the user never typed.
  const isCutShort = place[0] > lines.length;
  const message = isCutShort ? "the code ends too early. Look for a bracket that is not closed." : messageOf(error);
  return new UsageError(`${name}${message}\n${markPlace(typed, origins[offset] ?? typed.length)}`);
}

/** Compiles the code as an async function that sees the members of `scope`, also those that are added later. */
export function compileOneLiner(expanded: Expanded, scope: object): () => Promise<unknown> {
  try {
    const wrapped = `return async () => { "use strict";\n${expanded.code}\n}`;
    return compileFunction(wrapped, [], {
      filename: FILE,
      lineOffset: -1,
      contextExtensions: [scope],
      importModuleDynamically: constants.USE_MAIN_CONTEXT_DEFAULT_LOADER,
    })() as () => Promise<unknown>;
  } catch (error) {
    throw badCode(error, expanded);
  }
}
