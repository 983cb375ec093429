import { stripVTControlCharacters } from "node:util";
import type { Widget } from "@ruiby/kernel";
import { DynVar } from "../binding/dynvar.js";
import { BoundedText } from "../log/bounded-text.js";
import { runProgram, type ExeResult, type ProgramSetup } from "./run-program.js";

const showArgument = (argument: string): string =>
  /^[\w@%+=:,./-]+$/.test(argument) ? argument : JSON.stringify(argument);

/** A log that programs write to, with the means to abort them all. */
export class JobConsole {
  /** How many programs are running. */
  readonly running = new DynVar(0);
  readonly #aborts = new Set<() => void>();

  constructor(
    readonly output: BoundedText = new BoundedText(),
    private readonly append: (text: string) => void = (text) => output.append(text),
  ) {}

  /** Runs a program, and logs its command line, its output and how it ended. */
  async run(
    command: string,
    args: readonly string[],
    { signal, onOutput, ...setup }: Omit<ProgramSetup, "write"> & { onOutput?: () => void },
  ): Promise<ExeResult> {
    const controller = new AbortController();
    const abort = (): void => controller.abort();
    if (signal.aborted) abort();
    signal.addEventListener("abort", abort);
    this.#aborts.add(abort);
    this.running.value++;
    let endsLine = true;
    const write = (text: string): void => {
      onOutput?.();
      this.append(stripVTControlCharacters(text).replace(/\r\n?/g, "\n"));
      endsLine = /[\r\n]$/.test(text);
    };
    try {
      write(`$ ${[command, ...args].map(showArgument).join(" ")}\n`);
      const result = await runProgram(command, args, { ...setup, signal: controller.signal, write });
      const ending = result.aborted
        ? "Aborted"
        : result.signal
          ? `Ended by ${result.signal}`
          : `Exit status ${result.code}`;
      write(`${endsLine ? "" : "\n"}[${ending}]\n`);
      return result;
    } finally {
      signal.removeEventListener("abort", abort);
      this.#aborts.delete(abort);
      this.running.value--;
    }
  }

  abortAll(): void {
    for (const abort of this.#aborts) abort();
  }
}

/** The consoles of `script` words, by their outermost widget. */
export const consoles = new WeakMap<Widget, JobConsole>();

/** The console of the nearest `script` around a widget. */
export function consoleAround(widget: Widget | undefined): JobConsole | undefined {
  return widget && (consoles.get(widget) ?? consoleAround(widget.parent));
}
