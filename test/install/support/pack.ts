import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Packs the checkout once, for all test files. */
export default function setup({ provide }) {
  const folder = mkdtempSync(join(tmpdir(), "ruiby-tarball-"));
  execFileSync("npm", ["pack", "--silent", "--pack-destination", folder], {
    cwd: new URL("../../..", import.meta.url),
  });
  provide("tarball", join(folder, readdirSync(folder)[0]));
  return () => rmSync(folder, { recursive: true });
}
