import { expect, test, vi } from "vitest";
import { DynVar, button, dialog, entry, fentry, field, fields, ientry, prompt, properties } from "@ruiby/dsl";
import { clickButton, onEveryBackend, replaceText, textsOf } from "../../../test/support/mounting.js";

const fieldIn = (ui) => ui.queryByRole("spinbutton") ?? ui.getByRole("textbox");
const complaints = (ui) => ui.queryAllByText(/could be|not a number/).map((line) => ui.read(line).text);

const inDialog = (build) => (amount) => dialog("Pay", () => void build(amount));
const ASKERS = Object.entries({
  fentry: inDialog(fentry),
  entry: inDialog(entry),
  field: inDialog((amount) => field("Amount", amount)),
  fields: inDialog((amount) => fields([["Amount", amount]])),
  properties: inDialog((amount) => properties("Bill", { amount }, { edit: true })),
  prompt: (amount) => prompt("Amount", amount),
});

onEveryBackend("typed numbers", (show) => {
  test.each(ASKERS)("%s refuses a text that could be either, and reads one that cannot", async (_, ask) => {
    const amount = new DynVar(7);
    const ui = await show(() => void ask(amount));
    await replaceText(ui, fieldIn(ui), "1,234\n");
    await clickButton(ui, "OK");
    expect([amount.value, ui.read(fieldIn(ui)).text]).toEqual([7, "1,234"]);
    expect(complaints(ui)).toEqual([expect.stringContaining("“1,234” could be 1234 or 1.23")]);
    await replaceText(ui, fieldIn(ui), "1.234,50");
    expect(complaints(ui)).toEqual([]);
    await ui.press("Enter");
    expect([amount.value, ui.queryByRole("dialog")]).toEqual([1234.5, null]);
  });

  test("a whole number takes a thousands mark", async () => {
    const count = new DynVar(7);
    const ui = await show(() => ientry(count));
    await replaceText(ui, fieldIn(ui), "1,000\n");
    expect([count.value, textsOf(ui, "spinbutton")]).toEqual([1000, ["1000"]]);
  });

  test.each(Object.entries({ entry, fentry }))(
    "%s goes back to the number that was last finished, and complains until the app writes another",
    async (_, word) => {
      const [amount, onEnter] = [new DynVar(7), vi.fn()];
      const ui = await show(() => [word(amount, { tooltip: "In euros", onEnter }), button("Next")]);
      await replaceText(ui, fieldIn(ui), "8\t");
      await replaceText(ui, fieldIn(ui), "1,234");
      expect([amount.value, complaints(ui)]).toEqual([8, []]);
      await clickButton(ui, "Next");
      expect(complaints(ui)).toEqual([ui.read(fieldIn(ui)).tooltip]);
      await ui.type(fieldIn(ui), "\n");
      expect(onEnter).not.toHaveBeenCalled();
      amount.value = 9;
      await ui.settle();
      expect([Number(ui.read(fieldIn(ui)).text), ui.read(fieldIn(ui)).tooltip, complaints(ui)]).toEqual([
        9,
        "In euros",
        [],
      ]);
    },
  );

  test("Cancel takes a form's complaint away", async () => {
    const ui = await show(() => fields([["Amount", 7]]));
    await replaceText(ui, fieldIn(ui), "1,234\n");
    await clickButton(ui, "Cancel");
    expect([textsOf(ui, "textbox"), complaints(ui)]).toEqual([["7"], []]);
  });
});
