import { spawn, type ChildProcessWithoutNullStreams } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { screen } from "./screen.js";

/** A program and its arguments. */
export type Command = readonly [program: string, ...args: string[]];

/** What one run of a program measured. */
export interface Sample {
  readonly value: number;
  /** What it compares with, if the same run measured that too. */
  readonly baseline?: number;
}

const LONGEST_RUN_MS = 300_000;
// With extra certificates every Node starts some 50 ms later, which would flatter the ratios against bare node-gtk.
const INHERITED_ENV = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
const CHROMIUM = process.env.CHROMIUM ?? "/usr/bin/chromium";

const fileOf = (name: string): string => fileURLToPath(new URL(`../programs/${name}`, import.meta.url));

export const node = (name: string, ...args: string[]): Command => [process.execPath, fileOf(name), ...args];
export const collecting = ([program, ...args]: Command): Command => [program, "--expose-gc", ...args];
export const gjs = (work: string, name: string = "gjs.js"): Command => ["gjs", "-m", fileOf(name), work];
export const pygobject = (work: string): Command => ["/usr/bin/python3", fileOf("pygobject.py"), work];
export const browser = (work: string): Command => node("browser.js", work, CHROMIUM);
export const web = (work: string): Command => node("web/work.js", work, CHROMIUM);
export const oneLiner = (...args: string[]): Command => node("../../cli/bin/ruiby.js", ...args);

function launch(
  [program, ...args]: Command,
  env: object,
): { child: ChildProcessWithoutNullStreams; ended: Promise<void> } {
  const child = spawn(program, args, { env: { ...INHERITED_ENV, ...env }, timeout: LONGEST_RUN_MS });
  let errors = "";
  child.stderr.on("data", (text: Buffer) => (errors += text.toString()));
  const ended = once(child, "close").then(([code, signal]: unknown[]) => {
    if (code === 0 || signal === "SIGKILL") return;
    throw new Error(`${[program, ...args].join(" ")} ended with ${String(code ?? signal)}\n${errors.slice(-1500)}`);
  });
  // It is awaited later, and must not count as unhandled until then.
  ended.catch(() => {});
  return { child, ended };
}

/** Runs a program that prints its own result. `elapsed` is the time from its start until it did. */
export async function run(command: Command, env: object = {}): Promise<Sample & { elapsed: number }> {
  const start = performance.now();
  const { child, ended } = launch(command, env);
  let result: { line: string; elapsed: number } | undefined;
  child.stdout.once(
    "data",
    (text: Buffer) => (result = { line: text.toString().split("\n")[0]!, elapsed: performance.now() - start }),
  );
  await ended;
  if (!result) throw new Error(`${command.join(" ")} printed no result.`);
  return { ...(JSON.parse(result.line) as Sample), elapsed: result.elapsed };
}

export const runOnScreen = async (command: Command): Promise<Sample> => run(command, (await screen()).env);

/** Watches from outside how long a program takes to paint its window, and the most memory that it held until then. */
export async function startUp(command: Command): Promise<{ ms: number; megabytes: number }> {
  const display = await screen();
  await display.until("black");
  const start = performance.now();
  const { child, ended } = launch(command, display.env);
  const hasEnded = (): boolean => child.exitCode !== null || child.signalCode !== null;
  await display.until("painted", hasEnded);
  const ms = performance.now() - start;
  const peak = hasEnded() ? null : /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${child.pid}/status`, "utf8"));
  child.kill("SIGKILL");
  await ended;
  if (!peak) throw new Error(`${command.join(" ")} ended before it painted a window.`);
  return { ms, megabytes: Number(peak[1]) / 1024 };
}
