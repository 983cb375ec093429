import { readFileSync, readdirSync, realpathSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { SetupError } from "@ruiby/kernel";
import type { Licensed } from "./licences.js";
import { isFolder, type Tree } from "./tree.js";

const program = (): string => realpathSync(process.execPath);
const prefix = (): string => dirname(dirname(program()));

/** Copies the running Node, for which the native modules were built. conda-forge's has libraries of its own beside it.
 * It gives the flags to run it with. */
export function addNode(tree: Tree): string[] {
  const loaded = (process.report.getReport() as { sharedObjects: string[] }).sharedObjects.map((path) => resolve(path));
  const isSystems = ["/", "/usr"].includes(prefix());
  const own = isSystems ? [] : loaded.filter((path) => dirname(path) === join(prefix(), "lib"));
  const core = loaded.find((path) => basename(path).startsWith("libnode.") && !own.includes(path));
  if (core) {
    throw new SetupError(
      `This Node cannot be packed: ${program()} is only a launcher for ${core} and other files of the system. ` +
        'Use a Node from nodejs.org, nvm or conda-forge, and run "npm rebuild" with it.',
    );
  }
  tree.write("node/bin/node", readFileSync(program()), true);
  for (const path of own) tree.write(`node/lib/${basename(path)}`, readFileSync(path));
  // Such an OpenSSL looks for its settings and certificates where it was installed on this machine.
  const hasOwnSsl = own.some((path) => basename(path).startsWith("libcrypto."));
  return hasOwnSsl ? ["--openssl-config=/dev/null", "--use-bundled-ca"] : [];
}

interface CondaRecord {
  readonly name: string;
  readonly version: string;
  readonly license?: string;
  readonly files?: readonly string[];
  readonly extracted_package_dir?: string;
}

/** Where the licences of Node and of the libraries that go with it may be, by what they are for. */
export function licencesOfNode(tree: Tree): Licensed[] {
  const records = join(prefix(), "conda-meta");
  if (!isFolder(records)) {
    const places = [join(prefix(), "LICENSE"), ...["nodejs", "node"].map((name) => join(prefix(), "share/doc", name))];
    return [[`Node.js ${process.versions.node}`, places, "MIT"]];
  }
  return readdirSync(records)
    .filter((name) => name.endsWith(".json"))
    .sort()
    .map((name) => JSON.parse(readFileSync(join(records, name), "utf8")) as CondaRecord)
    .filter(({ files = [] }) => files.some((path) => tree.has(`node/${path}`)))
    .map(({ name, version, license, extracted_package_dir: cache }) => {
      const places = [join(prefix(), "share/licenses", name), ...(cache ? [join(cache, "info/licenses")] : [])];
      return [`${name} ${version}`, places, license];
    });
}
