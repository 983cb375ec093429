import { readFileSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, isAbsolute, join, parse, resolve } from "node:path";
import { RuibyError, SetupError, messageOf, quote } from "./errors.js";
import { suggest } from "./suggest.js";
import { isImageFile } from "./values/image-file.js";

/** Who a program is, by the member `ruiby` of the `package.json` nearest above it. */
export interface Identity {
  /** Such as "org.example.Notes". */
  readonly id?: string;
  /** What people call it. */
  readonly name?: string;
  /** The absolute path of the file that starts it. */
  readonly main?: string;
  /** An icon's name, or the absolute path of an image file. */
  readonly icon?: string;
  /** What stands in for a missing `id` or `name`: the program's file name, without its ending. */
  readonly shortName: string;
  /** Whether `ruiby pack` made it. It then has no npm, and only the parts of Ruiby that it was seen to need. */
  readonly isPacked?: boolean;
}

const MEMBERS = ["id", "name", "main", "icon", "pack"];
// The rule of D-Bus names and desktop files. It also makes an id safe as a file's name.
const ID = /^(?=.{3,200}$)[A-Za-z_][\w-]*(?:\.[A-Za-z_][\w-]*)+$/;
const SAYS_NOTHING = ["main", "index"];

/** The one real file behind `node .`, `node main` and a link in `bin`. */
export function programFile(): string | undefined {
  const given = process.argv[1];
  // After `node -e`, it is the first argument and not a program.
  if (!given || !isAbsolute(given)) return undefined;
  try {
    return realpathSync(createRequire(given).resolve(given));
  } catch {
    return given;
  }
}

function nearestManifest(folder: string): { file: string; text: string } | undefined {
  const file = join(folder, "package.json");
  try {
    return { file, text: readFileSync(file, "utf8").replace(/^\uFEFF/, "") };
  } catch {
    return dirname(folder) === folder ? undefined : nearestManifest(dirname(folder));
  }
}

function parseManifest(text: string): { name?: unknown; ruiby?: unknown; packedByRuiby?: unknown } {
  try {
    return (JSON.parse(text) as object | null) ?? {};
  } catch (error) {
    // Node runs an .mjs file beside a broken manifest, so one that says nothing to us is no reason to stop.
    if (!/"ruiby"\s*:\s*\{/.test(text)) return {};
    throw new RuibyError(`it is not valid JSON (${messageOf(error)}).`);
  }
}

function checkMembers(ruiby: unknown): Omit<Identity, "shortName"> {
  if (typeof ruiby !== "object" || ruiby === null || Array.isArray(ruiby))
    throw new RuibyError(`"ruiby" must be an object, as in { "id": "org.example.Notes" }, not ${quote(ruiby)}.`);
  for (const [key, value] of Object.entries(ruiby)) {
    if (!MEMBERS.includes(key)) throw new RuibyError(`"ruiby" has no member ${quote(key)}. ${suggest(key, MEMBERS)}`);
    // Only `ruiby pack` reads that one, and checks it.
    if (key === "pack") continue;
    if (typeof value !== "string" || value.trim() === "" || /\p{Cc}/u.test(value))
      throw new RuibyError(`"ruiby.${key}" must be one line of text, not ${quote(value)}.`);
    if (key === "id" && !ID.test(value)) {
      throw new RuibyError(
        `"ruiby.id" is ${quote(value)}. Write it like "org.example.Notes": two or more parts with dots between ` +
          "them, each of ASCII letters, digits, _ and -, and starting with a letter or _.",
      );
    }
  }
  return ruiby;
}

/** The identity of the program in a file, which need not exist. It throws as `programIdentity` does. */
export function identityOf(program: string): Identity {
  const stem = parse(program).name;
  const manifest = nearestManifest(dirname(program));
  if (!manifest) return { shortName: stem };
  try {
    const { name: packageName, ruiby = {}, packedByRuiby } = parseManifest(manifest.text);
    const { id, name, main, icon } = checkMembers(ruiby);
    const inPackage = (path: string): string => resolve(dirname(manifest.file), path);
    const shortName =
      (SAYS_NOTHING.includes(stem) && typeof packageName === "string" && parse(packageName).base) || stem;
    return {
      id,
      name,
      shortName,
      main: main && inPackage(main),
      icon: icon && isImageFile(icon) ? inPackage(icon) : icon,
      ...(packedByRuiby === true && { isPacked: true }),
    };
  } catch (error) {
    throw new SetupError(`Cannot use "${manifest.file}": ${messageOf(error)}`, { cause: error });
  }
}

let known: { readonly argument: string | undefined; readonly identity: Identity } | undefined;

/** The identity of the running program. It throws a `SetupError` if its `package.json` gives a bad one. */
export function programIdentity(): Identity {
  const argument = process.argv[1];
  if (!known || known.argument !== argument) {
    const program = programFile();
    known = { argument, identity: program ? identityOf(program) : { shortName: "ruiby" } };
  }
  return known.identity;
}
