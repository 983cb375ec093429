import { lutimesSync, mkdirSync, readFileSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { readdir } from "node:fs/promises";
import { join } from "node:path";
import { beforeEach, expect, vi } from "vitest";
import { replaceText } from "../../../test/support/mounting.js";
import { scratchFolder } from "../../../test/support/scratch.js";
import { testExample } from "./example.js";

// Permissions would not keep out a test that runs as root.
vi.mock("node:fs/promises", async (original) => {
  const real = await original();
  const denied = Object.assign(new Error("EACCES: permission denied"), { code: "EACCES" });
  const access = (path, mode) => (path.endsWith("private") ? Promise.reject(denied) : real.access(path, mode));
  return { ...real, access, readdir: vi.fn(real.readdir) };
});

let root;
const at = (path) => join(root, path);

function setTimes(folder) {
  const time = new Date(2025, 0, 15, 9, 30);
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    lutimesSync(join(folder, entry.name), time, time);
    if (entry.isDirectory()) setTimes(join(folder, entry.name));
  }
}

beforeEach(() => {
  const { argv } = process;
  root = join(scratchFolder(), "project");
  for (const folder of ["src", "photos", "private"]) mkdirSync(at(folder), { recursive: true });
  const sizes = { "src/main.ts": 2048, "photos/hills.png": 999_960, "notes.txt": 312, ".env": 1 };
  for (const [path, size] of Object.entries(sizes)) writeFileSync(at(path), "x".repeat(size));
  for (const [path, target] of Object.entries({ "src/top": "..", latest: "gone", self: "self" }))
    symlinkSync(target, at(path));
  setTimes(root);
  readdir.mockClear();
  process.argv = [argv[0], "file-browser.ts", root];
  return () => (process.argv = argv);
});

testExample("file-browser", "loads folders as they open, and renames without overwriting", async (ui) => {
  const cell = (name) => ui.findByRole("gridcell", { name });
  const editor = () => ui.getByRole("textbox", { name: "Name" });
  const lines = () => ui.read(ui.getByRole("treegrid")).text.split("\n");
  await ui.click(await cell("src"));
  expect(readdir.mock.calls).toEqual([[root]]);
  await ui.press("ArrowRight");
  await cell("main.ts");
  expect(lines().map((line) => line.split("\t").slice(0, 3).join("|").trim())).toEqual([
    "photos||Folder",
    "src||Folder",
    "main.ts|2.0 kB|File",
    "top||Link loop",
    "latest||Broken link",
    "notes.txt|312 B|File",
    "private||Unreadable",
    "self||Link loop",
  ]);

  await ui.press("F2");
  for (const [name, refusal] of [
    ["", "Type a name."],
    ["..", 'A name cannot be "..".'],
    ["a/b", "A name cannot have a slash."],
    ["private", '"private" exists already.'],
  ]) {
    await replaceText(ui, editor(), name);
    await ui.press("Enter");
    expect(ui.read(ui.getByText(refusal)).visible).toBe(true);
  }
  await replaceText(ui, editor(), "lib\n");
  await ui.waitFor(() => expect(readdir).toHaveBeenCalledWith(at("lib")));
  expect([readdirSync(at("lib")), ui.getByRole("treegrid").selection[0].path]).toEqual([["main.ts", "top"], at("lib")]);

  await ui.click(await cell("notes.txt"), { button: "right" });
  await ui.click(ui.getByRole("menuitem", { name: "Rename" }));
  await ui.type(editor(), "latest\n");
  ui.getByText('"latest" exists already.');
  await replaceText(ui, editor(), ".env\n");
  await ui.press("Escape");
  expect([readFileSync(at(".env"), "utf8"), readFileSync(at("notes.txt")).length]).toEqual(["x", 312]);

  await ui.click(await cell("photos"));
  await ui.press("Enter");
  await cell("1.0 MB");
  await ui.press("Alt+ArrowUp");
  await cell("top");
  await ui.click(ui.getByRole("checkbox", { name: "Hidden files" }));
  await cell(".env");
  await ui.click(await cell("photos"));
  await ui.press("ArrowRight");
  await ui.click(await cell("hills.png"));
  await ui.click(ui.getByRole("menuitem", { name: "Open in its program" }));
  expect(ui.openedUris).toEqual([expect.stringMatching(/^file:.*\/photos\/hills.png$/)]);
  await ui.click(await cell("hills.png"), { button: "right" });
});
