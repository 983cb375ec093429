import { MAX_SIDE, readNumber, quote, suggest, LOOKS, type Look } from "@ruiby/kernel";
import { UsageError } from "./exit.js";

interface Sized {
  readonly width?: number;
  readonly height?: number;
  readonly args: readonly string[];
}

/** A command that opens an app. */
interface Opening {
  /** Whether it opens in a browser. */
  readonly web: boolean;
}

export interface CodeCommand extends Sized, Opening {
  readonly name: "code";
  readonly pieces: readonly string[];
  readonly title?: string;
  readonly timeout?: number;
  readonly plugins: readonly string[];
}

export interface ShotCommand extends Sized {
  readonly name: "shot";
  readonly file: string;
  readonly output?: string;
  readonly theme?: "light" | "dark";
  readonly look?: Look;
  readonly scale?: number;
  readonly wait?: number;
  readonly clock?: "fake" | "real";
}

export interface PackCommand {
  readonly name: "pack";
  readonly folder: string;
  readonly output: string;
  readonly format: "folder" | "tar" | "deb";
  /** Whether the app gets the web backend too. */
  readonly web: boolean;
}

/** What a command line asks for. */
export type Command =
  | CodeCommand
  | ShotCommand
  | PackCommand
  | { readonly name: "help" | "version" | "doctor" }
  | { readonly name: "new"; readonly folder: string }
  | (Opening & { readonly name: "run" | "watch"; readonly file: string; readonly args: readonly string[] })
  | (Opening & { readonly name: "demo" })
  | (Opening & { readonly name: "sketchi"; readonly file?: string })
  | (Opening & { readonly name: "icons"; readonly search: string });

// node:util's parseArgs would read -width as five short options.
const OPTION = /^--?([a-z][a-z-]*)(?:=([^]*))?$/i;
const ALIASES = new Map(Object.entries({ h: "help", v: "version", o: "output", w: "watch" }));
/** The options that take no value. */
const FLAGS = ["web"];
const PROGRAM = /^[^\n;]*\.[cm]?[jt]s$/i;

function optionIn(argument: string): [name: string, value: string | undefined] | [] {
  const [, name, value] = OPTION.exec(argument) ?? [];
  return name === undefined ? [] : [ALIASES.get(name) ?? name, value];
}

/** Ends the reading of a command line that has `--help` or `--version` among its options. */
class Inquiry extends Error {
  constructor(readonly topic: "help" | "version") {
    super(topic);
  }
}

/** A command line sorted into options with values, other words, and what follows `--`. */
class Sorted {
  readonly words: string[] = [];
  readonly args: string[] = [];
  readonly #values = new Map<string, string[]>();

  constructor(argv: readonly string[], known: readonly string[]) {
    const rest = [...argv];
    for (let argument = rest.shift(); argument !== undefined; argument = rest.shift()) {
      const [name, inline] = optionIn(argument);
      if (argument === "--") this.args = rest.splice(0);
      else if (name === undefined) this.words.push(argument);
      else if (name === "help" || name === "version") throw new Inquiry(name);
      else if (!known.includes(name))
        throw new UsageError(
          `unknown option ${argument}. ${known.length > 0 ? suggest(name, known) : "This command takes none."}`,
        );
      else if (FLAGS.includes(name) && inline !== undefined) throw new UsageError(`--${name} takes no value.`);
      else {
        const value = FLAGS.includes(name) ? "" : (inline ?? rest.shift());
        if (value === undefined) throw new UsageError(`${argument} needs a value.`);
        this.#values.set(name, [...this.all(name), value]);
      }
    }
  }

  all(name: string): string[] {
    return this.#values.get(name) ?? [];
  }

  has(name: string): boolean {
    return this.#values.has(name);
  }

  text(name: string): string | undefined {
    return this.all(name).at(-1);
  }

  number(name: string, least: number, most: number, digits?: number): number | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    const number = readNumber(text, digits).number ?? NaN;
    if (number >= least && number <= most) return number;
    throw new UsageError(`-${name} must be a number from ${least} to ${most}, not ${quote(text)}.`);
  }

  choice<const T extends string>(name: string, ...choices: T[]): T | undefined {
    const text = this.text(name);
    if (text === undefined || choices.includes(text as T)) return text as T | undefined;
    throw new UsageError(`-${name} is ${choices.join(" or ")}, not ${quote(text)}.`);
  }

  get sized(): Sized {
    return {
      width: this.number("width", 0, MAX_SIDE, 0),
      height: this.number("height", 0, MAX_SIDE, 0),
      args: this.args,
    };
  }
}

function parseCode(argv: readonly string[]): CodeCommand {
  const sorted = new Sorted(argv, ["width", "height", "title", "timeout", "plugin", "web"]);
  const { words: pieces, sized } = sorted;
  if (pieces.length === 0) throw new UsageError("give code or a file to run. See ruiby --help.");
  if (pieces.length === 1 && /^[\w./-]+$/.test(pieces[0]!) && !PROGRAM.test(pieces[0]!))
    throw new UsageError(
      `${quote(pieces[0])} is not a command, code, or the name of a .ts or .js file. ${suggest(pieces[0]!, [...COMMANDS.keys()])}`,
    );
  if (PROGRAM.test(pieces[0]!))
    throw new UsageError(
      `these options are for one-liners. Set them in the app() of ${pieces[0]}, or put them after its name.`,
    );
  return {
    name: "code",
    ...sized,
    pieces,
    title: sorted.text("title"),
    timeout: sorted.number("timeout", 0, 2_000_000),
    plugins: sorted.all("plugin"),
    web: sorted.has("web"),
  };
}

