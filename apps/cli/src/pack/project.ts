import { readFileSync, realpathSync } from "node:fs";
import { join, resolve } from "node:path";
import { alternativesTo } from "@ruiby/dsl/loader";
import { identityOf, messageOf, quote, suggest } from "@ruiby/kernel";
import { UsageError } from "../exit.js";
import { isFile } from "./tree.js";

/** What is read of a `package.json`. */
export interface Manifest {
  readonly name?: string;
  readonly version?: string;
  readonly description?: string;
  readonly author?: string | { readonly name?: string; readonly email?: string };
  readonly license?: string;
  readonly type?: string;
  readonly main?: string;
  readonly dependencies?: Readonly<Record<string, string>>;
  readonly optionalDependencies?: Readonly<Record<string, string>>;
  readonly peerDependencies?: Readonly<Record<string, string>>;
  readonly peerDependenciesMeta?: Readonly<Record<string, { readonly optional?: boolean } | undefined>>;
  readonly ruiby?: { readonly pack?: unknown };
}

/** What the member `ruiby.pack` lists, because the code does not show it. */
export interface Listed {
  readonly files?: readonly string[];
  readonly packages?: readonly string[];
}

/** The app that is to be packed. */
export interface Project {
  readonly folder: string;
  readonly manifest: Manifest;
  /** The name of the file that starts the packed app. */
  readonly command: string;
  readonly id: string;
  /** What people call it. */
  readonly name: string;
  readonly version: string;
  readonly main: string;
  /** An icon's name, or an absolute path. */
  readonly icon: string | undefined;
  readonly listed: Listed;
}

/** The file by which a later `ruiby pack` knows that it may replace a folder. */
export const MARK = "PACKED-BY-RUIBY";

const LISTS = ["files", "packages"];
const USUAL_MAINS = ["src/main", "main", "src/index", "index"];

export function readManifest(folder: string): Manifest {
  const file = join(folder, "package.json");
  try {
    return (JSON.parse(readFileSync(file, "utf8").replace(/^\uFEFF/, "")) as Manifest | null) ?? {};
  } catch (error) {
    throw new UsageError(`cannot read ${file}: ${messageOf(error)}`);
  }
}

function checkLists(pack: unknown = {}): Listed {
  if (typeof pack !== "object" || !pack || Array.isArray(pack))
    throw new UsageError(`"ruiby.pack" must be an object, as in { "files": ["data"] }, not ${quote(pack)}.`);
  for (const [key, list] of Object.entries(pack)) {
    if (!LISTS.includes(key)) throw new UsageError(`"ruiby.pack" has no member ${quote(key)}. ${suggest(key, LISTS)}`);
    if (!Array.isArray(list) || !list.every((item) => typeof item === "string" && item !== ""))
      throw new UsageError(`"ruiby.pack.${key}" must be a list of names, not ${quote(list)}.`);
  }
  return pack;
}

function commandOf({ name }: Manifest): string {
  const command = typeof name === "string" ? name.replace(/^@[^/]+\//, "") : "";
  if (/^[^./\\\p{Cc}][^/\\\p{Cc}]{0,199}$/u.test(command)) return command;
  throw new UsageError(`package.json needs a "name" that a file can have, such as "notes", not ${quote(name)}.`);
}

/** Different names give different ids. */
function idFor(name: string): string {
  const spelled = name.replace(/^\d|^-|[^a-z\d-]/giu, (sign) => `_${sign.codePointAt(0)!.toString(16)}_`);
  return `local.${spelled.slice(0, 190)}`;
}

function mainOf(folder: string, given: string | undefined): string {
  const wanted = given ? [given] : USUAL_MAINS.map((name) => join(folder, name));
  const main = wanted.flatMap((file) => [file, ...alternativesTo(file)]).find(isFile);
  if (main) return realpathSync(main);
  const fault = given ? `there is no file ${given}` : "cannot tell which file starts the app";
  throw new UsageError(`${fault}. Name it in package.json, as in "ruiby": { "main": "src/main.ts" }.`);
}

export function readProject(given: string, note: (text: string) => void): Project {
  if (!isFile(join(given, "package.json")))
    throw new UsageError(`there is no package.json in ${resolve(given)}. Give pack the folder of a project.`);
  const folder = realpathSync(given);
  const manifest = readManifest(folder);
  const command = commandOf(manifest);
  const identity = identityOf(join(folder, "main"));
  // Without an id, stock is named after the program's path, and would be lost when the app moves.
  const id = identity.id ?? idFor(manifest.name!);
  if (!identity.id) note(`package.json has no "ruiby.id", so the desktop and stock will know the app as "${id}".`);
  const npmMain =
    typeof manifest.main === "string" && isFile(resolve(folder, manifest.main))
      ? resolve(folder, manifest.main)
      : undefined;
  return {
    folder,
    manifest,
    command,
    id,
    name: identity.name ?? command,
    version: typeof manifest.version === "string" ? manifest.version : "0.0.0",
    main: mainOf(folder, identity.main ?? npmMain),
    icon: identity.icon,
    listed: checkLists(manifest.ruiby?.pack),
  };
}
