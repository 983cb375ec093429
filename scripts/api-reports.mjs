// npm run api: fails if an entry point's declarations differ from its report in api/. With --write, it rewrites them.
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { CompilerState, Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { root } from "./setup/shell.mjs";
import { publishedPackages } from "./workspaces.mjs";

const localBuild = process.argv.includes("--write");
const compilerOptions = {
  module: "nodenext",
  target: "es2023",
  lib: ["es2024"],
  types: ["node"],
  strict: true,
  skipLibCheck: true,
};
const silent = { default: { logLevel: "none" } };

const entries = publishedPackages().flatMap(({ folder, manifest }) =>
  Object.entries(manifest.exports)
    .filter(([, target]) => target.types)
    .map(([subpath, target]) => ({
      folder: join(root, folder),
      file: join(root, folder, target.types),
      report: join(manifest.name.replace("@ruiby/", ""), subpath).replaceAll("/", "-"),
    })),
);
const files = entries.map(({ file }) => file);

function configFor({ folder, file, report }) {
  return ExtractorConfig.prepare({
    packageJsonFullPath: join(folder, "package.json"),
    configObjectFullPath: undefined,
    configObject: {
      projectFolder: root,
      mainEntryPointFilePath: file,
      newlineKind: "lf",
      compiler: { overrideTsconfig: { compilerOptions, files } },
      // A type that is not exported by name is still part of the promise, if an export mentions it.
      apiReport: {
        enabled: true,
        reportFileName: report,
        reportFolder: join(root, "api"),
        reportTempFolder: join(root, "out/api"),
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: silent, tsdocMessageReporting: silent },
    },
  });
}

mkdirSync(join(root, "api"), { recursive: true });
const compilerState = CompilerState.create(configFor(entries[0]), { additionalEntryPoints: files });
const drifted = entries.filter((entry) => {
  const messageCallback = (message) => (message.handled ||= message.category === "console");
  const { apiReportChanged, errorCount } = Extractor.invoke(configFor(entry), {
    localBuild,
    compilerState,
    messageCallback,
  });
  return errorCount > 0 || (apiReportChanged && !localBuild);
});
for (const { report } of drifted)
  console.error(`The public API has changed: diff api/${report}.api.md out/api/${report}.api.md`);
if (drifted.length > 0) {
  console.error("Released names and arguments must keep working. If they do, accept it: npm run api -- --write");
  process.exit(1);
}
