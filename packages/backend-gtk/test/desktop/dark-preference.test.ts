import { fileURLToPath } from "node:url";
import { describe, expect, test, vi } from "vitest";
import { hasGtk } from "../../../../test/support/backends.js";
import { useDesktop } from "../../../../test/support/desktop.js";
import { sessionBus } from "../../../../test/support/session-bus.js";
import { PATIENCE, runProgram } from "../program.js";

const PORTAL = fileURLToPath(new URL("portal.py", import.meta.url));
const [NO_PREFERENCE, DARK, LIGHT] = [0, 1, 2];

// For each line of its input, it says how the window, the source editor and the plot's text look.
const main = (options) => `import * as r from "@ruiby/dsl";
  import { readFileSync } from "node:fs";
  import { PNG } from "pngjs";
  await r.app({ title: "Themed", width: 300, height: 300, padding: 0, ...${JSON.stringify(options)} }, () => {
    r.label(" ", { height: 100 });
    r.sourceEditor("", { height: 100 });
    r.plot(100, 100, {}, { title: "█".repeat(20), grid: false });
    const tell = async () => {
      await r.snapshot("now.png");
      const { width, data } = PNG.sync.read(readFileSync("now.png"));
      console.log([50, 150, 226].map((y) => (data[(y * width + 150) * 4 + 1] < 128 ? "dark" : "light")).join(" "));
    };
    process.stdin.on("data", () => r.guiInvoke(tell));
  });`;
const IN_LIGHT = "light light dark";
const IN_DARK = "dark dark light";

describe.runIf(hasGtk)("the desktop's preference for dark", () => {
  const desktop = useDesktop();

  async function open(scheme, options = {}) {
    const bus = await sessionBus();
    const portal = scheme === undefined ? undefined : await bus.startPython(PORTAL, String(scheme));
    const { child, output } = runProgram({ "main.mjs": main(options) }, { ...desktop.env, ...bus.env });
    await desktop.window("Themed");
    async function look() {
      output.stdout = "";
      child.stdin.write("\n");
      await vi.waitFor(() => expect(output.stdout, output.stderr).toContain("\n"), PATIENCE);
      return output.stdout.trim();
    }
    return { look, output, prefer: (next) => portal.stdin.write(`${next}\n`) };
  }

  test("is followed from the start and when it changes, by the source editor and plots too", async () => {
    const { look, prefer } = await open(DARK);
    await expect.poll(look, PATIENCE).toBe(IN_DARK);
    for (const [scheme, seen] of [
      [LIGHT, IN_LIGHT],
      [DARK, IN_DARK],
      [NO_PREFERENCE, IN_LIGHT],
    ]) {
      prefer(scheme);
      await expect.poll(look, PATIENCE).toBe(seen);
    }
  });

  test("gives way to the app's theme", async () => {
    expect(await (await open(DARK, { theme: "light" })).look()).toBe(IN_LIGHT);
  });

  test("is light when there is no portal", async () => {
    expect(await (await open(undefined)).look()).toBe(IN_LIGHT);
  });
});
