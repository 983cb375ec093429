// Works out, without running it, which file an expression names by its module's own place.
import { dirname, join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { AnyNode, CallExpression, NewExpression } from "acorn";

/** Stands for a part of a text that is only known when the app runs. It passes unchanged through paths and URLs. */
export const ANY = "__computed__";

/** A text, which may be the path or the URL of something near the module. */
export interface Known {
  readonly text: string;
  readonly isPlace?: boolean;
}

const UNKNOWN: Known = { text: ANY };
const place = (text: string): Known => ({ text, isPlace: true });

/** The last name in `join` or `path.join`. */
export function nameOf(callee: AnyNode): string | undefined {
  const last = callee.type === "MemberExpression" && !callee.computed ? callee.property : callee;
  return last.type === "Identifier" ? last.name : undefined;
}

/** The expressions of one module. */
export class Places {
  readonly #visiting = new Set<string>();

  /** `constants` has the value of each name that is declared once, and as a constant. */
  constructor(
    private readonly file: string,
    private readonly constants: ReadonlyMap<string, AnyNode | undefined>,
  ) {}

  valueOf(node: AnyNode | undefined): Known {
    switch (node?.type) {
      case "Literal":
        return typeof node.value === "string" ? { text: node.value } : UNKNOWN;
      case "TemplateLiteral":
        return joined(
          node.quasis.flatMap(({ value }, at) => [
            { text: value.cooked ?? "" },
            ...node.expressions.slice(at, at + 1).map((part) => this.valueOf(part)),
          ]),
        );
      case "BinaryExpression":
        return node.operator === "+" ? joined([this.valueOf(node.left), this.valueOf(node.right)]) : UNKNOWN;
      case "Identifier":
        return this.#named(node.name);
      case "MemberExpression":
        return this.#member(node.object, nameOf(node));
      case "NewExpression":
      case "CallExpression":
        return this.#result(node);
      default:
        return UNKNOWN;
    }
  }

  #named(name: string): Known {
    if (!this.constants.has(name) && name === "__dirname") return place(dirname(this.file));
    if (!this.constants.has(name) && name === "__filename") return place(this.file);
    if (this.#visiting.has(name)) return UNKNOWN;
    this.#visiting.add(name);
    const value = this.valueOf(this.constants.get(name));
    this.#visiting.delete(name);
    return value;
  }

  #member(object: AnyNode, name: string | undefined): Known {
    if (object.type === "MetaProperty" && name === "dirname") return place(dirname(this.file));
    if (object.type === "MetaProperty") return name === "url" || name === "filename" ? place(this.file) : UNKNOWN;
    const value = name === "href" || name === "pathname" ? this.valueOf(object) : UNKNOWN;
    return value.isPlace ? value : UNKNOWN;
  }

  #result({ callee, arguments: given }: CallExpression | NewExpression): Known {
    const name = nameOf(callee);
    if (!["URL", "fileURLToPath", "pathToFileURL", "dirname", "join", "resolve"].includes(name!)) return UNKNOWN;
    const [first = UNKNOWN, ...rest] = given.map((argument) => this.valueOf(argument));
    const isOwnResolve = callee.type === "MemberExpression" && callee.object.type === "MetaProperty";
    if (isOwnResolve) return first.text.startsWith(".") ? relativeTo(this.file, first.text) : UNKNOWN;
    if (name === "URL" && rest[0]?.isPlace && !first.isPlace) return relativeTo(rest[0].text, first.text);
    if (!first.isPlace) return UNKNOWN;
    const texts = [first.text, ...rest.map(({ text }) => text)];
    if (name === "dirname") return place(dirname(first.text));
    return name === "join" ? place(join(...texts)) : name === "resolve" ? place(resolve(...texts)) : first;
  }
}

const joined = (parts: readonly Known[]): Known => ({
  text: parts.map(({ text }) => text).join(""),
  isPlace: parts.find(({ text }) => text !== "")?.isPlace,
});

function relativeTo(base: string, reference: string): Known {
  try {
    return place(fileURLToPath(new URL(reference, pathToFileURL(base))));
  } catch {
    // It is on the web, or the app could not read it either.
    return UNKNOWN;
  }
}
