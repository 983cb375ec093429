// Runs the example of each word's doc comment, and keeps docs/words.md and its pictures true. `npm run docs` updates them.
import { copyFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { compileFunction } from "node:vm";
import { transformSync } from "esbuild";
import { expect, onTestFinished, test } from "vitest";
import * as dsl from "@ruiby/dsl";
import { compareGolden } from "@ruiby/dsl/testing";
import { isVisible, referenceText } from "../scripts/docs/reference.mjs";
import { readWordDocs } from "../scripts/docs/word-docs.mjs";
import { mounted, onEveryBackend } from "./support/mounting.js";
import { scratchFolder } from "./support/scratch.js";

const words = readWordDocs();
const PICTURES = new URL("../docs/images/words/", import.meta.url);

const builderOf = ({ example }) =>
  compileFunction(
    transformSync(example, { loader: "ts", define: { "import.meta.url": JSON.stringify(import.meta.url) } }).code,
    [],
    { contextExtensions: [{ ...dsl }] },
  );

/** The files that examples name. */
function enterExampleFolder() {
  const [before, folder] = [process.cwd(), scratchFolder()];
  writeFileSync(join(folder, "notes.txt"), "Buy stamps.\nCall the printer about the proofs.\n");
  copyFileSync(new URL("../apps/demo/assets/hills.svg", import.meta.url), join(folder, "hills.svg"));
  process.chdir(folder);
  onTestFinished(() => process.chdir(before));
}

/** Does what brings a word into view, and returns what to picture. */
async function reveal(ui, { name, group }) {
  if (name === "edit" || name === "terminal") await ui.click(ui.getByRole("button"));
  const [first] = ui.queryAllByRole("menuitem");
  if (group === "Menus") await (ui.queryByRole("menubar") ? ui.click(first) : ui.hover(first));
  return ui.queryByRole("dialog") ?? ui.getAllByRole("window").at(-1);
}

test("every registered word has a doc comment with an example", async () => {
  const ui = await mounted({}, () => {});
  expect(words.map(({ name }) => name).sort()).toEqual([...ui.app.plugins.words.keys()].sort());
});

onEveryBackend("the example of", (show, backend) => {
  test.each(words.map((word) => [word.name, word]))("%s runs", async (name, word) => {
    enterExampleFolder();
    const height = { Menus: 190, Dialogs: 480 }[word.group] ?? 0;
    const ui = await show(builderOf(word), { width: word.group === "Dialogs" ? 700 : 340, height });
    const target = await reveal(ui, word);
    expect([word.example.includes(name), ui.warnings]).toEqual([true, []]);
    if (backend !== "headless" || !isVisible(word)) return;
    const { pass, message } = await compareGolden(await ui.screenshot(target), new URL(`${name}.png`, PICTURES));
    expect(pass, message).toBe(true);
  });
});

test("docs/words.md and its pictures are those of today's words", async () => {
  await expect(referenceText(words)).toMatchFileSnapshot("../docs/words.md");
  const pictures = readdirSync(PICTURES).filter((file) => /^\w+\.png$/.test(file));
  expect(pictures.sort()).toEqual(
    words
      .filter(isVisible)
      .map(({ name }) => `${name}.png`)
      .sort(),
  );
});
