import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { hasGtk } from "../../../../test/support/backends.js";
import { useDesktop } from "../../../../test/support/desktop.js";
import { scratchFolder } from "../../../../test/support/scratch.js";
import { runApp } from "./app.js";

const CALLS = ["org.freedesktop.Notifications", "org.kde.StatusNotifierItem", "launchDefaultForUri"];

describe.runIf(hasGtk)("The code for a desktop service", () => {
  const desktop = useDesktop();

  /** V8's coverage names each script that was loaded. */
  async function loadedBy(body) {
    const folder = scratchFolder();
    await runApp("", body, { ...desktop.env, NODE_V8_COVERAGE: folder }).ended;
    const scripts = readdirSync(folder).flatMap((file) => JSON.parse(readFileSync(join(folder, file), "utf8")).result);
    const ours = scripts
      .filter(({ url }) => url.includes("/dist/"))
      .map(({ url }) => readFileSync(new URL(url), "utf8"));
    return CALLS.filter((call) => ours.some((code) => code.includes(call)));
  }

  test("loads only in an app that uses it", async () => {
    expect(await loadedBy(`r.label("Hi"); r.after(0, () => window.close())`)).toEqual([]);
    expect(await loadedBy(`r.notify("Hi").then(() => window.close())`)).toEqual([CALLS[0]]);
  });
});
