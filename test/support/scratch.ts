import { mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const nodeModules = fileURLToPath(new URL("../../node_modules", import.meta.url));

/** An empty folder that goes when the running test ends. */
export function scratchFolder(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "ruiby-test-")));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A scratch folder with these files, which is an ES module package that can import the built packages. */
export function scratchProject(files: Record<string, string>): string {
  const folder = scratchFolder();
  symlinkSync(nodeModules, join(folder, "node_modules"));
  for (const [name, text] of Object.entries({ "package.json": '{ "type": "module" }', ...files })) {
    writeFileSync(join(folder, name), text);
  }
  return folder;
}
