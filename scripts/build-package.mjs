// Builds the package in the working directory: one bundle for each entry point, and its type declarations.
// Bundling is for start-up: Node loads one file several times faster than the hundred that it is made of.
import { execFileSync } from "node:child_process";
import { chmodSync, copyFileSync, existsSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { prependLines, shipInlinedSources } from "./source-maps.mjs";

const root = fileURLToPath(new URL("..", import.meta.url));
const manifest = JSON.parse(readFileSync("package.json", "utf8"));
const { inline = [], extraEntries = {}, pageEntries, bin = {} } = manifest;

const entryPoints = { ...extraEntries };
for (const target of Object.values(manifest.exports ?? {})) {
  if (target["ruiby-source"]) entryPoints[target.default.replace(/^\.\/dist\/|\.js$/g, "")] = target["ruiby-source"];
}
const needed = { ...manifest.dependencies, ...manifest.optionalDependencies, ...manifest.peerDependencies };

rmSync("dist", { recursive: true, force: true });
const { metafile } = await build({
  entryPoints,
  outdir: "dist",
  bundle: true,
  splitting: true,
  sourcemap: true,
  format: "esm",
  platform: "node",
  target: "node20.19",
  mainFields: ["module", "main"],
  external: Object.keys(needed).filter((name) => !inline.includes(name)),
  metafile: true,
  logLevel: "warning",
});
for (const file of Object.values(bin)) if (file.startsWith("dist/")) chmodSync(file, 0o755);

// esbuild puts its own chunks before the packages that an entry point imports only for their effect.
for (const [name, source] of Object.entries(entryPoints)) {
  const early = readFileSync(source, "utf8").match(/^import "[^.].*";\n/gm) ?? [];
  prependLines(`dist/${name}.js`, early);
}
for (const file of Object.keys(metafile.outputs)) if (file.endsWith(".map")) shipInlinedSources(file);

// What runs in a browser. It takes the kernel's source, so that only what it uses comes along.
const page =
  pageEntries &&
  (await build({
    entryPoints: pageEntries,
    outdir: "dist/page",
    bundle: true,
    minify: true,
    format: "esm",
    platform: "browser",
    target: "es2023",
    conditions: ["ruiby-source"],
    metafile: true,
    logLevel: "warning",
  }));

const inlined = new Set(
  Object.keys({ ...metafile.inputs, ...page?.metafile.inputs }).flatMap(
    (file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? [],
  ),
);
const notices = [...inlined].map((folder) => {
  const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
  if (!licence) throw new Error(`${folder} is bundled, but has no licence file to ship with it.`);
  return `# ${basename(folder)}\n\n${readFileSync(join(folder, licence), "utf8")}`;
});
if (notices.length > 0) writeFileSync("dist/THIRD-PARTY-LICENSES.md", notices.join("\n\n"));
copyFileSync(join(root, "LICENSE"), "dist/LICENSE");

if (existsSync("tsconfig.build.json")) {
  execFileSync(join(root, "node_modules/.bin/tsc"), ["-p", "tsconfig.build.json"], { stdio: "inherit" });
  // API Extractor, which users may run over these too, takes the `<<` of Word<<T>(…) => …> for one token.
  for (const file of readdirSync("dist/types", { recursive: true, encoding: "utf8" })) {
    const path = join("dist/types", file);
    if (file.endsWith(".d.ts")) writeFileSync(path, readFileSync(path, "utf8").replaceAll("Word<<", "Word< <"));
  }
}
