import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, onTestFinished, vi } from "vitest";
import { scratchProject } from "../../../test/support/scratch.js";

export const PATIENCE = { timeout: 30_000, interval: 20 };

/** Runs the first of `files` with Node, in a folder of its own, on the built packages. `launcher` is a command that starts Node. */
export function runProgram(
  files: Record<string, string>,
  env: object = {},
  flags: string[] = [],
  launcher: string[] = [],
) {
  const cwd = scratchProject(files);
  const [command, ...args] = [...launcher, process.execPath, ...flags, Object.keys(files)[0]];
  const child = spawn(command, args, {
    cwd,
    env: {
      ...process.env,
      DISPLAY: undefined,
      WAYLAND_DISPLAY: undefined,
      DBUS_SESSION_BUS_ADDRESS: undefined,
      XDG_RUNTIME_DIR: undefined,
      RUIBY_BACKEND: undefined,
      RUIBY_STOCK_FILE: `${cwd}/stock.json`,
      ...env,
    },
  });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"] as const) child[name].on("data", (text) => (output[name] += text));
  const ended = once(child, "close").then(([code, signal]) => ({ code, signal, ...output }));
  onTestFinished(() => void child.kill("SIGKILL"));
  const said = (line: string) =>
    vi.waitFor(() => expect(output.stdout.split("\n"), output.stderr).toContain(line), PATIENCE);
  return { child, cwd, output, ended, said };
}
