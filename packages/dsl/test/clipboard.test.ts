import { button, copyText, entry, pasteText } from "@ruiby/dsl";
import { expect, test } from "vitest";
import { clickButton, onEveryBackend } from "../../../test/support/mounting.js";

onEveryBackend("the clipboard", (show) => {
  test("is shared by the words, the keys and the driver, and starts empty in each mount", async () => {
    const pasted = [];
    const build = () => {
      entry("");
      button("Copy", () => copyText("é <&> 😀\0"));
      button("Paste", async () => pasted.push(await pasteText()));
    };
    const first = await show(build);
    await clickButton(first, "Copy");
    expect(await first.clipboard()).toBe("é <&> 😀\uFFFD");
    const field = first.getByRole("textbox");
    await first.type(field, "a");
    for (const key of ["Control+v", "Control+a", "Control+c"]) await first.press(key);
    await clickButton(first, "Paste");
    expect([field.value, await first.clipboard(), ...pasted.splice(0)]).toEqual(Array(3).fill("aé <&> 😀\uFFFD"));
    await first.close();

    const second = await show(build);
    await second.press("Control+v");
    await clickButton(second, "Paste");
    expect([second.getByRole("textbox").value, await second.clipboard(), ...pasted]).toEqual(["", "", ""]);
    await second.close();

    const third = await show(() => copyText("Early"));
    expect(await third.clipboard()).toBe("Early");
  });
});
