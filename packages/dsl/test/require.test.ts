import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, test, vi } from "vitest";
import { ruibyRequire } from "@ruiby/dsl";
import { clickButton, onEveryBackend } from "../../../test/support/mounting.js";
import { scratchFolder } from "../../../test/support/scratch.js";

afterEach(() => vi.unstubAllEnvs());

/** A package on disk whose install script would leave a trace, and an empty data folder. npm stays offline. */
function setUp() {
  const [from, data, traces] = [scratchFolder(), scratchFolder(), scratchFolder()];
  const scripts = Object.fromEntries(
    ["preinstall", "postinstall", "prepare"].map((name) => [name, `touch ${join(traces, name)}`]),
  );
  writeFileSync(
    join(from, "package.json"),
    JSON.stringify({
      name: "local-answer",
      version: "1.0.0",
      type: "module",
      exports: { import: "./main.js" },
      scripts,
    }),
  );
  writeFileSync(join(from, "main.js"), "export const answer = 42;");
  vi.stubEnv("XDG_DATA_HOME", data);
  vi.stubEnv("npm_config_offline", "true");
  vi.stubEnv("npm_config_cache", scratchFolder());
  return { from, data, traces };
}

onEveryBackend("ruibyRequire", (show) => {
  test("installs after a yes, with scripts off, and asks only once", async () => {
    const { from, data, traces } = setUp();
    const ui = await show(() => {});
    const loading = ruibyRequire("local-answer", { from });
    await ui.click(await ui.findByRole("button", { name: "Yes" }));
    expect((await loading).answer).toBe(42);
    expect([existsSync(join(data, "ruiby/packages/node_modules/local-answer/main.js")), readdirSync(traces)]).toEqual([
      true,
      [],
    ]);
    expect((await ruibyRequire("local-answer")).answer).toBe(42);
  });

  test("installs nothing after a no", async () => {
    const { from, data } = setUp();
    const ui = await show(() => {});
    const loading = ruibyRequire("local-answer", { from }).catch((error) => error.message);
    await ui.click(await ui.findByRole("button", { name: "No" }));
    expect([await loading, readdirSync(data)]).toEqual([
      expect.stringContaining("the user chose not to install it"),
      [],
    ]);
  });

  test("shows npm's output when it fails", async () => {
    const { from } = setUp();
    const ui = await show(() => {});
    const loading = ruibyRequire("local-answer", { from: join(from, "main.js") }).catch((error) => error.message);
    await ui.click(await ui.findByRole("button", { name: "Yes" }));
    await ui.waitFor(() => ui.getByText("local-answer could not be installed."), 40_000);
    expect(ui.read(ui.getByRole("textbox")).text).toContain("npm error");
    await clickButton(ui, "Close");
    expect(await loading).toContain("npm failed");
  });
});

test("a package that is there is imported with no question and no app", async () => {
  expect((await ruibyRequire("pngjs")).PNG).toBeTypeOf("function");
  expect((await ruibyRequire("node:path")).join).toBe(join);
});

test.each(["--global", "-g", "../up", "a b", "a/../b", "", "https://example.org/a.tgz", 7])(
  "%j is not taken for a name",
  (name) => {
    expect(() => ruibyRequire(name)).toThrow("is not a package's name");
  },
);
