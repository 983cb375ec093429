import { readFileSync, readdirSync, realpathSync, statSync } from "node:fs";
import { join, posix } from "node:path";
import { UsageError } from "../exit.js";

/** One thing in a packed app. */
export type Entry =
  | { readonly kind: "file"; readonly bytes: Buffer; readonly isExecutable: boolean }
  | { readonly kind: "link"; readonly target: string }
  | { readonly kind: "folder" };

/** Anyone may read it, whatever the umask or the modes of the project's own files. */
export const modeOf = (entry: Entry): number =>
  entry.kind === "link" ? 0o777 : entry.kind === "folder" || entry.isExecutable ? 0o755 : 0o644;

export const isFile = (path: string): boolean => statOf(path)?.isFile() === true;
export const isFolder = (path: string): boolean => statOf(path)?.isDirectory() === true;

function statOf(path: string): ReturnType<typeof statSync> {
  try {
    return statSync(path);
  } catch {
    // A text of the app's may be anything, such as too long for a path.
    return undefined;
  }
}

/** The files below a folder, as paths from it. Links are followed, except for one that leads back up. */
export function filesIn(folder: string, keeps: (path: string) => boolean, above: string[] = []): string[] {
  const real = realpathSync(folder);
  if (above.includes(real)) return [];
  return readdirSync(folder)
    .sort()
    .filter((name) => keeps(join(folder, name)))
    .flatMap((name) => {
      const path = join(folder, name);
      if (!isFolder(path)) return isFile(path) ? [name] : [];
      return filesIn(path, keeps, [...above, real]).map((inner) => `${name}/${inner}`);
    });
}

/** What is to be written, by path. Nothing of the time, the user or the machine is in it. */
export class Tree {
  readonly #entries = new Map<string, Entry>();

  add(path: string, entry: Entry): void {
    const known = this.#entries.get(path);
    if (
      known &&
      (known.kind !== entry.kind || (known.kind === "file" && !known.bytes.equals((entry as typeof known).bytes)))
    )
      throw new UsageError(`two different files would both be packed as ${path}. Rename one.`);
    this.#entries.set(path, entry);
    const parent = posix.dirname(path);
    if (parent !== "." && this.#entries.get(parent)?.kind !== "folder") this.add(parent, { kind: "folder" });
  }

  has(path: string): boolean {
    return this.#entries.has(path);
  }

  write(path: string, content: string | Buffer, isExecutable: boolean = false): void {
    this.add(path, { kind: "file", bytes: typeof content === "string" ? Buffer.from(content) : content, isExecutable });
  }

  copy(path: string, source: string): void {
    this.write(path, readFileSync(source), (statSync(source).mode & 0o100) !== 0);
  }

  /** Adds all of another tree, below `folder`. */
  graft(folder: string, other: Tree): this {
    for (const [path, entry] of other.entries) this.add(`${folder}/${path}`, entry);
    return this;
  }

  /** In a fixed order, with each folder before what it holds. */
  get entries(): [path: string, entry: Entry][] {
    return [...this.#entries].sort(([a], [b]) => (a < b ? -1 : 1));
  }

  get files(): [path: string, bytes: Buffer][] {
    return this.entries.flatMap(([path, entry]) => (entry.kind === "file" ? [[path, entry.bytes]] : []));
  }

  get size(): number {
    return this.files.reduce((sum, [, bytes]) => sum + bytes.length, 0);
  }
}
