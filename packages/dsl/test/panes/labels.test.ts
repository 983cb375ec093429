import * as r from "@ruiby/dsl";
import { expect, test } from "vitest";
import { onEveryBackend } from "../../../../test/support/mounting.js";

const SELECTABLE = { selectable: true, align: "left" } as const;

/** What Ctrl+C copies, or "" if it leaves the clipboard alone. */
async function copied(ui) {
  ui.app.backend.clipboard.write("-");
  await ui.press("Control+c");
  return (await ui.clipboard()).replace(/^-$/, "");
}

onEveryBackend("an ellipsized label", (show) => {
  test("takes its natural width where there is room, and shrinks while a variable says so", async () => {
    const ellipsize = new r.DynVar(true);
    const text = "A few words that are to be cut";
    let plain, cut;
    const ui = await show(() => {
      r.flowi(() => (plain = r.labeli(text)));
      r.flowi(() => {
        cut = r.labeli(text, { ellipsize });
        r.label("", { id: "rest" });
      });
    });
    const widthOf = (handle) => ui.read(handle).bounds.width;
    expect(widthOf(cut)).toBe(widthOf(plain));
    ui.getById("rest").options({ width: 340 });
    await ui.settle();
    expect([widthOf(cut), ui.getAllByRole("label", { name: text }).length]).toEqual([58, 2]);
    ellipsize.value = false;
    await ui.settle();
    expect(widthOf(cut)).toBe(widthOf(plain));
    expect(() => cut.options({ ellipsize: "midle" })).toThrow('Did you mean "middle"?');
  });
});

onEveryBackend("a selectable label", (show) => {
  test("opens with nothing selected, selects by keys, and gives way to another selection", async () => {
    let text;
    const ui = await show(() => {
      text = r.labeli("<b>one</b> two 😀", { ...SELECTABLE, markup: true });
      r.entry("field");
    });
    expect([ui.read(text).focused, await copied(ui)]).toEqual([true, ""]);
    for (const key of ["End", "Shift+ArrowLeft", "Control+Shift+ArrowLeft"]) await ui.press(key);
    expect(await copied(ui)).toBe("two 😀");
    for (const key of ["Tab", "Shift+Tab"]) await ui.press(key);
    expect([ui.read(text).focused, await copied(ui)]).toEqual([true, ""]);
  });

  test("keeps its selection on its words as the text changes", async () => {
    const text = new r.DynVar("order 1234 is open");
    const ui = await show(() => r.labeli(text, SELECTABLE));
    await ui.click(ui.getByRole("label"), { x: 55, count: 2 });
    text.value = "😀 Your order 1234 has left";
    await ui.settle();
    expect(await copied(ui)).toBe("1234");
    text.value = "";
    await ui.settle();
    expect(await copied(ui)).toBe("");
  });

  test("goes on selecting backward from where it began, while the text changes", async () => {
    const text = new r.DynVar("0: abcdef");
    const ui = await show(() => r.labeli(text, SELECTABLE));
    await ui.click(ui.getByRole("label"), { x: 300 });
    for (const count of ["10", "200", "3"]) {
      text.value = `${count}: abcdef`;
      await ui.press("Shift+ArrowLeft");
    }
    expect(await copied(ui)).toBe("def");
  });

  test("copies all of a text that is cut short", async () => {
    const text = "word ".repeat(400);
    const ui = await show(() => r.labeli(text, { ...SELECTABLE, ellipsize: "start" }));
    for (const _ of ["once", "again"]) {
      await ui.press("Control+a");
      expect(await copied(ui)).toBe(text);
    }
  });

  test("leaves Enter to the dialog around it", async () => {
    let answer;
    const ui = await show(() =>
      r.button("Open", async () => (answer = await r.dialog("Note", () => r.label("Read me", SELECTABLE)))),
    );
    await ui.click(ui.getByRole("button"));
    await ui.click(ui.getByText("Read me"));
    await ui.press("Enter");
    expect(answer).toBe(true);
  });
});
