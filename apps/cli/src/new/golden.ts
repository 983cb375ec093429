import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { registerTypeScript } from "@ruiby/dsl/loader";
import { compareGolden, launch } from "@ruiby/dsl/testing";

/** The golden that the template's test asks for. It is drawn now, so it has this Ruiby's theme and renderer. */
export async function drawGolden(program: string): Promise<Uint8Array> {
  registerTypeScript();
  const ui = await launch(() => import(pathToFileURL(program).href), { backend: "headless", look: "gtk-4.18" });
  const shot = await ui.screenshot().finally(() => ui.close());
  const folder = mkdtempSync(join(tmpdir(), "ruiby-new-"));
  try {
    // Unlike `shot.png()`, this records the versions that a later failure names.
    const file = join(folder, "golden.png");
    await compareGolden(shot, file, { update: true, report: false });
    return readFileSync(file);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
