import { readFileSync } from "node:fs";
import { join } from "node:path";
import { drawGolden } from "./golden.js";
import { tarballOf, type Installation } from "./installation.js";
import type { Names } from "./names.js";
import type { Files } from "./write.js";

/** What a project installs beside Ruiby, in the versions that Ruiby is tested with. */
export const TOOLS: readonly string[] = ["@types/node", "typescript", "vitest"];

/** The template's files have other names where `npm pack` would drop them, or a test runner would run them. */
const COPIED = {
  ".github/workflows/ci.yml": "ci.yml",
  ".gitignore": "gitignore",
  "icon.svg": "icon.svg",
  "src/main.ts": "src/main.ts",
  "src/main.test.ts": "src/main-test.ts",
  "tsconfig.json": "tsconfig.json",
};

const escapeMarkdown = (text: string): string => text.replace(/[\\`*_[\]<>&#~$]/g, "\\$&");

function packageJson({ title, packageName, id }: Names, { manifest }: Installation, tarball: string): string {
  const project = {
    name: packageName,
    version: "0.1.0",
    description: "A small desktop app",
    private: true,
    type: "module",
    engines: manifest.engines,
    ruiby: { id, name: title, main: "src/main.ts", icon: "icon.svg" },
    scripts: { start: "ruiby src/main.ts", test: "tsc && vitest run", pack: "ruiby pack -o out" },
    dependencies: { ruiby: `file:${tarball}` },
    devDependencies: Object.fromEntries(TOOLS.map((tool) => [tool, manifest.devDependencies[tool]])),
    allowScripts: manifest.allowScripts,
  };
  return `${JSON.stringify(project, null, 2)}\n`;
}

function pnpmSettings({ packageName }: Names, { manifest }: Installation): string {
  return `allowBuilds:
${Object.keys(manifest.allowScripts)
  .map((name) => `  ${name}: true\n`)
  .join("")}# pnpm hides the packages inside Ruiby from a project, and npm refuses "link:" in package.json.
packageExtensions:
  "${packageName}": # The name in package.json
    dependencies:
      "@ruiby/dsl": link:node_modules/ruiby/packages/dsl
      "@ruiby/kernel": link:node_modules/ruiby/packages/kernel
`;
}

/** The files of a new project. Its title is in no code and no picture: the window takes it from package.json. */
export function projectFiles(names: Names, installation: Installation): Files {
  const inTemplate = (path: string): string => join(installation.template, path);
  const tarball = `vendor/ruiby-${installation.manifest.version}.tgz`;
  return {
    ...Object.fromEntries(Object.entries(COPIED).map(([path, from]) => [path, () => readFileSync(inTemplate(from))])),
    "README.md": () => `# ${escapeMarkdown(names.title)}\n\n${readFileSync(inTemplate("readme.md"), "utf8")}`,
    "package.json": () => packageJson(names, installation, tarball),
    "pnpm-workspace.yaml": () => pnpmSettings(names, installation),
    "src/__goldens__/main.png": () => drawGolden(inTemplate("src/main.ts")),
    [tarball]: () => tarballOf(installation),
  };
}
