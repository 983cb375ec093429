// npm run test:gtk -- 4.22 [--node 24]: runs the tests and the fidelity check on another GTK, from conda-forge.
// With --node, all of npm test runs on that Node, in a copy of the checkout: node-gtk has to be built for it.
import { cpSync, existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { GTK_VERSIONS, gtkEnvironment, installNode } from "./setup/conda.mjs";
import { prepare } from "./setup/prepare.mjs";
import { capture, root, shout, stage } from "./setup/shell.mjs";
import { TEST_PACKAGES } from "./setup/system-packages.mjs";

function copyOfCheckout() {
  const copy = mkdtempSync(join(tmpdir(), "ruiby-copy-"));
  process.on("exit", () => rmSync(copy, { recursive: true, force: true }));
  const files = capture("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"]).output.split("\0");
  for (const file of files) if (file && existsSync(join(root, file))) cpSync(join(root, file), join(copy, file));
  return copy;
}

const { values, positionals } = parseArgs({ options: { node: { type: "string" } }, allowPositionals: true });
const [version] = positionals;
await prepare(TEST_PACKAGES);
// The browser is the same under every GTK, and `npm test` has tested it.
const env = { ...gtkEnvironment(version), RUIBY_TEST_BACKENDS: "headless,gtk" };
const { untestable } = GTK_VERSIONS[version];
const exclusions = untestable.flatMap((file) => ["--exclude", file]);
let folder = root;

if (values.node) {
  const home = installNode(values.node);
  // Its headers come with it, so node-gyp has nothing to download. Those of libuv lie beside them.
  const onNode = {
    PATH: `${join(home, "bin")}:${process.env.PATH}`,
    npm_config_nodedir: home,
    CPLUS_INCLUDE_PATH: join(home, "include"),
  };
  folder = copyOfCheckout();
  // Against the system's libraries: the compiler cannot run among conda's.
  stage(`Installing on Node ${values.node}`, "npm", ["ci", "--prefix", folder, "--no-audit", "--no-fund"], onNode);
  Object.assign(env, onNode);
  stage(`npm test on GTK ${version}`, "npm", ["--prefix", folder, "test", "--", ...exclusions], env);
} else {
  stage(`Tests on GTK ${version}`, "npx", ["vitest", "run", ...exclusions], env);
}
stage(`Fidelity on GTK ${version}`, "npm", ["--prefix", folder, "run", "--silent", "fidelity"], env);
if (untestable.length > 0) shout(`NOT TESTED, because this build of GTK ${version} cannot do it:`, ...untestable);
