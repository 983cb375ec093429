// Ruiby's own share of a packed app: what runs on GTK or in a browser, and of its libraries only what this app can come to use.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join } from "node:path";
import { SetupError } from "@ruiby/kernel";
import type { Backends } from "./backends.js";
import { withoutDebugData } from "./elf.js";
import type { Packages, Share } from "./packages.js";
import { findPackage } from "./resolve.js";
import { filesIn, isFile, type Tree } from "./tree.js";

/** What the app has been seen to need. */
export interface Needs extends Backends {
  /** Whether it, or a plugin, defines peers for headless. That imports the backend, but not Skia. */
  readonly headlessPeers: boolean;
  /** The decoders for GIF, WebP, BMP and ICO, which are larger than all the rest. */
  readonly decoders: boolean;
  /** Whether it may show this famfamfam icon. */
  famfamfam(name: string): boolean;
}

interface Part {
  /** The files that it is entered by. */
  readonly entries: readonly string[];
  /** The folders in `dist` that it reads files from. */
  readonly data?: readonly string[];
  readonly libraries: readonly string[];
}

const PARTS: Readonly<Record<string, Part>> = {
  dsl: {
    entries: ["index.js", "thread.js", "thread-entry.js"],
    libraries: ["@iconify-json/lucide", "atomically", "env-paths", "famfamfam-silk", "import-meta-resolve"],
  },
  kernel: { entries: ["index.js", "layout.js", "editing.js", "input.js", "style.js"], libraries: [] },
  "backend-gtk": { entries: ["index.js"], libraries: ["koffi", "node-gtk"] },
  "backend-headless": { entries: ["index.js"], libraries: [] },
  "backend-web": {
    entries: ["index.js"],
    data: ["page"],
    libraries: ["dejavu-fonts-ttf", "fontkit", "pngjs", "prismjs", "ws"],
  },
  "plugins-canvas": { entries: ["index.js"], libraries: [] },
  "plugins-persist": { entries: ["index.js"], libraries: ["json5"] },
};
const DECODERS = ["@napi-rs/image", "gifuct-js"];
const FOR_TESTS = /^(?:probe|test-display)-/;
const SERVED_FONT = /^ttf\/DejaVu(?:Sans|SansMono|Serif)(?:-(?:Bold)?(?:Oblique|Italic)?)?\.ttf$/;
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
    "dejavu-fonts-ttf": { keeps: (path) => path === "package.json" || SERVED_FONT.test(path) },
    prismjs: { keeps: (path) => isCode(path) && !/^plugins\/|\.min\.js$/.test(path) },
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

const isBuilt = (nodeGtk: string): boolean => isFile(join(nodeGtk, BINDING));

/** Whether the installation that is running has node-gtk, compiled for this Node. */
export function hasNodeGtk(): boolean {
  const found = findPackage("node-gtk", ownPackage("backend-gtk"));
  return found !== undefined && isBuilt(found);
}

function partsFor({ gtk, web, headlessPeers, decoders }: Needs): [string, Part][] {
  const isWanted: Record<string, boolean | undefined> = { "backend-headless": headlessPeers, "backend-web": web };
  // Without its libraries, backend-gtk is still there for the plugins that import it.
  const libraries: Record<string, string[] | undefined> = {
    ...(decoders && { kernel: DECODERS }),
    ...(!gtk && { "backend-gtk": [] }),
  };
  return Object.entries(PARTS)
    .filter(([name]) => isWanted[name] ?? true)
    .map(([name, part]) => [name, { ...part, libraries: libraries[name] ?? part.libraries }]);
}

/** Adds Ruiby to a tree, and gives the folders of the packages of its own that it took. */
export function addRuiby(tree: Tree, packages: Packages, needs: Needs): string[] {
  const shareOf = sharesForRuiby(needs);
  const folders = partsFor(needs).map(([name, { entries, data = [], libraries }]) => {
    const [folder, spot] = [ownPackage(name), `node_modules/@ruiby/${name}`];
    const bundles = new Set<string>();
    for (const entry of entries) addBundles(join(folder, "dist"), entry, bundles);
    const read = data.flatMap((inner) =>
      filesIn(join(folder, "dist", inner), () => true).map((file) => join(inner, file)),
    );
    for (const path of ["package.json", ...[...bundles, ...read].map((file) => `dist/${file}`)])
      tree.copy(`${spot}/${path}`, join(folder, path));
    for (const library of libraries) {
      const found = findPackage(library, folder);
      if (!found || (library === "node-gtk" && !isBuilt(found)))
        throw new SetupError(
          `${library} is not installed for this Node, so the app could not run. "ruiby doctor" says what is missing.` +
            (library === "node-gtk" ? ' "ruiby pack --web" needs no GTK.' : ""),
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
