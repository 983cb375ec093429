// What npm start, npm test and npm run bench share. It runs before anything is installed, so it imports only Node.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { capture, root, stage } from "./shell.mjs";
import { ensureSystemPackages } from "./system-packages.mjs";

const STAMP = join(root, "node_modules/.ruiby-installed");

/** npm drops an optional dependency whose build fails without a word, so only loading it tells. */
const gtkLoads = () => capture(process.execPath, ["-e", 'require("node-gtk").require("Gtk", "4.0")']).ok;

function checkNode() {
  const [major, minor] = process.versions.node.split(".").map(Number);
  if (major > 20 || (major === 20 && minor >= 19)) return;
  console.error(`Ruiby needs Node 20.19 or later, and this is ${process.version}.`);
  process.exit(1);
}

/** Changes when installing again could give something else: other packages, another Node, or new headers. */
function fingerprint() {
  const hasHeaders = capture("pkg-config", ["--exists", "gobject-introspection-1.0", "cairo"]).ok;
  const lock = readFileSync(join(root, "package-lock.json"));
  return createHash("sha256").update(lock).update(`${process.versions.modules} ${hasHeaders}`).digest("hex");
}

function ensureDependencies() {
  if (existsSync(STAMP) && readFileSync(STAMP, "utf8") === fingerprint()) return;
  // `npm install` keeps a node-gtk that works. Only `npm ci` tries again to build one that does not.
  const command = gtkLoads() ? ["install", "--no-save"] : ["ci"];
  stage("Installing npm packages (compiling node-gtk takes about two minutes)", "npm", [
    ...command,
    "--include=dev",
    "--no-audit",
    "--no-fund",
  ]);
  writeFileSync(STAMP, fingerprint());
}

/** Installs what is missing and builds. Resolves to whether GTK can be loaded. */
export async function prepare(systemPackages) {
  checkNode();
  if (systemPackages.length > 0) await ensureSystemPackages(systemPackages);
  ensureDependencies();
  const hasGtk = gtkLoads();
  if (hasGtk) stage("Generating GTK's types", "npm", ["run", "--silent", "types", "-w", "@ruiby/backend-gtk"]);
  stage("Building", "npm", ["run", "--silent", "build"]);
  return hasGtk;
}
