import type { ChildProcess } from "node:child_process";
import type { Readable } from "node:stream";
import { RuibyError } from "@ruiby/kernel";
import { beforeProcessEnds } from "@ruiby/plugins-persist";

/** How a program ended. */
export interface ExeResult {
  /** Its exit status, or `null` if a signal ended it. */
  readonly code: number | null;
  readonly signal: NodeJS.Signals | null;
  /** Whether Abort, or the end of its scope, stopped it. */
  readonly aborted: boolean;
}

/** Where a program runs, where its output goes and what stops it. */
export interface ProgramSetup {
  readonly cwd?: string;
  /** Added to this process's own. */
  readonly env?: Readonly<Record<string, string>>;
  readonly signal: AbortSignal;
  write(text: string): void;
}

const GRACE = 2000;
// oxlint-disable-next-line no-control-regex
const UNFINISHED_CODE = /\x1b(?:\[[\d;?]{0,64})?$/;

// Most apps run no program, and should not pay to load this at start-up.
const childProcess = (): typeof import("node:child_process") => process.getBuiltinModule("node:child_process");

/** Processes and those that they started. A process group would find them too, but would not get the user's Ctrl+C. */
function withDescendants(pids: readonly number[]): number[] {
  if (pids.length === 0) return [];
  const listing =
    childProcess().spawnSync("ps", ["-A", "-o", "pid=", "-o", "ppid="], { encoding: "utf8" }).stdout ?? "";
  const pairs = listing.split("\n").map((line) => line.trim().split(/\s+/).map(Number));
  const family = new Set(pids);
  for (const parent of family) for (const [pid, ppid] of pairs) if (ppid === parent) family.add(pid!);
  return [...family];
}

/** Sends a signal to each, and returns those that are still there. */
function signalEach(pids: readonly number[], signal: NodeJS.Signals | 0): number[] {
  return pids.filter((pid) => {
    try {
      return process.kill(pid, signal);
    } catch {
      return false;
    }
  });
}

const isRunning = (child: ChildProcess): boolean =>
  child.pid !== undefined && child.exitCode === null && child.signalCode === null;

/** Passes on a stream's text, but never half of a CRLF or of a colour code. */
function forward(stream: Readable, write: (text: string) => void): void {
  let held = "";
  let followsReturn = false;
  stream.setEncoding("utf8").on("data", (chunk: string) => {
    const text = held + (followsReturn ? chunk.replace(/^\n/, "") : chunk);
    followsReturn = chunk.endsWith("\r");
    held = UNFINISHED_CODE.exec(text)?.[0] ?? "";
    if (text.length > held.length) write(text.slice(0, text.length - held.length));
  });
}

/** Runs a program with no shell. It rejects only if the program cannot start. */
export function runProgram(
  command: string,
  args: readonly string[],
  { cwd, env, signal, write }: ProgramSetup,
): Promise<ExeResult> {
  if (signal.aborted) return Promise.resolve({ code: null, signal: null, aborted: true });
  const child = childProcess().spawn(command, args, {
    cwd,
    env: { ...process.env, ...env },
    stdio: ["ignore", "pipe", "pipe"],
  });
  const streams = [child.stdout, child.stderr];
  for (const stream of streams) forward(stream, write);

  let lastResort: NodeJS.Timeout | undefined;
  /** Those that were asked to end. Once their parent has gone, nothing else tells that they were the program's. */
  let asked: number[] = [];
  const terminate = (): void => {
    if (isRunning(child)) asked = signalEach(withDescendants([child.pid!]), "SIGTERM");
  };
  const abort = (): void => {
    terminate();
    lastResort = setTimeout(() => {
      signalEach(withDescendants(asked), "SIGKILL");
      // A process that it left behind may hold the pipes open.
      for (const stream of streams) stream.destroy();
    }, GRACE);
  };
  signal.addEventListener("abort", abort);
  const stopWatching = beforeProcessEnds(terminate);

  return new Promise<ExeResult>((resolve, reject) => {
    child.on("close", (code, endedBy) => resolve({ code, signal: endedBy, aborted: signal.aborted }));
    child.on("error", (error: NodeJS.ErrnoException) => {
      const missing = `there is no such program${cwd ? `, or no folder "${cwd}"` : ""}. No shell is used, so give its arguments as an array.`;
      reject(
        new RuibyError(`Cannot run "${command}": ${error.code === "ENOENT" ? missing : error.message}`, {
          cause: error,
        }),
      );
    });
  }).finally(() => {
    if (signalEach(asked, 0).length === 0) clearTimeout(lastResort);
    signal.removeEventListener("abort", abort);
    stopWatching();
  });
}
