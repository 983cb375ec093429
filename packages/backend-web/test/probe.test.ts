// A test must not race the app's answers, however busy the machine is.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { DynVar, buttoni, canvas, entry, openWindow, popup, ppItem } from "@ruiby/dsl";
import { beforeEach, expect, test, vi } from "vitest";
import { onEveryBackend } from "../../../test/support/mounting.js";
import { scratchFolder } from "../../../test/support/scratch.js";
import { Line } from "../src/server/line.js";

onEveryBackend("even when a page's messages are late", (show) => {
  beforeEach(() => {
    const late = vi.spyOn(Line.prototype, "carry").mockImplementation((deliver) => void setTimeout(deliver, 80));
    return () => late.mockRestore();
  });

  test("a click meets what the move toward it has changed", async () => {
    const isOver = new DynVar(false);
    const ui = await show(() => {
      const paper = canvas(100, 100, { name: "Paper", motion: () => (isOver.value = true) });
      popup(paper, () => ppItem("Adjust", () => {})).options({ enabled: isOver });
    });
    await ui.click(ui.getByRole("img", { name: "Paper" }), { button: "right" });
    expect(ui.read(ui.getByRole("menuitem")).visible).toBe(true);
  });

  test("a key meets what the raising of its window has changed", async () => {
    const [first, second] = [new DynVar(""), new DynVar("")];
    let [field, isArmed] = [undefined, false];
    const onFocus = (hasFocus) => hasFocus && isArmed && field.focus();
    const ui = await show(() => [entry(first), (field = entry(second))], { onFocus });
    openWindow({ title: "Other" }, () => entry(""));
    await ui.settle();
    isArmed = true;
    await ui.press("a");
    expect([first.value, second.value]).toEqual(["", "a"]);
  });

  test("a picture that a click asks for is saved", async () => {
    const file = join(scratchFolder(), "paper.png");
    const ui = await show(() => {
      const paper = canvas(100, 100, { bg: "white" });
      buttoni("Save", () => paper.savePng(file));
    });
    await ui.click(ui.getByRole("button"));
    await ui.waitFor(() => expect(existsSync(file)).toBe(true));
  });

  test("pictures that are taken at once each show their own window", async () => {
    const papers = [];
    const ui = await show(() => void papers.push(canvas(100, 100, { bg: "#ff0000" })));
    openWindow({ title: "Other" }, () => void papers.push(canvas(100, 100, { bg: "#0000ff" })));
    const pictures = await Promise.all(papers.map((paper) => ui.screenshot(paper)));
    expect(pictures.map(({ pixels }) => [...pixels.subarray(0, 3)])).toEqual([
      [255, 0, 0],
      [0, 0, 255],
    ]);
  });
});
