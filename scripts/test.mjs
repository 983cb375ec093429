// npm test: installs what is missing, then lints, checks types and runs every test on both backends.
// Arguments go to vitest, and skip the checks: npm test -- rows
import { prepare } from "./setup/prepare.mjs";
import { capture, shout, stage } from "./setup/shell.mjs";
import { TEST_PACKAGES } from "./setup/system-packages.mjs";

const vitestArguments = process.argv.slice(2);
const loadsGtk = await prepare(TEST_PACKAGES);
const hasGtk = loadsGtk && capture("sh", ["-c", "command -v Xvfb"]).ok;

const warnOfGtk = () =>
  shout(
    `GTK IS NOT TESTED: ${loadsGtk ? "Xvfb is not installed" : "node-gtk or GTK 4 does not load"}.`,
    "Run node_modules/.bin/ruiby doctor to see what to install.",
  );

if (!hasGtk) warnOfGtk();
if (!hasGtk && process.env.CI === "true") process.exit(1);

if (vitestArguments.length === 0) {
  // GTK's types come from the installed library, so without it the code that uses them cannot be checked.
  const withoutGtk = ["--ignore-pattern", "packages/backend-gtk/**", "--ignore-pattern", "apps/bench/**"];
  stage("Lint", "npm", ["run", "--silent", "lint", "--", ...(loadsGtk ? [] : withoutGtk)]);
  stage("Format", "npx", ["prettier", "--check", "--log-level=warn", "."]);
  stage("Types", "npx", ["tsc", "-p", loadsGtk ? "tsconfig.json" : "tsconfig.headless.json"]);
  stage("API reports", "npm", ["run", "--silent", "api"]);
}
stage("Tests", "npx", ["vitest", "run", ...vitestArguments], {
  RUIBY_TEST_BACKENDS: hasGtk ? "headless,gtk" : "headless",
});
if (!hasGtk) warnOfGtk();
