// A real page on a line that is slow, breaks, or is taken over.
import { DynVar, buttoni, entry, flowi, grid, labeli, prompt, scrolled, shortcut, textArea } from "@ruiby/dsl";
import { describe, expect, test } from "vitest";
import { hasWeb } from "../../../test/support/backends.js";
import { inTab, openTab, soon } from "./support/tabs.js";

describe.runIf(hasWeb)("in Chromium", () => {
  test("a reload brings back the texts, the caret, the focus, the selection and how far views are scrolled", async () => {
    const name = new DynVar("");
    const { page, mirror } = await inTab(
      () => {
        entry(name, { name: "Name" });
        scrolled(100, 80, () => labeli("Tall", { height: 900 }));
        textArea(Array.from({ length: 90 }, (_, line) => `Line ${line}`).join("\n"), { name: "Notes", height: 80 });
        grid(["N", "Twice"], { data: Array.from({ length: 5000 }, (_, row) => [row, 2 * row]), height: 150 });
      },
      { height: 500 },
    );
    for (const view of [".n-scrolledwindow", ".n-textview", ".n-columnview"]) {
      await page.locator(view).hover();
      await page.mouse.wheel(0, 320);
    }
    await page.getByRole("gridcell", { name: "11", exact: true }).click();
    await page.getByLabel("Name").click();
    await page.keyboard.type("Aa");
    await page.keyboard.press("ArrowLeft");
    await soon(() => [...mirror.peers.values()].filter(({ shown }) => shown.kept).length).toBe(3);
    const state = () =>
      page.evaluate(() => [
        ...Array.from(document.querySelectorAll(".port"), ({ scrollTop }) => scrollTop),
        document.querySelector(".row")?.textContent,
        document.querySelector(".row[aria-selected=true]")?.textContent,
        document.activeElement.ariaLabel,
      ]);
    expect(await state()).toEqual([320, 320, "1020", "1122", "Name"]);
    await page.reload();
    await soon(state).toEqual([320, 320, "1020", "1122", "Name"]);
    await page.keyboard.type("d");
    await soon(() => name.value).toBe("Ada");
  });

  test("a page that is cut off says so, and loses nothing that was typed or written meanwhile", async () => {
    const [name, status] = [new DynVar(""), new DynVar("before")];
    const { page, mirror } = await inTab(() => [entry(name), labeli(status)]);
    await page.evaluate(() => {
      const note = () => (globalThis.said ??= document.querySelector("[role=alert]")?.textContent);
      new MutationObserver(note).observe(document.body, { childList: true });
    });
    const { socket } = mirror.line;
    socket.pause();
    await page.keyboard.type("Ada");
    socket.terminate();
    status.value = "after";
    await page.getByText("after").waitFor();
    await page.keyboard.type("!");
    await soon(() => name.value).toBe("Ada!");
    expect(await page.evaluate("said")).toBe("The connection to the app is lost. Trying again…");
    expect(await page.getByRole("alert").count()).toBe(0);
  });

  test("a second tab takes over, and the first says so and can take the app back", async () => {
    const count = new DynVar(0);
    const { page: first, url } = await inTab(() => [labeli(count), buttoni("More", () => count.value++)]);
    const second = await openTab(url);
    await first.getByText("The app is now open in another tab.").waitFor();
    await second.getByRole("button", { name: "More" }).click();
    await soon(() => count.value).toBe(1);
    await first.getByRole("button", { name: "Use it here" }).click();
    await first.getByText("1", { exact: true }).waitFor();
    expect(await second.getByRole("alert").textContent()).toContain("another tab");
  });

  test("the close button closes the app, and the page says so", async () => {
    const { page, application } = await inTab(() => labeli("Hello"));
    await page.getByRole("button", { name: "Close window" }).click();
    await application.closed;
    expect(await page.getByRole("alert").textContent()).toBe("The app has closed. You can close this tab.");
  });

  test("on a slow line, what is typed after a shortcut goes to the dialog that it opens", async () => {
    const [main, answers] = [new DynVar(""), []];
    const { page, mirror } = await inTab(() => {
      flowi(() => entry(main));
      shortcut("Control+e", async () => void answers.push(await prompt("Name?")));
    });
    mirror.line.delay = 100;
    await page.keyboard.press("Control+e");
    await page.keyboard.type("Ada\n");
    await soon(() => answers).toEqual(["Ada"]);
    expect(main.value).toBe("");
  });
});
