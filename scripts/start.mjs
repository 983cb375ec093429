// npm start: installs what is missing, builds, and opens the gallery. Where no window can open, it draws it instead.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { prepare } from "./setup/prepare.mjs";
import { root, stage } from "./setup/shell.mjs";
import { APP_PACKAGES } from "./setup/system-packages.mjs";

const RUIBY = join(root, "apps/cli/bin/ruiby.js");
const PICTURE = join(root, "out/demo.png");
/** The status with which the command says, on stderr, that GTK or a display is missing. */
const CANNOT_OPEN = 3;

await prepare(process.env.RUIBY_BACKEND === "web" ? [] : APP_PACKAGES);

const wantsHeadless = process.env.RUIBY_BACKEND === "headless";
if (!wantsHeadless) {
  console.log("\n== Opening the gallery");
  const { status } = spawnSync(process.execPath, [RUIBY, "demo"], { stdio: "inherit" });
  if (status !== CANNOT_OPEN) process.exit(status ?? 1);
}
stage("Drawing the gallery headless", process.execPath, [RUIBY, "shot", "apps/demo/dist/main.js", "-o", PICTURE]);
console.log(
  `${wantsHeadless ? "RUIBY_BACKEND is headless" : "No window could open, for the reason above"}, so the gallery is in ${PICTURE}`,
);
