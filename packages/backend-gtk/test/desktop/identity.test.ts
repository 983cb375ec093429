import { describe, expect, test } from "vitest";
import { hasGtk } from "../../../../test/support/backends.js";
import { useDesktop } from "../../../../test/support/desktop.js";
import { runProgram } from "../program.js";

const MAIN = `import { app, label } from "@ruiby/dsl"; await app(() => label("Hi"));`;

describe.runIf(hasGtk)("on X11", () => {
  const desktop = useDesktop();

  test.each([
    [
      "an identity",
      "notes.mjs",
      { ruiby: { id: "org.example.Notes", name: "My notes" } },
      "My notes",
      "org.example.Notes",
    ],
    ["none", "notes.mjs", {}, "notes.mjs", "notes"],
    ["none, and a file that says nothing", "main.mjs", { name: "@me/diary" }, "main.mjs", "diary"],
  ])("a program with %s has a title and a WM_CLASS", async (_, file, manifest, title, name) => {
    runProgram({ [file]: MAIN, "package.json": JSON.stringify(manifest) }, desktop.env);
    const { id } = await desktop.window(title);
    for (const part of ["--class", "--classname"])
      expect(await desktop.xdotool("search", "--onlyvisible", part, `^${name}$`)).toBe(id);
  });
});
