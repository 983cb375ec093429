import { spawn } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { nodeModules, scratchFolder } from "../../../test/support/scratch.js";

export const bin = (name = "ruiby") => join(nodeModules, ".bin", name);

/** A folder with these files and nothing else: no package.json, and nothing installed. */
export function bareFolder(files = {}) {
  const folder = scratchFolder();
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

/** Starts the command, headless unless `env` says otherwise, with its stock in a scratch folder. */
export function startRuiby(args, { cwd = bareFolder(), env = {}, command = bin() } = {}) {
  const child = spawn(command, args, {
    cwd,
    env: { ...process.env, RUIBY_BACKEND: "headless", XDG_DATA_HOME: cwd, NO_COLOR: "1", ...env },
  });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) child[name].setEncoding("utf8").on("data", (text) => (output[name] += text));
  const ended = new Promise((resolve) => child.on("close", (status) => resolve({ status, ...output })));
  onTestFinished(async () => {
    child.kill();
    await ended;
  });
  const until = (stream, pattern) => expect.poll(() => output[stream], { timeout: 30_000 }).toMatch(pattern);
  return { child, output, ended, until };
}

export const ruiby = (args, options?) => startRuiby(args, options).ended;
