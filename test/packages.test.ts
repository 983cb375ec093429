import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { publishedPackages } from "../scripts/workspaces.mjs";

const root = fileURLToPath(new URL("..", import.meta.url));
const rootManifest = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));
const packages = publishedPackages();

// npm does not install the dependencies of a package that it only links to, yet `npm ci` wants them in the lock file.
test.each(["dependencies", "optionalDependencies"])("the root package repeats the %s of those inside it", (kind) => {
  const needed = packages.flatMap(({ manifest }) =>
    Object.entries(manifest[kind] ?? {}).filter(([name]) => !name.startsWith("@ruiby/")),
  );
  const links =
    kind === "dependencies" ? packages.map(({ folder, manifest }) => [manifest.name, `file:${folder}`]) : [];
  expect(rootManifest[kind]).toEqual(Object.fromEntries([...needed, ...links]));
});

test("the root package declares each library that is bundled into one inside it", () => {
  const declared = Object.keys({ ...rootManifest.dependencies, ...rootManifest.devDependencies });
  expect(declared).toEqual(expect.arrayContaining(packages.flatMap(({ manifest }) => manifest.inline ?? [])));
});

test("the lock file names no registry", () => {
  const locked = Object.values(JSON.parse(readFileSync(join(root, "package-lock.json"), "utf8")).packages);
  expect(locked.filter(({ resolved, link }) => resolved && !link)).toEqual([]);
});

test("each package ships what it exports, its licence, a README and each file that its source maps name, and no tests", () => {
  const args = ["pack", "--dry-run", "--json", "--ignore-scripts", ...packages.flatMap(({ folder }) => ["-w", folder])];
  const packed = Object.values(JSON.parse(execFileSync("npm", args, { cwd: root, encoding: "utf8" })));
  for (const { folder, manifest } of packages) {
    const files = packed.find(({ name }) => name === manifest.name).files.map(({ path }) => path);
    const entries = Object.values(manifest.exports).flatMap((target) =>
      typeof target === "string" ? [target] : [target.types, target.default],
    );
    const page = Object.entries(manifest.pageEntries ?? {}).map(
      ([name, source]) => `dist/page/${name}${source.endsWith(".css") ? ".css" : ".js"}`,
    );
    const wanted = [...entries, ...page, ...Object.values(manifest.bin ?? {}), "README.md", "dist/LICENSE"].map(
      (path) => path.replace(/^\.\//, ""),
    );
    expect(files, manifest.name).toEqual(expect.arrayContaining(wanted));
    const bundles = files.filter((path) => /^dist\/[^/]+\.js$/.test(path));
    const sources = bundles.flatMap((bundle) => JSON.parse(readFileSync(join(root, folder, `${bundle}.map`))).sources);
    const mapped = [...bundles.map((bundle) => `${bundle}.map`), ...sources.map((source) => join("dist", source))];
    expect(files, manifest.name).toEqual(expect.arrayContaining(mapped));
    expect(files.filter((path) => /^(test|generated)\/|\.test\./.test(path))).toEqual([]);
    expect(manifest).toMatchObject({
      version: rootManifest.version,
      license: "MIT",
      engines: rootManifest.engines,
      description: expect.any(String),
    });
  }
});
