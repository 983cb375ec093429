// Node 20 compiles an ES module afresh in each process, and takes bytecode only for scripts. So a bundle's code moves
// into a function in a script, whose bytecode is saved. docs/architecture.md gives the reasons and the limits.
import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { setFlagsFromString } from "node:v8";
import { Script } from "node:vm";
import { init, parse } from "es-module-lexer";
import { loadPrecompiled } from "./load-precompiled.mjs";

await init;
const STATIC_IMPORT = -1;
const IMPORT_META = -2;

/** The local names in a statement such as `import a, { b as c } from "d"`. */
function namesBoundBy(statement) {
  const clause = /^import\s([^"]*)\sfrom\s/.exec(statement)?.[1] ?? "";
  return clause.split(/[{},]/).flatMap((binding) => /\S+(?=\s*$)/.exec(binding) ?? []);
}

/** Takes apart a module as esbuild writes it, with all of its exports in one last statement. */
function takeApart(source) {
  const [imports, exported] = parse(source);
  const importStatements = [];
  /** What the body needs from its module, as parameter and argument. */
  const inputs = new Map();
  let [body, copied] = ["", 0];
  for (const [index, { d: opening, n: specifier, ss: start, se: end }] of imports.entries()) {
    body += source.slice(copied, start);
    if (opening === STATIC_IMPORT) {
      importStatements.push(source.slice(start, (copied = end + 1)));
      for (const name of namesBoundBy(importStatements.at(-1))) inputs.set(name, name);
    } else if (opening === IMPORT_META) {
      inputs.set("__meta", "import.meta");
      [body, copied] = [`${body}__meta`, end];
    } else {
      // A name stays written out, for bundlers to follow.
      inputs.set(`__import${index}`, `(name) => import(${specifier ? JSON.stringify(specifier) : "name"})`);
      [body, copied] = [`${body}__import${index}`, opening];
    }
  }
  body += source.slice(copied);
  const [exportStatement = ""] = /^export \{[^}]*\};$/m.exec(body) ?? [];
  const outputs = [...new Set(exported.map(({ ln }) => ln))].filter((name) => !inputs.has(name));
  return { importStatements, inputs, body: body.replace(exportStatement, ""), outputs, exportStatement };
}

function bytecodeOf(code, filename) {
  // V8 would compile each function at its first call. The flag is back before saving, because V8 records its flags.
  setFlagsFromString("--no-lazy");
  const script = new Script(`(function (module) {${code}})`, { filename });
  setFlagsFromString("--lazy");
  return script.createCachedData();
}

/** Leaves only the imports and exports in `file`. They pass by value, so none may be assigned to later. */
export function precompile(file, packageName) {
  const { importStatements, inputs, body, outputs, exportStatement } = takeApart(readFileSync(file, "utf8"));
  const parameters = [...inputs.keys()].join(", ");
  const code = `module.exports = function (${parameters}) {\n"use strict";\n${body}\nreturn { ${outputs.join(", ")} };\n};\n`;
  const name = `code-${createHash("sha256").update(code).digest("hex").slice(0, 8)}.cjs`;
  const script = join(dirname(file), name);
  // Node 20's stack traces show the name that the bytecode was compiled with, wherever the package ends up.
  const bytecode = bytecodeOf(code, join(packageName, script));
  writeFileSync(script, code);
  const head = Buffer.from(`${process.version} ${process.platform} ${process.arch}\n${code}`);
  writeFileSync(`${script}.v8`, Buffer.concat([head, bytecode]));

  const lines = [
    ...importStatements,
    String(loadPrecompiled),
    "// The require is for bundlers, which follow it and leave the file behind.",
    `const __code = loadPrecompiled(new URL("./${name}", import.meta.url)) ?? require("./${name}");`,
    `const { ${outputs.join(", ")} } = __code(${[...inputs.values()].join(", ")});`,
    exportStatement,
  ];
  writeFileSync(file, `${lines.join("\n")}\n`);
}