function parseShot(argv: readonly string[]): ShotCommand {
  const sorted = new Sorted(argv, ["output", "width", "height", "theme", "look", "scale", "wait", "clock"]);
  const [file, extra] = sorted.words;
  if (file === undefined || extra !== undefined)
    throw new UsageError("shot takes one app, as in: ruiby shot app.ts -o out.png");
  const scale = sorted.number("scale", 1, 4);
  if (scale !== undefined && !Number.isInteger(scale)) throw new UsageError(`-scale is 1, 2, 3 or 4, not ${scale}.`);
  return {
    name: "shot",
    ...sorted.sized,
    file,
    output: sorted.text("output"),
    theme: sorted.choice("theme", "light", "dark"),
    look: sorted.choice("look", ...LOOKS),
    clock: sorted.choice("clock", "fake", "real"),
    scale,
    wait: sorted.number("wait", 0, 3_600_000, 0),
  };
}

/** The format that a path's ending stands for. */
export const formatOf = (path: string): PackCommand["format"] =>
  path.endsWith(".deb") ? "deb" : /\.(?:tar|tar\.gz|tgz)$/.test(path) ? "tar" : "folder";

function parsePack(argv: readonly string[]): PackCommand {
  const sorted = new Sorted(argv, ["output", "format", "web"]);
  const [folder = ".", extra] = [...sorted.words, ...sorted.args];
  const output = sorted.text("output");
  if (!output || extra !== undefined)
    throw new UsageError("pack takes a project's folder and a place to write, as in: ruiby pack . -o out");
  const format = sorted.choice("format", "folder", "tar", "deb") ?? formatOf(output);
  return { name: "pack", folder, output, format, web: sorted.has("web") };
}

function wordsAfter(name: string, { words, args }: Sorted, most: number): string[] {
  if (words.length + args.length > most) throw new UsageError(`too many arguments for ${name}. See ruiby --help.`);
  return [...words, ...args];
}

function parseNew(argv: readonly string[]): Command {
  const [folder] = wordsAfter("new", new Sorted(argv, []), 1);
  if (!folder) throw new UsageError("new takes a folder, as in: ruiby new notes");
  return { name: "new", folder };
}

function parseTool(name: "demo" | "sketchi" | "icons", argv: readonly string[]): Command {
  const sorted = new Sorted(argv, ["web"]);
  const web = sorted.has("web");
  if (name === "icons") return { name, web, search: wordsAfter(name, sorted, Infinity).join(" ") };
  if (name === "sketchi") return { name, web, file: wordsAfter(name, sorted, 1)[0] };
  wordsAfter(name, sorted, 0);
  return { name, web };
}

const COMMANDS = new Map<string, (argv: readonly string[]) => Command>([
  ["new", parseNew],
  ["shot", parseShot],
  ["pack", parsePack],
  ["doctor", (argv) => (wordsAfter("doctor", new Sorted(argv, []), 0), { name: "doctor" })],
  ["demo", (argv) => parseTool("demo", argv)],
  ["sketchi", (argv) => parseTool("sketchi", argv)],
  ["icons", (argv) => parseTool("icons", argv)],
]);

const isWatch = (argument: string = ""): boolean => optionIn(argument)[0] === "watch";
const isWeb = (argument: string = ""): boolean => /^--?web$/.test(argument);

/** Everything after an app's name is the app's own, except `--watch` straight after it. */
function parseProgram(argv: readonly string[]): Command | undefined {
  const rest = [...argv];
  const flags: string[] = [];
  while (isWatch(rest[0]) || isWeb(rest[0])) flags.push(rest.shift()!);
  const file = rest.shift();
  if (file === undefined || !PROGRAM.test(file) || file.startsWith("-")) {
    if (flags.some(isWatch)) throw new UsageError("--watch needs an app, as in: ruiby --watch app.ts");
    return undefined;
  }
  const watchFollows = rest[0] === "--watch" && Boolean(rest.shift());
  const name = flags.some(isWatch) || watchFollows ? "watch" : "run";
  return { name, web: flags.some(isWeb), file, args: rest.slice(rest[0] === "--" ? 1 : 0) };
}

export function parseCommandLine(argv: readonly string[]): Command {
  const program = parseProgram(argv);
  if (program) return program;
  // --web may stand before a command's name, as it does before an app's.
  const at = isWeb(argv[0]) ? 1 : 0;
  const subcommand = COMMANDS.get(argv[at] ?? "");
  try {
    return subcommand ? subcommand(argv.toSpliced(at, 1)) : parseCode(argv);
  } catch (error) {
    if (error instanceof Inquiry) return { name: error.topic };
    throw error;
  }
}
