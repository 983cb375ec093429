import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { launch } from "@ruiby/dsl/testing";
import { expect, onTestFinished, test } from "vitest";
import { backends } from "../../../test/support/backends.js";
import { scratchFolder } from "../../../test/support/scratch.js";

test.each(backends)("file-browser opens a dropped folder, and selects a dropped file (%s)", async (backend) => {
  const root = scratchFolder();
  const at = (path) => join(root, path);
  mkdirSync(at("50% #1"));
  for (const path of ["50% #1/é.txt", "50% #1/.hidden", "top.txt"]) writeFileSync(at(path), "");
  const before = readdirSync(root, { recursive: true });
  const { argv } = process;
  process.argv = [argv[0], "file-browser.ts", root];
  onTestFinished(() => void (process.argv = argv));
  const ui = await launch(() => import(/* @vite-ignore */ `../src/file-browser.ts?${backend}`), { backend });
  onTestFinished(() => ui.close());
  const tree = ui.getByRole("treegrid");

  await ui.drop(tree, { files: [at("50% #1")] });
  await ui.findByRole("gridcell", { name: "é.txt" });
  for (const path of [at("top.txt"), at("50% #1/.hidden")]) {
    await ui.drop(tree, { files: [path] });
    await ui.waitFor(() => expect(tree.selection.map((entry) => entry.path)).toEqual([path]));
  }
  for (const [file, message] of [
    [at("gone"), /Cannot read/],
    [new URL("https://example.org/"), /on this computer/],
  ]) {
    await ui.drop(tree, { files: [file] });
    await ui.findByText(message);
    await ui.press("Enter");
  }
  expect(readdirSync(root, { recursive: true })).toEqual(before);
});
