// npm run test:node22: runs npm test in a copy of the checkout, on a Node 22 from npm. node-gtk is built for it there.
import { cpSync, existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { capture, root, stage } from "./setup/shell.mjs";

const NODE = `node-${process.platform}-${process.arch}`;
const scratch = mkdtempSync(join(tmpdir(), "ruiby-node22-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
const [tools, copy] = [join(scratch, "tools"), join(scratch, "ruiby")];

stage("Installing Node 22", "npm", ["install", "--prefix", tools, "--no-audit", "--no-fund", `${NODE}@22`]);
const files = capture("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"]).output.split("\0");
for (const file of files) if (file && existsSync(join(root, file))) cpSync(join(root, file), join(copy, file));

const home = join(tools, "node_modules", NODE);
stage("npm test on Node 22", "npm", ["--prefix", copy, "test", "--", ...process.argv.slice(2)], {
  PATH: `${join(home, "bin")}:${process.env.PATH}`,
  // Its headers come with it, so node-gyp has nothing to download.
  npm_config_nodedir: home,
});
