import { existsSync, readFileSync, readdirSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { SetupError } from "@ruiby/kernel";
import { packTar, type TarEntry } from "modern-tar";

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly files: readonly string[];
  readonly engines: Readonly<Record<string, string>>;
  readonly dependencies: Readonly<Record<string, string>>;
  readonly devDependencies: Readonly<Record<string, string>>;
  readonly allowScripts: Readonly<Record<string, boolean>>;
}

/** The package `ruiby` that this command is part of: a checkout, or what an installer has unpacked. */
export interface Installation {
  readonly root: string;
  readonly manifest: Manifest;
  readonly template: string;
}

const readManifest = (folder: string): Manifest =>
  JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) as Manifest;

const isRuiby = (folder: string): boolean =>
  existsSync(join(folder, "package.json")) && readManifest(folder).name === "ruiby";

export function findInstallation(): Installation {
  const cli = dirname(createRequire(import.meta.url).resolve("@ruiby/cli/package.json"));
  const root = join(cli, "../..");
  if (!isRuiby(root)) {
    throw new SetupError(
      `a new project gets a copy of Ruiby, but "${cli}" is not part of a whole one. ` +
        "Run the command from a clone, or from an install of its tarball or git URL.",
    );
  }
  return { root, manifest: readManifest(root), template: join(cli, "assets/template") };
}

function shippedPaths({ root, manifest }: Installation): string[] {
  const filesAt = (path: string): string[] =>
    statSync(join(root, path)).isDirectory()
      ? readdirSync(join(root, path)).flatMap((name) => filesAt(`${path}/${name}`))
      : [path];
  const inner = Object.values(manifest.dependencies)
    .flatMap((source) => /^file:(.+)/.exec(source)?.[1] ?? [])
    .flatMap((folder) =>
      ["package.json", "README.md", ...readManifest(join(root, folder)).files].map((part) => `${folder}/${part}`),
    );
  return ["package.json", "README.md", "LICENSE", ...inner].flatMap(filesAt).sort();
}

/** A tarball with the files that `npm pack` would take. That would need npm, and before version 11 it always builds. */
export async function tarballOf(installation: Installation): Promise<Uint8Array> {
  const entries = shippedPaths(installation).map((path): TarEntry => {
    const body = readFileSync(join(installation.root, path));
    // Installers change modes, so the script itself says whether it is a command.
    const mode = body.toString("latin1", 0, 2) === "#!" ? 0o755 : 0o644;
    return { header: { name: `package/${path}`, size: body.length, mode, mtime: new Date(0) }, body };
  });
  return gzipSync(await packTar(entries));
}
