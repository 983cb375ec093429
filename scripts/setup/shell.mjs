import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** Runs a program in the checkout with its output shown, and says whether it succeeded. */
export function run(command, args, env = {}) {
  const options = { cwd: root, stdio: "inherit", env: { ...process.env, TURBO_TELEMETRY_DISABLED: "1", ...env } };
  return spawnSync(command, args, options).status === 0;
}

/** Runs a program quietly, and gives what it printed and whether it succeeded. */
export function capture(command, args) {
  const { status, stdout } = spawnSync(command, args, {
    cwd: root,
    encoding: "utf8",
    env: { ...process.env, LC_ALL: "C" },
  });
  return { ok: status === 0, output: stdout ?? "" };
}

/** Runs one stage, and ends the script if it fails. */
export function stage(title, command, args, env) {
  console.log(`\n== ${title}`);
  if (run(command, args, env)) return;
  console.error(`\n${title} failed: ${[command, ...args].join(" ")}`);
  process.exit(1);
}

/** Prints a message that cannot be overlooked. */
export function shout(...lines) {
  const rule = "!".repeat(78);
  console.error(["", rule, ...lines.map((line) => `!! ${line}`), rule, ""].join("\n"));
}
