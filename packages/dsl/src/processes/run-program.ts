import type { ChildProcess } from "node:child_process";
import { RuibyError } from "@ruiby/kernel";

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

// Most apps run no program, and should not pay to load this at start-up.
const childProcess = (): typeof import("node:child_process") => process.getBuiltinModule("node:child_process");

/** A process and those that it started. A process group would find them too, but would not get the user's Ctrl+C. */
function familyOf(child: ChildProcess): number[] {
  const listing =
    childProcess().spawnSync("ps", ["-A", "-o", "pid=", "-o", "ppid="], { encoding: "utf8" }).stdout ?? "";
  const pairs = listing.split("\n").map((line) => line.trim().split(/\s+/).map(Number));
  const family = [child.pid!];
  for (const parent of family) family.push(...pairs.filter(([, ppid]) => ppid === parent).map(([pid]) => pid!));
  return family;
}

function signalFamily(child: ChildProcess, signal: NodeJS.Signals): void {
  if (child.pid === undefined || child.exitCode !== null || child.signalCode !== null) return;
  for (const pid of familyOf(child)) {
    try {
      process.kill(pid, signal);
    } catch {
      // It has ended by itself.
    }
  }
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
  for (const stream of streams) stream.setEncoding("utf8").on("data", write);

  let lastResort: NodeJS.Timeout | undefined;
  const terminate = (): void => signalFamily(child, "SIGTERM");
  const abort = (): void => {
    terminate();
    lastResort = setTimeout(() => {
      signalFamily(child, "SIGKILL");
      // A process that it left behind may hold the pipes open.
      for (const stream of streams) stream.destroy();
    }, GRACE);
  };
  signal.addEventListener("abort", abort);
  process.on("exit", terminate);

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
    clearTimeout(lastResort);
    signal.removeEventListener("abort", abort);
    process.off("exit", terminate);
  });
}
