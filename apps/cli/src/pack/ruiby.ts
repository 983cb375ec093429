// Ruiby's own share of a packed app: what runs on GTK, and of its libraries only what this app can come to use.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join } from "node:path";
import { SetupError } from "@ruiby/kernel";
import { withoutDebugData } from "./elf.js";
import type { Packages, Share } from "./packages.js";
import { findPackage } from "./resolve.js";
import { isFile, type Tree } from "./tree.js";

/** What the app has been seen to need. */
export interface Needs {
  /** Whether it, or a plugin, defines peers for headless. That imports the backend, but not Skia. */
  readonly headlessPeers: boolean;
  /** The decoders for GIF, WebP, BMP and ICO, which are larger than all the rest. */
  readonly decoders: boolean;
  /** Whether it may show this famfamfam icon. */
  famfamfam(name: string): boolean;
}

/** The files that each package is entered by, and the libraries that it loads. */
const PARTS: Readonly<Record<string, { entries: string[]; libraries: string[] }>> = {
  dsl: {
    entries: ["index.js", "thread.js", "thread-entry.js"],
    libraries: ["@iconify-json/lucide", "atomically", "env-paths", "famfamfam-silk", "import-meta-resolve"],
  },
  kernel: { entries: ["index.js", "layout.js", "editing.js"], libraries: [] },
  "backend-gtk": { entries: ["index.js"], libraries: ["koffi", "node-gtk"] },
  "backend-headless": { entries: ["index.js"], libraries: [] },
  "plugins-canvas": { entries: ["index.js"], libraries: [] },
  "plugins-persist": { entries: ["index.js"], libraries: ["json5"] },
};
const DECODERS = ["@napi-rs/image", "gifuct-js"];
const FOR_TESTS = /^(?:probe|test-display)-/;
const BINDING = `lib/binding/node-v${process.versions.modules}-${process.platform}-${process.arch}/node_gtk.node`;

const isMusl = (): boolean =>
  !(process.report.getReport() as { header: { glibcVersionRuntime?: string } }).header.glibcVersionRuntime;

const isCode = (path: string): boolean =>
  /\.(?:[cm]?js|json|node)$/.test(path) && !/^(?:build|bin|demo|doc|scripts|tests?|tools|vendor)\//.test(path);

/** Its binary is added without the debug data, and its other dependencies only build it. */
const NODE_GTK: Share = {
  keeps: (path) => isCode(path) && !/^src\/|\.node$/.test(path),
  needs: (name) => name.startsWith("lodash."),
};

/** The app's packages are whole, except for node-gtk, which it shares with Ruiby. */
export const shareForApp = (name: string): Share => (name === "node-gtk" ? NODE_GTK : {});

function sharesForRuiby({ famfamfam }: Needs): (name: string) => Share {
  const otherLibc = isMusl() ? /-gnu$|^linux_/ : /-musl$|^musl_/;
  const usual: Share = {
    keeps: (path) => isCode(path) && !otherLibc.test(path),
    needs: (name) => !otherLibc.test(name),
  };
  const isShownIcon = (path: string): boolean => /^dist\/png\/.*\.png$/.test(path) && famfamfam(basename(path, ".png"));
  const shares: Record<string, Share | undefined> = {
    "node-gtk": NODE_GTK,
    // All of Lucide is one small file, and an icon's name is often computed.
    "@iconify-json/lucide": { keeps: (path) => ["package.json", "icons.json"].includes(path), needs: () => false },
    "famfamfam-silk": { keeps: (path) => path === "package.json" || isShownIcon(path) },
  };
  return (name) => shares[name] ?? usual;
}

/** A bundle, and those that it imports. */
function addBundles(dist: string, name: string, into: Set<string>): void {
  if (into.has(name) || FOR_TESTS.test(name)) return;
  into.add(name);
  for (const [, next] of readFileSync(join(dist, name), "utf8").matchAll(/(?:from |import ?\(?)"\.\/([\w-]+\.js)"/g))
    addBundles(dist, next!, into);
}

/** The folder of one of Ruiby's packages, in the installation that is running. */
export function ownPackage(name: string): string {
  const dsl = createRequire(import.meta.url).resolve("@ruiby/dsl/package.json");
  return dirname(createRequire(dsl).resolve(`@ruiby/${name}/package.json`));
}

/** Adds Ruiby to a tree, and gives the folders of the packages of its own that it took. */
export function addRuiby(tree: Tree, packages: Packages, needs: Needs): string[] {
  const shareOf = sharesForRuiby(needs);
  const parts = Object.entries(PARTS).filter(([name]) => name !== "backend-headless" || needs.headlessPeers);
  const folders = parts.map(([name, { entries, libraries }]) => {
    const [folder, spot] = [ownPackage(name), `node_modules/@ruiby/${name}`];
    const bundles = new Set<string>();
    for (const entry of entries) addBundles(join(folder, "dist"), entry, bundles);
    for (const path of ["package.json", ...Array.from(bundles, (bundle) => `dist/${bundle}`)])
      tree.copy(`${spot}/${path}`, join(folder, path));
    for (const library of name === "kernel" && needs.decoders ? DECODERS : libraries) {
      const found = findPackage(library, folder);
      if (!found || (library === "node-gtk" && !isFile(join(found, BINDING))))
        throw new SetupError(
          `${library} is not installed for this Node, so the app could not run. "ruiby doctor" says what is missing.`,
        );
      packages.place(library, found, spot, shareOf);
    }
    return folder;
  });
  for (const [spot, folder] of packages.placed) {
    if (spot.endsWith("/node-gtk") && !tree.has(`${spot}/${BINDING}`))
      tree.write(`${spot}/${BINDING}`, withoutDebugData(readFileSync(join(folder, BINDING))));
    // The names of icons are read from this folder.
    if (spot.endsWith("/famfamfam-silk")) tree.add(`${spot}/dist/png`, { kind: "folder" });
  }
  return folders;
}
