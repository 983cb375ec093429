// npm run test:install: installs the packed checkout, and its last commit by git URL, into empty folders, and uses them.
import { prepare } from "./setup/prepare.mjs";
import { shout, stage } from "./setup/shell.mjs";
import { TEST_PACKAGES } from "./setup/system-packages.mjs";

const hasGtk = await prepare(TEST_PACKAGES);
if (!hasGtk) shout("GTK IS NOT TESTED: node-gtk or GTK 4 does not load.");
if (!hasGtk && process.env.CI === "true") process.exit(1);
stage("Installing as a user would", "npx", ["vitest", "run", "--config", "test/install/vitest.config.ts"], {
  RUIBY_TEST_BACKENDS: hasGtk ? "headless,gtk" : "headless",
});
