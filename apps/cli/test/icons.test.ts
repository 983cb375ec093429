import "@ruiby/dsl/vitest";
import { expect, test } from "vitest";
import { clickButton, onEveryBackend } from "../../../test/support/mounting.js";
import { iconBrowser } from "../src/icons.js";

onEveryBackend("the icon browser", (show, backend) => {
  test("finds icons by the words of their names, and copies one", async () => {
    const ui = await show(() => iconBrowser("left"), { width: 520, height: 300 });
    await ui.type(ui.getByRole("textbox"), " arrow");
    const names = ui.getAllByRole("img").map((shown) => ui.read(shown).value);
    expect(names.length).toBeGreaterThan(0);
    expect(names.filter((name) => !/left/.test(name) || !/arrow/.test(name))).toEqual([]);
    await ui.press("Control+a");
    await ui.type(ui.getByRole("textbox"), "house");
    await clickButton(ui, "famfamfam/house");
    expect(await ui.app.backend.clipboard.read()).toBe("famfamfam/house");
    if (backend === "headless") await expect(ui).toMatchGolden("icon-browser");
  });
});
