import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { clickButton } from "../../../test/support/mounting.js";
import { testExample } from "./example.js";

const NOTES = [
  "Bread",
  "",
  "Mix the flour, the water and the salt, and leave the dough to rest overnight.",
  "Fold the dough twice in the morning. Flour the bench, and shape two loaves.",
  "",
  "\t500 g flour",
  "\t350 g water",
  "",
].join("\r\n");

testExample("editor", "opens, finds, undoes, saves, and asks before it loses a change", async (ui) => {
  const folder = mkdtempSync(join(tmpdir(), "ruiby-editor-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, "bread.txt");
  writeFileSync(path, NOTES);
  const [area, window] = [ui.getByRole("textbox", { name: "Text" }), ui.getByRole("window")];
  const shown = (id) => ui.read(ui.getById(id)).text;

  await ui.answer(path);
  await ui.press("Control+o");
  await ui.press("End");
  await ui.type(area, "s!");
  expect([ui.read(window).text, shown("position")]).toEqual(["• bread.txt – Editor", "Line 1, column 8"]);
  await ui.click(ui.getByRole("menuitem", { name: "Undo", hidden: true }));
  expect(ui.read(window).text).toBe("bread.txt – Editor");

  await ui.type(area, "s");
  await ui.requestClose();
  await clickButton(ui, "Cancel");
  expect([window.destroyed, readFileSync(path, "utf8")]).toEqual([false, NOTES]);
  await ui.press("Control+n");
  await clickButton(ui, "Save");
  await ui.waitFor(() => expect(ui.read(window).text).toBe("Untitled – Editor"));
  expect(readFileSync(path, "utf8")).toBe(NOTES.replace("Bread", "Breads"));

  await ui.type(area, "x");
  await ui.answer(path);
  await ui.press("Control+o");
  await clickButton(ui, "Discard");
  await ui.press("Control+f");
  await ui.type(ui.getByRole("textbox", { name: "Find" }), "flour\n");
  expect([shown("tally"), shown("position")]).toEqual(["2 of 3", "Line 4, column 38"]);
});
