// npm run bench: installs what is missing, builds, and measures. Standard output holds only the results.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { prepare } from "./setup/prepare.mjs";
import { root } from "./setup/shell.mjs";
import { BENCH_PACKAGES } from "./setup/system-packages.mjs";

const PREPARE = "--only-prepare";

function node(args, stdio) {
  const { status } = spawnSync(process.execPath, args, { cwd: root, stdio });
  if (status !== 0) process.exit(status ?? 1);
}

if (process.argv[2] === PREPARE) await prepare(BENCH_PACKAGES);
else {
  // In a process of its own, so that all which it and its tools print can go to standard error.
  node([fileURLToPath(import.meta.url), PREPARE], [0, 2, 2]);
  node(["--import", "tsx", "apps/bench/src/main.ts", ...process.argv.slice(2)], "inherit");
}
