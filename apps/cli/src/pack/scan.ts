import { parse, type AnyNode, type Program } from "acorn";
import { full, fullAncestor } from "acorn-walk";
import { messageOf } from "@ruiby/kernel";
import { UsageError } from "../exit.js";
import { ANY, Places, nameOf, type Known } from "./places.js";

/** An expression that names a module or a file. */
export interface Reference extends Known {
  /** "resolve" only finds a module's file. "thread" starts one. */
  readonly how: "import" | "require" | "resolve" | "thread" | "file";
  readonly start: number;
  readonly end: number;
  /** Whether the app may do without it, as it does in a `try`. */
  readonly isOptional: boolean;
}

/** What a module's code shows of its needs. */
export interface Scan {
  readonly references: readonly Reference[];
  /** Its strings, and the fixed parts of its templates. */
  readonly texts: readonly string[];
  /** The names that it imports or reads as members. */
  readonly names: ReadonlySet<string>;
  /** Whether it shows a picture whose file is chosen as it runs. */
  readonly showsAnyPicture: boolean;
}

function parseAny(code: string, file: string): Program {
  try {
    return parse(code, { ecmaVersion: "latest", sourceType: "module" });
  } catch (error) {
    try {
      return parse(code, { ecmaVersion: "latest", sourceType: "script", allowReturnOutsideFunction: true });
    } catch {
      throw new UsageError(`${file} is not valid JavaScript: ${messageOf(error)}`);
    }
  }
}

/** Scopes are not followed, so a name that is bound twice anywhere has no known value. */
function constantsOf(program: Program): Map<string, AnyNode | undefined> {
  const constants = new Map<string, AnyNode | undefined>();
  fullAncestor(program, (node, _state, ancestors, type) => {
    if (node.type !== "Identifier" || type !== "VariablePattern") return;
    const [declaration, parent] = ancestors.slice(-3) as AnyNode[];
    const isConstant = declaration?.type === "VariableDeclaration" && declaration.kind === "const";
    const value = isConstant && parent?.type === "VariableDeclarator" ? (parent.init ?? undefined) : undefined;
    constants.set(node.name, constants.has(node.name) ? undefined : value);
  });
  return constants;
}

const isCall = (node: AnyNode | undefined, name: string): boolean =>
  node?.type === "CallExpression" && nameOf(node.callee) === name;

export function scan(code: string, file: string): Scan {
  const program = parseAny(code, file);
  const constants = constantsOf(program);
  const places = new Places(file, constants);
  const references: Reference[] = [];
  const [texts, names] = [[] as string[], new Set<string>()];
  let showsAnyPicture = false;

  const isRequire = (node: AnyNode): boolean =>
    node.type === "Identifier"
      ? node.name === "require" || isCall(constants.get(node.name), "createRequire")
      : isCall(node, "createRequire");

  function useOf(node: AnyNode): [Reference["how"], AnyNode | null | undefined] | undefined {
    if ("source" in node) return ["import", node.source];
    if (node.type !== "CallExpression") return undefined;
    const {
      callee,
      arguments: [first],
    } = node;
    if (isRequire(callee)) return ["require", first];
    const isResolve = callee.type === "MemberExpression" && nameOf(callee) === "resolve";
    if (isResolve && (callee.object.type === "MetaProperty" || isRequire(callee.object))) return ["resolve", first];
    if (nameOf(callee) === "ruibyRequire") return ["resolve", first];
    return nameOf(callee) === "thread" ? ["thread", first] : undefined;
  }

  const exported = new Set<string | undefined>();
  full(program, (node) => {
    if (node.type === "Literal" && typeof node.value === "string") texts.push(node.value);
    if (node.type === "TemplateLiteral") texts.push(node.quasis.map(({ value }) => value.cooked).join(ANY));
    if (node.type === "ImportSpecifier") names.add(nameOf(node.imported) ?? "");
    if (node.type === "MemberExpression") names.add(nameOf(node) ?? "");
    if (node.type === "ExportNamedDeclaration") {
      const declared = node.declaration?.type === "VariableDeclaration" ? node.declaration.declarations : [];
      for (const name of [...node.specifiers.map(({ local }) => local), ...declared.map(({ id }) => id)])
        exported.add(nameOf(name));
    }
    if (node.type === "CallExpression" && ["image", "drawImage"].includes(nameOf(node.callee)!))
      showsAnyPicture ||= places.valueOf(node.arguments[0]).text.endsWith(ANY);
  });

  fullAncestor(program, (node, _state, ancestors, type) => {
    const above = ancestors.slice(0, -1) as AnyNode[];
    const parent = above.at(-1);
    const refer = (how: Reference["how"], to: AnyNode, isOptional: boolean): void =>
      void references.push({ ...places.valueOf(to), how, start: to.start, end: to.end, isOptional });
    const [how, argument] = useOf(node) ?? [];
    const isTried = isCall(node, "ruibyRequire") || above.some(({ type: kind }) => kind === "TryStatement");
    if (how && argument && (how !== "thread" || places.valueOf(argument).isPlace)) refer(how, argument, isTried);
    // Only the whole of an expression counts, and not the places that it is built from.
    if (!parent || type === "VariablePattern" || !places.valueOf(node).isPlace) return;
    if (places.valueOf(parent).isPlace || useOf(parent)?.[1] === node) return;
    const isBase = parent.type === "VariableDeclarator" && !exported.has(nameOf(parent.id));
    if (!isBase || !constants.get(nameOf(parent.id)!)) refer("file", node, false);
  });
  return { references, texts, names, showsAnyPicture };
}
