import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { testExample } from "./example.js";

const press = (ui, name) => ui.click(ui.getByRole("button", { name }));

testExample("hello", "answers in a dialog", async (ui) => {
  await press(ui, "Say it back");
  expect(ui.read(ui.getByText("Hello, Ruiby")).visible).toBe(true);
  await press(ui, "OK");
});

testExample("binding", "keeps an entry, a slider and a label in step", async (ui) => {
  const [entry, slider, label] = [ui.getByRole("textbox"), ui.getByRole("slider"), ui.getByText("10 pt")];
  await ui.press("Control+a");
  await ui.type(entry, "42");
  expect([ui.read(slider).value, ui.read(label).text]).toEqual([42, "42 pt"]);
  slider.focus();
  await ui.press("ArrowRight");
  expect([ui.read(entry).text, ui.read(label).text]).toEqual(["43", "43 pt"]);
});

testExample("calculator", "calculates by pointer and by keyboard", async (ui) => {
  const display = () => ui.read(ui.getById("display")).text;
  for (const key of "1 ÷ 0 =".split(" ")) await press(ui, key);
  expect(display()).toBe("Error");
  for (const key of "Escape . 1 + . 2 Enter".split(" ")) await ui.press(key);
  expect(display()).toBe("0.3");
  for (const key of "1 2 × 3 . 5 =".split(" ")) await press(ui, key);
  expect(display()).toBe("42");
});

testExample("upper-case", "converts as you type", async (ui) => {
  await press(ui, "Clear");
  expect(ui.read(ui.getByRole("button", { name: "Copy" })).enabled).toBe(false);
  await ui.type(ui.getByRole("textbox", { name: "Text" }), "große Freude");
  await ui.click(ui.getByRole("checkbox", { name: "Exclaim" }));
  expect(ui.read(ui.getById("result")).text).toBe("GROSSE FREUDE!");
});

testExample("component", "gives each instance its own score", async (ui) => {
  const verdict = ui.getByText("A draw");
  for (const name of ["Add to Away", "Add to Home", "Add to Home", "Add to Home"]) await press(ui, name);
  expect(ui.read(verdict).text).toBe("Home leads by 2");
});

testExample("todo", "adds, ticks and removes tasks", async (ui) => {
  const shown = () => ui.getAllByRole("checkbox").map((box) => ui.read(box).text);
  await ui.type(ui.getByRole("textbox"), "Buy milk\nCall Alan\n");
  await press(ui, "Remove Write to Grace");
  await press(ui, "Clear done");
  expect(shown()).toEqual(["Buy milk", "Call Alan"]);
  await ui.click(ui.getByRole("checkbox", { name: "Buy milk" }));
  expect(ui.read(ui.getByText(/left$/)).text).toBe("1 left");
});

testExample("file-picker", "browses folders", async (ui) => {
  const root = mkdtempSync(join(tmpdir(), "ruiby-picker-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  mkdirSync(join(root, "letters/drafts"), { recursive: true });
  writeFileSync(join(root, "letters/ada.txt"), "Dear Ada");
  writeFileSync(join(root, "letters/grace.txt"), "Dear Grace");
  await ui.answer(root);
  await press(ui, "Another folder");
  await ui.click(ui.getByText("letters/"), { count: 2 });
  expect(ui.read(ui.getByRole("grid")).text).toBe("drafts/\t\nada.txt\t8\ngrace.txt\t10");
  await ui.click(ui.getByText("ada.txt"));
  expect(ui.read(ui.getByRole("button", { name: "Open" })).enabled).toBe(true);
});
