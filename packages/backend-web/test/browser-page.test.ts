// What a real page does outside a test's mode.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import * as r from "@ruiby/dsl";
import { PNG } from "pngjs";
import { describe, expect, test } from "vitest";
import { hasWeb } from "../../../test/support/backends.js";
import { scratchFolder } from "../../../test/support/scratch.js";
import { inTab, soon } from "./support/tabs.js";

describe.runIf(hasWeb)("in Chromium", () => {
  test("controls have their roles, names and states", async () => {
    const { page } = await inTab(
      () => {
        r.buttoni("Save");
        r.entry("Ada", { name: "Name" });
        r.checkButton("Enabled", new r.DynVar(true));
        r.list("", { data: ["Mars"], name: "Planets" });
      },
      { title: "Form" },
    );
    expect(await page.title()).toBe("Form");
    expect((await page.getByRole("region", { name: "Form" }).ariaSnapshot()).split(/\n */).slice(1)).toEqual([
      '- button "Save"',
      '- textbox "Name": Ada',
      '- checkbox "Enabled" [checked]',
      '- listbox "Planets":',
      '- option "Mars"',
    ]);
  });

  test("a click with no pointer, as a screen reader's, counts once", async () => {
    const [isOn, clicks] = [new r.DynVar(false), []];
    const { page } = await inTab(() => [r.checkButton("On", isOn), r.buttoni("Go", () => clicks.push(1))]);
    await page.getByRole("checkbox").evaluate((box) => box.click());
    await page.getByRole("button", { name: "Go" }).evaluate((button) => button.click());
    await soon(() => [isOn.value, clicks]).toEqual([true, [1]]);
    expect(await page.getByRole("checkbox").isChecked()).toBe(true);
  });

  test("users' text stays text", async () => {
    const text = `<img src=x onerror="alert(1)"></style>"'}*{display:none}url(x)`;
    const { page } = await inTab(
      () => {
        r.labeli(text, { id: text, cssClass: text, tooltip: text, font: `"'), url(x)" 10` });
        r.buttoni(text);
        r.textArea(text);
        r.grid([text], { data: [[text]] });
      },
      { title: text, width: 800 },
    );
    await soon(() => page.getByText(text, { exact: true }).filter({ visible: true }).count()).toBe(6);
    expect([await page.locator("img, style").count(), await page.title()]).toEqual([0, text]);
  });

  test.each(["entry", "textArea"])(
    "an input method's word reaches an %s whole, while code writes too",
    async (word) => {
      const text = new r.DynVar("");
      const { page } = await inTab(() => (word === "entry" ? r.entry(text) : r.textArea(text)));
      const session = await page.context().newCDPSession(page);
      await page.keyboard.type("a");
      await soon(() => text.value).toBe("a");
      await session.send("Input.imeSetComposition", { text: "に", selectionStart: 1, selectionEnd: 1 });
      text.value = ">a";
      await session.send("Input.imeSetComposition", { text: "にほ", selectionStart: 2, selectionEnd: 2 });
      await session.send("Input.insertText", { text: "日本" });
      await page.keyboard.type("z");
      await soon(() => text.value).toBe(">a日本z");
      await soon(() => page.getByRole("textbox").evaluate((box) => box.value ?? box.textContent)).toBe(">a日本z");
    },
  );

  test("it follows the browser from light to dark", async () => {
    const { page } = await inTab(() => r.labeli("Hello"));
    const ground = () => page.locator(".n-window").evaluate((body) => getComputedStyle(body).backgroundColor);
    expect(await ground()).toBe("rgb(246, 245, 244)");
    await page.emulateMedia({ colorScheme: "dark" });
    await soon(ground).toBe("rgb(53, 53, 53)");
  });

  test("a window can be moved, resized and maximized, and shrinks to a small screen", async () => {
    const { page } = await inTab(() => r.labeli("Hello"));
    const body = () => page.locator(".n-window").boundingBox();
    async function drag(selector, dx, dy) {
      const { x, y, width, height } = await page.locator(selector).boundingBox();
      await page.mouse.move(x + width / 2, y + height / 2);
      await page.mouse.down();
      await page.mouse.move(x + width / 2 + dx, y + height / 2 + dy);
      await page.mouse.up();
    }
    const { x, y } = await body();
    await drag(".title-bar", -100, 20);
    await drag(".at-right-bottom", 50, 30);
    expect(await body()).toEqual({ x: x - 100, y: y + 20, width: 550, height: 430 });
    await page.getByRole("button", { name: "Maximize" }).click();
    expect(await body()).toEqual({ x: 0, y: 38, width: 1000, height: 662 });
    await page.getByRole("button", { name: "Maximize" }).click();
    await page.setViewportSize({ width: 360, height: 600 });
    await soon(body).toMatchObject({ width: 360, height: 430 });
    await page.setViewportSize({ width: 1000, height: 700 });
    await soon(body).toMatchObject({ width: 550, height: 430 });
  });

  test("a dropped file and folder arrive as the paths of copies", async () => {
    const [folder, drops] = [scratchFolder(), []];
    const files = [join(folder, "a b%.txt"), join(folder, "notes")];
    writeFileSync(files[0], "A");
    mkdirSync(files[1]);
    writeFileSync(join(files[1], "é.txt"), "E");
    const { page } = await inTab(() => r.label("Drop here", { onDrop: (dropped) => drops.push(dropped) }));
    const session = await page.context().newCDPSession(page);
    const { x, y } = await page.getByText("Drop here").boundingBox();
    for (const type of ["dragEnter", "dragOver", "drop"])
      await session.send("Input.dispatchDragEvent", {
        type,
        x: x + 9,
        y: y + 9,
        data: { items: [], files, dragOperationsMask: 1 },
      });
    await soon(() => drops.length).toBe(1);
    const [file, copied] = drops[0].files;
    expect([file.startsWith(folder), basename(file), readFileSync(file, "utf8")]).toEqual([false, "a b%.txt", "A"]);
    expect(readFileSync(join(copied, "é.txt"), "utf8")).toBe("E");
  });

  test("snapshot() pictures the window, with its drawings", async () => {
    const [file, done] = [join(scratchFolder(), "window.png"), []];
    const { page } = await inTab(() => {
      r.buttoni("Snap", () => r.snapshot(file).then(() => done.push(1)));
      r.label("Green", { bg: "#00ff00" });
      r.canvas(100, 100, { draw: (g) => g.drawCircle(0, 0, 1000, { fill: "#ff0000" }) });
    });
    await page.getByRole("button", { name: "Snap" }).click();
    await soon(() => done).toEqual([1]);
    const { width, height, data } = PNG.sync.read(readFileSync(file));
    const colorAt = (x, y) => [...data.subarray(4 * (y * width + x)).subarray(0, 3)];
    expect([width, height, colorAt(20, 60), colorAt(20, 380)]).toEqual([500, 400, [0, 255, 0], [255, 0, 0]]);
  });

  test("a video plays to its end, and says so", async () => {
    const [file, events] = [join(scratchFolder(), "film.webm"), []];
    const pipeline = "-q videotestsrc num-buffers=15 ! video/x-raw,width=64,height=48 ! vp8enc ! webmmux ! filesink";
    execFileSync("gst-launch-1.0", [...pipeline.split(" "), `location=${file}`]);
    const { page } = await inTab(() => r.video(file, { onEnd: () => events.push("end") }));
    await page.keyboard.press(" ");
    await soon(() => events).toEqual(["end"]);
    expect(await page.locator("video").evaluate(({ videoWidth, ended }) => [videoWidth, ended])).toEqual([64, true]);
  });
});
