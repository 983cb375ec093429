// npm test: installs what is missing, then lints, checks types and runs every test on every backend.
// Arguments go to vitest, and skip the checks: npm test -- rows
import { prepare } from "./setup/prepare.mjs";
import { capture, shout, stage } from "./setup/shell.mjs";
import { TEST_PACKAGES } from "./setup/system-packages.mjs";

/** The names that the web backend looks for. */
const CHROMIUMS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"];
const isOnPath = (program) => capture("sh", ["-c", `command -v ${program}`]).ok;

const vitestArguments = process.argv.slice(2);
const loadsGtk = await prepare(TEST_PACKAGES);
const hasGtk = loadsGtk && isOnPath("Xvfb");
const hasChromium = process.env.RUIBY_CHROMIUM || CHROMIUMS.some(isOnPath);
const asked = process.env.RUIBY_TEST_BACKENDS?.split(",") ?? ["headless", "gtk", "web"];
const lacking = asked.filter((name) => (name === "gtk" && !hasGtk) || (name === "web" && !hasChromium));

function warnOfLacks() {
  if (lacking.includes("gtk"))
    shout(
      `GTK IS NOT TESTED: ${loadsGtk ? "Xvfb is not installed" : "node-gtk or GTK 4 does not load"}.`,
      "Run node_modules/.bin/ruiby doctor to see what to install.",
    );
  if (lacking.includes("web")) shout("THE BROWSER IS NOT TESTED: install Chromium, or name it in RUIBY_CHROMIUM.");
}

warnOfLacks();
if (lacking.length > 0 && process.env.CI === "true") process.exit(1);

if (vitestArguments.length === 0) {
  // GTK's types come from the installed library, so without it the code that uses them cannot be checked.
  const withoutGtk = ["--ignore-pattern", "packages/backend-gtk/**", "--ignore-pattern", "apps/bench/**"];
  stage("Lint", "npm", ["run", "--silent", "lint", "--", ...(loadsGtk ? [] : withoutGtk)]);
  stage("Format", "npx", ["prettier", "--check", "--log-level=warn", "."]);
  stage("Types", "npx", ["tsc", "-p", loadsGtk ? "tsconfig.json" : "tsconfig.headless.json"]);
  stage("Types of the page", "npx", ["tsc", "-p", "packages/backend-web/src/page"]);
  stage("API reports", "npm", ["run", "--silent", "api"]);
}
stage("Tests", "npx", ["vitest", "run", ...vitestArguments], {
  RUIBY_TEST_BACKENDS: asked.filter((name) => !lacking.includes(name)).join(),
});
warnOfLacks();
