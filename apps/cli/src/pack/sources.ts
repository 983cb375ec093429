// Finds the app's own modules and files, from its main module on. Each keeps its place beside the others, so that
// `import.meta`, threads and stack traces mean in the packed app what they meant in the project.
import { isBuiltin } from "node:module";
import { basename, dirname, extname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { alternativesTo, compile, readSource } from "@ruiby/dsl/loader";
import { quote } from "@ruiby/kernel";
import { UsageError } from "../exit.js";
import { ANY } from "./places.js";
import { MARK, readManifest, type Project } from "./project.js";
import { findModule, findPackage, isWithin, packageNameIn, scopeOf } from "./resolve.js";
import { scan, type Reference, type Scan } from "./scan.js";
import { filesIn, isFile, isFolder } from "./tree.js";

/** A module as it is packed. */
export interface Module extends Scan {
  readonly code: string;
}

/** A package that one of the app's own modules uses. */
export interface Wanted {
  readonly name: string;
  readonly folder: string;
  readonly importer: string;
}

interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

const SCRIPT = /(?<!\.d)\.(?:[cm]?[jt]s)$/;
const TYPESCRIPT = /\.[cm]?ts$/;
const NOT_PACKED = /^@ruiby\/(?:dsl\/(?:testing|vitest|loader)|kernel\/(?:testing|conformance)|cli|demo|sketchi)\b/;

/** The name that a module has once it is compiled. */
export function packedName(file: string): string {
  if (!TYPESCRIPT.test(file)) return file;
  const scope = scopeOf(file);
  return file.replace(
    TYPESCRIPT,
    file.endsWith(".ts") && scope && readManifest(scope).type === "module" ? ".js" : ".mjs",
  );
}

const matcherOf = (pattern: string): RegExp =>
  new RegExp(`^${pattern.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&").replaceAll(ANY, "[^]*")}(?:$|(?<=/)|/)`);

/** The app's own part of what is packed. */
export class Sources {
  readonly modules: Map<string, Module> = new Map();
  readonly assets: Set<string> = new Set();
  readonly folders: Set<string> = new Set();
  readonly packages: Wanted[] = [];
  /** Ruiby's own packages, which come from the installation that packs. */
  readonly ruibyPackages: Set<string> = new Set();
  readonly #seen = new Set<string>();
  readonly #leftOut: RegExp[];

  /** Nothing in `output` is packed again, nor is an app that was packed before. */
  constructor(
    private readonly project: Project,
    private readonly output: string,
    private readonly note: (text: string) => void,
  ) {
    const refused = (project.listed.files ?? []).filter((pattern) => pattern.startsWith("!"));
    this.#leftOut = refused.map((pattern) => matcherOf(this.#listedPath(pattern.slice(1))));
  }

  async gather(): Promise<this> {
    const { main, icon, folder, listed } = this.project;
    await this.#addModule(main);
    if (icon && isAbsolute(icon) && !(await this.#addFiles(icon)))
      throw new UsageError(`"ruiby.icon" names ${this.#shown(icon)}, which is not there.`);
    for (const pattern of listed.files ?? []) {
      if (!pattern.startsWith("!") && !(await this.#addFiles(this.#listedPath(pattern))))
        throw new UsageError(`"ruiby.pack.files" lists ${quote(pattern)}, and there is no such file.`);
    }
    for (const name of listed.packages ?? []) {
      const found = findPackage(name, folder);
      if (found) this.packages.push({ name, folder: found, importer: main });
      else if (name !== "@napi-rs/image")
        throw new UsageError(`"ruiby.pack.packages" lists ${quote(name)}, which is not installed.`);
    }
    this.#noteLooseFiles();
    return this;
  }

  #listedPath(pattern: string): string {
    return resolve(this.project.folder, pattern.replace(/\*\*\/|\*+/g, ANY));
  }

  #shown(path: string): string {
    return relative(this.project.folder, path).replaceAll(ANY, "*") || ".";
  }

  #isLeftOut(path: string): boolean {
    return this.#leftOut.some((matcher) => matcher.test(path));
  }

  async #addModule(file: string): Promise<void> {
    if (this.#seen.has(file)) return;
    this.#seen.add(file);
    const { text } = await readSource(file);
    let code = TYPESCRIPT.test(file) ? await compile(text, this.#shown(file), false) : text;
    const found = scan(code, file);
    const edits: Edit[] = [];
    for (const reference of found.references)
      edits.push(...(await this.#follow(reference, file, code.slice(reference.start, reference.end))));
    for (const { start, end, text: replacement } of edits.sort((a, b) => b.start - a.start))
      code = code.slice(0, start) + replacement + code.slice(end);
    this.modules.set(file, { ...found, code });
  }

  /** Adds what a reference names, and gives the edits that make it name the same in the packed app. */
  async #follow(reference: Reference, importer: string, written: string): Promise<Edit[]> {
    const { how, text, isPlace, isOptional, start, end } = reference;
    if (!isPlace && !text.includes(ANY)) {
      const specifier = await this.#followSpecifier(reference, importer);
      return specifier === undefined ? [] : [{ start, end, text: JSON.stringify(specifier) }];
    }
    const path = isPlace ? text : /^\.\.?\//.test(text) ? join(dirname(importer), text) : undefined;
    if (path === importer && how === "file") return [];
    const where = `${this.#shown(importer)}: ${written}`;
    // That would be the whole project, with all that is private in it.
    const isVague = !path || isWithin(importer, path.replace(new RegExp(`(?:${ANY}/?)+$`), "") || sep);
    if (isVague) this.#noteUnknown(where, path ? ["files"] : ["packages", "files"]);
    else if (!(await this.#addFiles(path, how !== "file")) && !this.#isLeftOut(path) && !isOptional) {
      const remedy = `If the app does without it, add "!${this.#shown(path)}" to "ruiby.pack.files" in package.json.`;
      throw new UsageError(`${where} names ${this.#shown(path)}, which is not there. ${remedy}`);
    }
    if (how !== "import") return [];
    // What is computed may be the name of a TypeScript file.
    const ending = extname(packedName(join(dirname(importer), "any.ts")));
    return [
      { start, end: start, text: "String(" },
      { start: end, end, text: `).replace(/\\.ts$/, "${ending}")` },
    ];
  }

  /** Gives the specifier that the packed app needs in its place, if that differs. */
  async #followSpecifier({ how, text, isOptional }: Reference, importer: string): Promise<string | undefined> {
    if (isBuiltin(text) || text.startsWith("data:")) return undefined;
    const name = packageNameIn(text);
    if (NOT_PACKED.test(text))
      throw new UsageError(`${this.#shown(importer)} imports ${quote(text)}, which a packed app does not have.`);
    if (name?.startsWith("@ruiby/")) return void this.ruibyPackages.add(name);
    const file = findModule(text, importer, how === "require") ?? findModule(text, importer, how === "resolve");
    if (!file) {
      if (isOptional) return undefined;
      const remedy = name ? ` Run "npm install ${name}".` : "";
      throw new UsageError(`${this.#shown(importer)} imports ${quote(text)}, which cannot be found.${remedy}`);
    }
    const folder = name && findPackage(name, dirname(importer));
    // A package that is only linked is a folder of the user's, of which just the part in use is packed.
    if (folder && folder.includes(`${sep}node_modules${sep}`) && !TYPESCRIPT.test(file))
      return void this.packages.push({ name, folder, importer });
    if (SCRIPT.test(file)) await this.#addModule(file);
    else this.assets.add(file);
    const [from, to] = [dirname(importer), packedName(file)];
    const spelled =
      how === "require" ? relative(from, to) : relative(pathToFileURL(from).pathname, pathToFileURL(to).pathname);
    const specifier = spelled.startsWith("../") ? spelled : `./${spelled}`;
    return specifier === text ? undefined : specifier;
  }

  /** Adds a file, a folder or all that fits a pattern, and says whether there was any. */
  async #addFiles(pattern: string, isModule: boolean = false): Promise<boolean> {
    const spellings = [
      pattern,
      ...(isModule || SCRIPT.test(pattern) ? [...alternativesTo(pattern), pattern.replace(/ts$/, "js")] : []),
    ];
    const named = spellings.find(isFile);
    const base = resolve(pattern.includes(ANY) ? dirname(`${pattern.slice(0, pattern.indexOf(ANY))}x`) : pattern);
    const keeps = (path: string): boolean =>
      !/^(?:\.|node_modules$)/.test(basename(path)) && path !== this.output && !isFile(join(path, MARK));
    const matchers = spellings.map(matcherOf);
    const within = !named && isFolder(base) ? filesIn(base, keeps).map((path) => join(base, path)) : [];
    const files = named ? [named] : within.filter((path) => matchers.some((matcher) => matcher.test(path)));
    for (const file of files.filter((path) => !this.#isLeftOut(path))) await this.#addFile(file, isModule);
    if (isFolder(pattern) && !this.#isLeftOut(pattern)) this.folders.add(base);
    return files.length > 0 || isFolder(pattern);
  }

  /** A script may be a thread's module or plain data, such as a web page's. One that cannot run here is data. */
  async #addFile(file: string, isModule: boolean): Promise<void> {
    if (!SCRIPT.test(file) || (!isModule && this.assets.has(file))) return void this.assets.add(file);
    try {
      await this.#addModule(file);
    } catch (error) {
      if (isModule || !(error instanceof UsageError || error instanceof SyntaxError)) throw error;
      this.note(`${this.#shown(file)} is packed as data, and not as a module: ${error.message.split("\n")[0]}`);
      this.assets.add(file);
      this.#seen.delete(file);
    }
  }

  #noteUnknown(where: string, lists: readonly ("files" | "packages")[]): void {
    if (lists.some((list) => this.project.listed[list])) return;
    const members = lists.map((list) => `"${list}": […]`).join(", ");
    this.note(
      `${where} is computed, so what it names cannot be found. List that in package.json, as "ruiby": { "pack": { ${members} } }.`,
    );
  }

  /** A plain relative path works in the project, because `npm start` runs there, and nowhere else. */
  #noteLooseFiles(): void {
    for (const [file, { texts }] of this.modules) {
      for (const text of new Set(texts.filter((one) => /^[^/].*\.\w+$/.test(one)))) {
        const path = resolve(this.project.folder, text);
        if (!isFile(path) || this.assets.has(path) || this.modules.has(path) || this.#isLeftOut(path)) continue;
        const better = `new URL(${JSON.stringify(relative(dirname(file), path))}, import.meta.url)`;
        this.note(
          `${this.#shown(file)}: ${quote(text)} is not packed. If the app reads that file, name it as ${better}.`,
        );
      }
    }
  }
}
