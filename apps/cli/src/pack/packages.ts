// Copies npm packages whole, with those that they depend on. Whatever a package does to find its files then still works.
import { join } from "node:path";
import { UsageError } from "../exit.js";
import { readManifest, type Manifest } from "./project.js";
import { findPackage } from "./resolve.js";
import { filesIn, type Tree } from "./tree.js";

/** How much of a package is needed, where that is known. */
export interface Share {
  /** Gets the path of a file within the package. */
  keeps?(path: string): boolean;
  /** Gets the name of one of its dependencies. */
  needs?(name: string): boolean;
}

const DEEPEST = 16;
const NEVER_RUN =
  /\/(?:node_modules|\.git|build\/Release\/(?:obj|obj\.target|\.deps))$|\.d\.[cm]?ts$|\.[cm]?[jt]s\.map$/;

function dependenciesOf(manifest: Manifest): Map<string, { readonly isOptional: boolean }> {
  const { dependencies = {}, optionalDependencies = {}, peerDependencies = {}, peerDependenciesMeta = {} } = manifest;
  const peers = Object.keys(peerDependencies).filter((name) => !peerDependenciesMeta[name]?.optional);
  const names = [...Object.keys(dependencies), ...Object.keys(optionalDependencies), ...peers].sort();
  return new Map(names.map((name) => [name, { isOptional: !(name in dependencies) || name in optionalDependencies }]));
}

/** The `node_modules` folders of a packed app. They are laid out anew, so it does not matter what installed them. */
export class Packages {
  /** The real folder of each package, by its path in the tree. */
  readonly placed: Map<string, string> = new Map();
  readonly #waiting: (() => void)[] = [];

  constructor(private readonly tree: Tree) {}

  /** Makes a package the one that code in the tree's folder `from` gets by this name. */
  place(name: string, folder: string, from: string, shareOf: (name: string) => Share): void {
    const spotIn = (above: string): string => join(above, "node_modules", name);
    const above = from.split("/").map((_, up, parts) => parts.slice(0, parts.length - up).join("/"));
    const nearest = [...above, ""].map(spotIn).find((spot) => this.placed.has(spot));
    if (nearest && this.placed.get(nearest) === folder) return;
    const spot = spotIn(nearest ? from : "");
    if (spot === nearest || spot.split("/node_modules/").length > DEEPEST)
      throw new UsageError(
        `the versions of "${name}" that are installed cannot be laid out together. Run "npm dedupe".`,
      );
    this.placed.set(spot, folder);
    const { keeps = () => true, needs = () => true } = shareOf(name);
    for (const path of filesIn(folder, (file) => !NEVER_RUN.test(file)).filter(keeps))
      this.tree.copy(`${spot}/${path}`, join(folder, path));
    this.#waiting.push(() => {
      for (const [needed, { isOptional }] of dependenciesOf(readManifest(folder))) {
        if (needed === "ruiby" || needed.startsWith("@ruiby/") || needed.startsWith("@types/") || !needs(needed))
          continue;
        const found = findPackage(needed, folder);
        if (found) this.place(needed, found, spot, shareOf);
        else if (!isOptional)
          throw new UsageError(`"${name}" needs "${needed}", which is not installed. Run "npm install".`);
      }
    });
  }

  /** Places the dependencies, each level before the next: one that is placed later must not hide another. */
  finish(): void {
    while (this.#waiting.length > 0) this.#waiting.shift()!();
  }
}
