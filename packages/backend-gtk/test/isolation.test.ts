import { mkdirSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { hasGtk } from "../../../test/support/backends.js";
import { scratchFolder } from "../../../test/support/scratch.js";
import { runProgram } from "./program.js";

const MOUNT = `import { createHash } from "node:crypto";
  import { button, calendar, fentry, icon } from "@ruiby/dsl";
  import { mount } from "@ruiby/dsl/testing";
  const ui = await mount({ backend: "gtk" }, () => [button("OK"), fentry(0.5), icon("save"), calendar(new Date(2024, 4, 9))]);
  console.log(createHash("sha256").update((await ui.screenshot()).pixels).digest("hex"));
  await ui.close();`;

test.runIf(hasGtk)("a test shows the same whatever the user's style, settings and language, and is quiet", async () => {
  const home = scratchFolder();
  const folder = join(home, ".config/gtk-4.0");
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "gtk.css"), "button { padding: 30px; } nonsense {{");
  writeFileSync(
    join(folder, "settings.ini"),
    "[Settings]\ngtk-font-name=Serif 20\ngtk-application-prefer-dark-theme=1\ngtk-xft-antialias=0\ngtk-unknown=1\n",
  );
  const user = { HOME: home, XDG_CONFIG_HOME: join(home, ".config"), GTK_THEME: "Default:dark", GDK_SCALE: "2" };
  const language = { LANG: "he_IL.UTF-8", LC_ALL: "he_IL.UTF-8", LANGUAGE: "he" };
  const [plain, styled] = await Promise.all(
    [{}, { ...user, ...language }].map((env) => runProgram({ "main.mjs": MOUNT }, env).ended),
  );
  expect(plain).toMatchObject({ code: 0, stderr: "", stdout: expect.stringMatching(/^\w{64}$/m) });
  expect(styled).toEqual(plain);
});

test("only the folder versions/ asks which GTK this is", () => {
  const source = fileURLToPath(new URL("../src", import.meta.url));
  const asking = readdirSync(source, { recursive: true }).filter(
    (file) => file.endsWith(".ts") && /isAtLeast|M(?:inor|INOR)_?V/.test(readFileSync(join(source, file), "utf8")),
  );
  expect(new Set(asking.map((file) => file.split("/")[0]))).toEqual(new Set(["versions"]));
});
