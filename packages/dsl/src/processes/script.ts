import {
  buildInside,
  checkFunction,
  checkKeys,
  currentScope,
  defineWord,
  isBindable,
  misuse,
  quote,
  toText,
  wordPromise,
  type Handle,
  type Value,
} from "@ruiby/kernel";
import type { DynObject } from "../binding/dyn-object.js";
import { valueOf } from "../binding/two-way.js";
import { AppLogToken, addLogView } from "../log/app-log.js";
import { JobConsole, consoleAround, consoles } from "./job-console.js";
import type { ExeResult } from "./run-program.js";
import { makeStockDynObject } from "../stock/stock.js";
import { flowi, sentence } from "../boxes/boxes.js";
import { buttoni } from "../buttons/buttons.js";
import { addBox } from "../boxes/box.js";
import { sloti } from "../boxes/in-a-box.js";
import { properties } from "../forms/properties.js";

export type { ExeResult };

/**
 * A front end for command-line programs: a form of parameters that stock remembers under the title, the buttons that
 * `build` makes, Abort, and the live output of `exe`.
 * @example
 * ```ts
 * script("Disk usage", { folder: ".", depth: 1 }, ({ folder, depth }) => {
 *   button("Measure", () => exe("du", ["-h", "-d", depth, "--", folder]));
 * });
 * ```
 */
export const script = defineWord(
  "script",
  <T extends object>(title: string, params: T, build: (params: DynObject<T>) => void): Handle => {
    checkFunction(build, "the builder");
    const stored = makeStockDynObject(`script:${toText(title)}`, params);
    const jobs = new JobConsole();
    const box = addBox("vertical");
    consoles.set(box, jobs);
    buildInside(box, () => {
      if (stored.keys().length > 0) sloti(properties(title, stored, { edit: true }));
      flowi(() => {
        sentence(() => build(stored));
        buttoni("Clear", { valign: "start" }, () => jobs.output.clear());
        buttoni("Abort", { valign: "start", enabled: jobs.running.map(Boolean), cssClass: "destructive-action" }, () =>
          jobs.abortAll(),
        );
      });
      addLogView(jobs.output, { name: "Output", height: 80 });
    });
    return box.handle;
  },
);

/** The options of `exe`. */
export interface ExeOptions {
  /** The folder to run in. */
  cwd?: string;
  /** Variables to add to the environment. */
  env?: Readonly<Record<string, string>>;
}

function toArgument(given: unknown): string {
  const value = isBindable(given) ? valueOf(given) : given;
  if (typeof value === "number" || (typeof value === "string" && !value.includes("\0"))) return String(value);
  throw misuse(`a command or argument must be a number, or a string with no NUL, not ${quote(value)}.`);
}

/**
 * Runs a program, with its output in the `script` around it or else in the app's log. No shell reads the arguments.
 * It resolves to how the program ended, and stops the program when its scope ends.
 * @example
 * ```ts
 * buttoni("Node's version", () => exe("node", ["--version"]));
 * logAsWidget({ height: 60 });
 * ```
 */
export const exe = defineWord(
  "exe",
  (
    command: Value<string>,
    args: readonly Value<string | number>[] = [],
    options: ExeOptions = {},
  ): Promise<ExeResult> => {
    if (!Array.isArray(args))
      throw misuse(`the arguments must be an array, as in exe("ls", ["-l"]), not ${quote(args)}.`);
    checkKeys(options, ["cwd", "env"]);
    const program = toArgument(command);
    if (program === "") throw misuse("the command is empty. Give the name of a program.");
    const scope = currentScope();
    const jobs =
      consoleAround(scope.container) ?? new JobConsole(undefined, (text) => scope.app.get(AppLogToken).append(text));
    const onOutput = (): unknown => scope.app.sync.arrivals++;
    return wordPromise(jobs.run(program, args.map(toArgument), { ...options, signal: scope.signal, onOutput }));
  },
);
