import type { Evaluator } from "./evaluator.js";

/** A line with its last name made as long as is certain, and the names that it could still become. */
export interface Completion {
  readonly line: string;
  readonly choices: readonly string[];
}

function membersOf(value: unknown): string[] {
  const names: string[] = [];
  for (
    let at = value === undefined || value === null ? null : Object(value);
    at && at !== Object.prototype;
    at = Object.getPrototypeOf(at)
  ) {
    // The indexes of a long array or string are no help, and there may be millions.
    if (!(Array.isArray(at) || at instanceof String || ArrayBuffer.isView(at)) || Object.hasOwn(at, "constructor"))
      names.push(...Object.getOwnPropertyNames(at));
  }
  return names.filter((name) => name !== "constructor");
}

/** Completes the name at the end of a line. It reads properties to do so, and never calls a function. */
export function complete(line: string, evaluator: Evaluator): Completion {
  const [, path, start = ""] = /(?<![\w$.])(?:((?:[A-Za-z_$][\w$]*\.)*[A-Za-z_$][\w$]*)\.)?([\w$]*)$/.exec(line) ?? [];
  if (!path && start === "") return { line, choices: [] };
  const names = path
    ? membersOf(evaluator.peek(path))
    : [...Object.keys(evaluator.names), ...evaluator.declared, ...Object.getOwnPropertyNames(globalThis)];
  const choices = [...new Set(names.filter((name) => name.startsWith(start)))].sort();
  const [first = start, last = start] = [choices[0], choices.at(-1)];
  let shared = start.length;
  while (shared < first.length && first[shared] === last[shared]) shared++;
  return { line: line + first.slice(start.length, shared), choices };
}
