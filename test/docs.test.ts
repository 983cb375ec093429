// A ```ts block is a module. A ```ts body block is the body of an app, with every word in scope.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import * as dsl from "@ruiby/dsl";
import { sourceFiles } from "../scripts/docs/word-docs.mjs";
import { publishedPackages } from "../scripts/workspaces.mjs";
import { nodeModules, scratchProject } from "./support/scratch.js";

const root = fileURLToPath(new URL("..", import.meta.url));
const pages = [
  "README.md",
  "CONTRIBUTING.md",
  ...readdirSync(join(root, "docs"))
    .filter((file) => file.endsWith(".md"))
    .map((file) => `docs/${file}`),
];
const textOf = (page) => readFileSync(join(root, page), "utf8");

const blocks = pages.flatMap((page) =>
  Array.from(textOf(page).matchAll(/^```ts( body)?\n([^]*?)^```/gm), ({ 1: isBody, 2: code, index, input }) => ({
    page,
    file: `${page.replace(/\W/g, "-")}-${input.slice(0, index).split("\n").length}.ts`,
    isProgram: !isBody && /^(await )?(app|start)\(/m.test(code) && !code.includes('from "vitest"'),
    source: isBody
      ? `import { ${Object.keys(dsl).join(", ")} } from "@ruiby/dsl"; export function body(): void {\n${code}}`
      : `${code}\nexport {};`,
    /** A block that starts with a file's name can be imported, or started as a worker, by the others of its page. */
    name: /^\/\/ ([\w-]+\.ts)\b/.exec(code)?.[1],
  })),
);
const filesOf = (some) =>
  Object.fromEntries(some.flatMap(({ file, name, source }) => [[file, source], ...(name ? [[name, source]] : [])]));

test("every code block compiles", () => {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    module: "nodenext",
    target: "es2023",
    lib: ["es2024"],
    types: ["node"],
    skipLibCheck: true,
  };
  const folder = scratchProject({ ...filesOf(blocks), "tsconfig.json": JSON.stringify({ compilerOptions }) });
  const { stdout, status } = spawnSync(join(nodeModules, ".bin/tsc"), ["-p", "."], { cwd: folder, encoding: "utf8" });
  expect([stdout, status, blocks.length > 100]).toEqual(["", 0, true]);
});

test.each(blocks.filter(({ isProgram }) => isProgram))("the program $file runs", ({ page, file }) => {
  const cwd = scratchProject(filesOf(blocks.filter((block) => block.page === page)));
  const { stderr, status } = spawnSync(join(nodeModules, ".bin/ruiby"), ["shot", file, "-o", "shot.png"], {
    cwd,
    encoding: "utf8",
    timeout: 50_000,
  });
  expect([stderr, status, existsSync(join(cwd, "shot.png"))]).toEqual(["", 0, true]);
});

test("docs/exports.md says who each export is for", async () => {
  const entries = ["dsl", "dsl/testing", "kernel", "kernel/testing", "backend-gtk", "backend-headless", "backend-web"];
  const modules = await Promise.all(entries.map((entry) => import(`@ruiby/${entry}`)));
  const names = modules.flatMap(Object.keys).filter((name) => !Reflect.get(dsl, name)?.wordName);
  const page = textOf("docs/exports.md");
  expect([names.length > 100, names.filter((name) => !page.includes(`\`${name}\``))]).toEqual([true, []]);
});

test("docs/troubleshooting.md lists each of Ruiby's environment variables", () => {
  const sources = publishedPackages().flatMap(({ folder }) => sourceFiles(`${folder}/src`));
  const names = new Set(sources.flatMap((file) => readFileSync(file, "utf8").match(/(?<=env\.)RUIBY_\w+/g) ?? []));
  const page = textOf("docs/troubleshooting.md");
  expect([names.size > 0, [...names].filter((name) => !page.includes(`| \`${name}\``))]).toEqual([true, []]);
});

test("every link between pages leads somewhere, and the README lists every page", () => {
  const links = pages.flatMap((page) =>
    Array.from(
      textOf(page)
        .replace(/^```[^]*?^```|`[^`\n]*`/gm, "")
        .matchAll(/\]\((?!https?:|#)([^)#]+)/g),
      ([, target]) => join(dirname(page), target),
    ),
  );
  expect(links.filter((target) => !existsSync(join(root, target)))).toEqual([]);
  expect(pages.slice(1).filter((page) => !textOf("README.md").includes(`(${page})`))).toEqual([]);
});
