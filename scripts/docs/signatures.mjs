// Turns the built declarations into what a reader wants: each word's call, and the members of the types in it.
import { readFileSync, readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { join } from "node:path";

const root = fileURLToPath(new URL("../..", import.meta.url));

function readDeclarations() {
  const folders = ["dsl", "plugins-canvas", "kernel"].map((name) => join(root, "packages", name, "dist/types"));
  const files = folders.flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: "utf8" })
      .sort()
      .filter((file) => file.endsWith(".d.ts"))
      .map((file) => join(folder, file)),
  );
  return files.map((file) => readFileSync(file, "utf8").replace(/import\("[^"]+"\)\./g, "")).join("\n");
}

/** Splits at a separator that is in no brackets. */
function splitTop(text, separator) {
  const parts = [""];
  let depth = 0;
  for (const token of text.match(/=>|[^]/g) ?? []) {
    if ("<([{".includes(token)) depth++;
    if (">)]}".includes(token)) depth--;
    if (depth === 0 && token === separator) parts.push("");
    else parts[parts.length - 1] += token;
  }
  return parts.map((part) => part.trim()).filter(Boolean);
}

export class Declarations {
  #text = readDeclarations();

  /** The ways to call a word, such as `button(text: Value<Text>, options?: ButtonOptions, …): ButtonHandle`. */
  callsOf(name) {
    const declared = new RegExp(`^export declare const ${name}: (.*);$`, "m").exec(this.#text)?.[1];
    if (!declared) throw new Error(`The built declarations have no word ${name} on one line.`);
    const type = this.#functionOf(declared);
    const overloads = this.#bodyOf(type)
      ?.body.split(";")
      .map((line) => line.trim().replace(/\): (?!.*\): )/, ") => "));
    return (overloads?.filter(Boolean) ?? [type]).flatMap((call) => {
      const [head, ...result] = splitTop(call, "=>");
      const parameters = head.slice(head.indexOf("(", head.startsWith("<") ? head.indexOf(">(") : 0) + 1, -1);
      return this.#expand(splitTop(parameters, ",")).map(
        (list) => `${name}(${list.join(", ")}): ${result.join(" => ")}`,
      );
    });
  }

  /** An interface's parents and members, or what an alias stands for. */
  describe(name) {
    const found = this.#bodyOf(name);
    if (!found) return { alias: this.#aliasOf(name)?.type };
    const members = Array.from(
      found.body.matchAll(/(?:\/\*\*([^]*?)\*\/\s*)?(?:readonly )?([^\s/][^]*?);(?=\n {4}\S|\n?$)/g),
      ([, doc = "", member]) => ({
        member: member.replace(/\s+/g, " "),
        doc: doc
          .split("@example")[0]
          .replace(/\n\s*\* ?/g, " ")
          .trim(),
      }),
    );
    return { parents: found.parents, members };
  }

  /** The function in a word's type. That of a word that has grown is today's. */
  #functionOf(type) {
    const [, name, list] = /^(\w+)(?:< ?(.*)>)?$/.exec(type);
    if (name === "Word") return list;
    return name === "GrownWord" ? splitTop(list, ",")[0] : this.#functionOf(this.#resolve(name, list));
  }

  /** What an alias stands for, with a list of type arguments. */
  #resolve(name, list = "") {
    const [alias, given] = [this.#aliasOf(name), splitTop(list, ",")];
    const values = new Map(
      alias.parameters.map((parameter, at) => [/^\w+/.exec(parameter)[0], given[at] ?? splitTop(parameter, "=")[1]]),
    );
    return alias.type.replace(/\b[A-Z]\b/g, (letter) => values.get(letter) ?? letter);
  }

  #bodyOf(name) {
    const found =
      /^\w+$/.test(name) &&
      new RegExp(`^(?:export )?interface ${name}\\b(.*) \\{\\n([^]*?)\\n?^\\}`, "m").exec(this.#text);
    return found
      ? {
          parents: splitTop(found[1].replace(/ extends (?=[^>]*(?:<|$))/, "\0"), "\0").at(
            found[1].startsWith("<") ? 1 : 0,
          ),
          body: found[2],
        }
      : undefined;
  }

  #aliasOf(name) {
    const found = new RegExp(`^(?:export )?type ${name}(?:<(.*?)>)? = ([^]*?);$(?!\\n[ }\\]])`, "m").exec(this.#text);
    return found ? { parameters: splitTop(found[1] ?? "", ","), type: found[2].replace(/\s+/g, " ") } : undefined;
  }

  /** Replaces a rest parameter whose type is made of tuples with each list of parameters that it stands for. */
  #expand(parameters) {
    const rest = /^\.\.\.(?:\w+: )?(.*)$/.exec(parameters.at(-1) ?? "")?.[1];
    if (!rest || rest.endsWith("[]")) return [parameters];
    return this.#listsOf(rest).map((list) => [...parameters.slice(0, -1), ...list]);
  }

  #listsOf(type) {
    const choices = splitTop(type, "|");
    if (choices.length > 1) return choices.flatMap((choice) => this.#listsOf(choice));
    if (type.startsWith("[")) return this.#expand(splitTop(type.slice(1, -1), ","));
    const [, name, list = ""] = /^(\w+)(?:<(.*)>)?$/.exec(type);
    const given = splitTop(list, ",");
    if (name === "Trailing")
      return [[`options?: ${given[0]}`, `${given[1].endsWith("Builder") ? "build" : "callback"}?: ${given[1]}`]];
    return this.#listsOf(this.#resolve(name, list));
  }
}
