import "@ruiby/dsl/vitest";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { GALLERY_WINDOW, gallery, galleryPages } from "@ruiby/demo";
import { sourceFiles } from "../../../scripts/docs/word-docs.mjs";
import { clickButton, mounted, onEveryBackend } from "../../../test/support/mounting.js";

test("the gallery uses every word", async () => {
  const ui = await mounted({}, () => {});
  const imports = sourceFiles("apps/demo/src").flatMap(
    (file) => /import \{([^}]*)\} from "@ruiby\/dsl"/.exec(readFileSync(file, "utf8"))?.[1].match(/\w+/g) ?? [],
  );
  expect([...ui.app.plugins.words.keys()].filter((word) => !imports.includes(word))).toEqual([]);
});

onEveryBackend("the gallery", (show, backend) => {
  test("shows each page at its window's size, with no warning", async () => {
    const ui = await show(gallery, GALLERY_WINDOW);
    for (const title of Object.keys(galleryPages)) {
      await ui.click(ui.getByRole("tab", { name: title }));
      if (backend === "headless") await expect(ui).toMatchGolden(`gallery-${title.toLowerCase()}`);
    }
    const { width, height } = GALLERY_WINDOW;
    expect([ui.read(ui.getByRole("window")).bounds, ui.warnings]).toMatchObject([{ width, height }, []]);
  });

  test("its tools run", async () => {
    const ui = await show(gallery, GALLERY_WINDOW);
    await ui.click(ui.getByRole("tab", { name: "Tools" }));
    for (const [name, view, text] of [
      ["Run the code", "Output", "\n144\n"],
      ["thread", "Log", "148933 primes"],
      ["guiInvoke", "Log", "Back in the window's scope"],
    ]) {
      await clickButton(ui, name);
      await ui.waitFor(() => expect(ui.read(ui.getByRole("textbox", { name: view })).text).toContain(text), 30_000);
    }
  });
});
