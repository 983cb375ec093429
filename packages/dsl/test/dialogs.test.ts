import { expect, test, vi } from "vitest";
import {
  DynVar,
  after,
  alert,
  anim,
  ask,
  askColor,
  askDirToRead,
  askDirToWrite,
  askFileToRead,
  askFileToWrite,
  button,
  buttonExpand,
  choose,
  dialog,
  entry,
  error,
  field,
  fields,
  label,
  list,
  openWindow,
  panel,
  prompt,
} from "@ruiby/dsl";
import { clickButton, onEveryBackend, replaceText, textsOf } from "../../../test/support/mounting.js";

onEveryBackend("dialogs", (show) => {
  /** Opens a dialog from a handler. What it resolves to is put in `results`. */
  async function opening(open) {
    const results = [];
    const ui = await show(() => button("Open", async () => results.push(await open())), { width: 520, height: 360 });
    await clickButton(ui, "Open");
    return [ui, results];
  }

  test.each([
    ["alert", () => alert("Hi"), undefined, undefined],
    ["error", () => error(new Error("Hi")), undefined, undefined],
    ["ask", () => ask("Hi"), true, false],
    ["choose", () => choose("Hi", ["Save", "Discard", "Cancel"]), "Save", undefined],
    ["prompt", () => prompt("Hi", "there"), "there", undefined],
    ["dialog", () => dialog("Title", () => field("Hi", "")), true, false],
    ["panel", () => panel("Title", () => label("Hi")), undefined, undefined],
  ])("%s accepts on Enter, and cancels on Escape or its close button", async (_name, open, accepted, cancelled) => {
    const [ui, results] = await opening(open);
    expect([ui.read(ui.getByText("Hi")).visible, results]).toEqual([true, []]);
    await ui.press("Enter");
    await clickButton(ui, "Open");
    await ui.press("Escape");
    await clickButton(ui, "Open");
    await ui.requestClose();
    expect([results, ui.queryByRole("dialog")]).toEqual([[accepted, cancelled, cancelled], null]);
  });

  test("Enter on the focused No is No, and prompt gives what was typed", async () => {
    const [ui, results] = await opening(async () => [await ask("Sure?"), await prompt("Name")]);
    ui.getByRole("button", { name: "No" }).focus();
    await ui.press("Enter");
    await replaceText(ui, ui.getByRole("textbox", { name: "Name" }), "Ada");
    await clickButton(ui, "OK");
    expect(results).toEqual([[false, "Ada"]]);
  });

  test("choose shows its buttons in order, and gives the one that was clicked or has the focus", async () => {
    const buttons = ["Cancel", "_Discard", "Save"];
    const [ui, results] = await opening(() => choose("Save?", buttons, { title: "Notes", default: "Save" }));
    expect(ui.queryByRole("dialog", { name: "Notes" })).not.toBe(null);
    expect(textsOf(ui, "button").filter((text) => text !== "Open")).toEqual(buttons);
    await clickButton(ui, "Cancel");
    await clickButton(ui, "Open");
    await ui.press("Enter");
    await clickButton(ui, "Open");
    await ui.press("Shift+Tab");
    await ui.press("Enter");
    expect(results).toEqual(["Cancel", "Save", "_Discard"]);
  });

  test("choose names what is wrong with its buttons, and opens nothing", async () => {
    const ui = await show(() => {});
    expect(() => choose("Hi")).toThrow(/choose\(\): the buttons must be an array of texts.* not undefined/);
    expect(() => choose("Hi", [])).toThrow("the buttons must be an array of texts");
    expect(() => choose("Hi", "Yes", "No")).toThrow('not "Yes"');
    expect(() => choose("Hi", ["Yes", null])).toThrow("the button at index 1 must be a text");
    expect(() => choose("Hi", ["Yes", "Yes"])).toThrow('two buttons say "Yes"');
    expect(() => choose("Hi", ["Save"], { default: "Sve" })).toThrow('Did you mean "Save"?');
    expect(ui.queryByRole("dialog")).toBe(null);
  });

  test("a dialog blocks its window and shows in its screenshot, while timers run", async () => {
    const [ticks, onClick] = [new DynVar(0), vi.fn()];
    const ui = await show(() => [button("Behind", onClick), anim(100, () => ticks.value++)], {
      width: 600,
      height: 400,
    });
    const before = await ui.screenshot();
    void alert(ticks);
    await ui.click(ui.getByText("Behind"), { x: 5, y: 5 });
    await ui.advance(300);
    expect([onClick.mock.calls, textsOf(ui, "label")]).toEqual([[], ["3"]]);
    expect(Buffer.from((await ui.screenshot()).pixels).equals(before.pixels)).toBe(false);
  });

  test("onAccept can keep a dialog open, and dialogs stack", async () => {
    const [ui, results] = await opening(() => dialog("Outer", { onAccept: () => ask("Really?") }, () => label("Body")));
    await clickButton(ui, "OK");
    await clickButton(ui, "No");
    expect([results, ui.getAllByRole("dialog").length]).toEqual([[], 1]);
    await clickButton(ui, "OK");
    await clickButton(ui, "Yes");
    expect(results).toEqual([true]);
  });

  test("a dialog is not accepted while a number's entry holds other text", async () => {
    const amount = new DynVar(0);
    const [ui, results] = await opening(() => dialog("Pay", () => field("Amount", amount)));
    await replaceText(ui, ui.getByRole("textbox"), "1,20.50\n");
    expect(results).toEqual([]);
    await replaceText(ui, ui.getByRole("textbox"), "1200.50\n");
    expect([results, amount.value]).toEqual([[true], 1200.5]);
  });

  test("fields inside a dialog uses the dialog's buttons", async () => {
    const [name, done] = [new DynVar("Ad"), vi.fn()];
    const [ui, results] = await opening(() => dialog("Who", () => fields([["Name", name]], done)));
    await ui.type(ui.getByRole("textbox"), "x");
    await ui.requestClose();
    await clickButton(ui, "Open");
    await ui.type(ui.getByRole("textbox"), "a");
    await clickButton(ui, "OK");
    expect([results, name.value, done.mock.calls]).toEqual([[false, true], "Ada", [[], ["Ada"]]]);
  });

  test("a Cancel after onAccept has refused puts back the variables of fields", async () => {
    const [name, city, done, seen] = [new DynVar("Ad"), new DynVar("Ro"), vi.fn(), []];
    const onAccept = () => seen.push(name.value) > 2;
    const form = () =>
      fields(
        [
          ["Name", name],
          ["City", city],
        ],
        done,
      );
    const [ui, results] = await opening(() => dialog("Who", { onAccept }, form));
    await ui.type(ui.getByRole("textbox", { name: "Name" }), "a\nm\n");
    city.value = "Rome";
    await clickButton(ui, "Cancel");
    expect([seen, name.value, city.value, done.mock.lastCall]).toEqual([["Ada", "Adam"], "Ad", "Rome", []]);
    await clickButton(ui, "Open");
    await ui.type(ui.getByRole("textbox", { name: "Name" }), "i\n");
    expect([results, name.value]).toEqual([[false, true], "Adi"]);
  });

  test.each([
    ["many fields", () => Array.from({ length: 40 }, (_, at) => field(`Option ${at}`, ""))],
    ["a long line", () => label("wide ".repeat(900))],
    ["a long wrapping text", () => label("many words ".repeat(600), { wrap: true })],
  ])("a dialog with %s keeps its buttons on the screen", async (_name, build) => {
    const [ui, results] = await opening(() => dialog("Large", { width: 300 }, () => void build()));
    const { x, y, width, height } = ui.read(ui.getByRole("button", { name: "OK" })).bounds;
    expect([x + width < 1280, y + height < 800]).toEqual([true, true]);
    await clickButton(ui, "OK");
    expect(results).toEqual([true]);
  });

  test("a double click opens one dialog", async () => {
    const ui = await show(() => button("Go", () => alert("Done")));
    await ui.click(ui.getByText("Go"), { count: 2 });
    expect(textsOf(ui, "dialog")).toEqual(["Message"]);
  });

  test("a tall dialog shows the field that has the focus", async () => {
    let last;
    const [ui] = await opening(() =>
      dialog("Tall", () => {
        for (let count = 0; count < 40; count++) last = entry("");
        last.focus();
      }),
    );
    await ui.waitFor(() => expect(ui.read(last).bounds.y).toBeLessThan(720));
    await ui.press("x");
    expect(last.value).toBe("x");
  });

  test("a dialog that is open when the app closes is cancelled", async () => {
    const [ui, results] = await opening(() => ask("Sure?"));
    await ui.close();
    await expect.poll(() => results).toEqual([false]);
  });

  test("choosers take their results from answer, and no answer is an error", async () => {
    const results = [];
    const choosers = [askFileToRead, askFileToWrite, askDirToRead, askDirToWrite, askColor];
    const ui = await show(() =>
      button("Choose", async () => results.push(await Promise.all(choosers.map((choose) => choose())))),
    );
    for (const answer of ["/a", "/b", undefined, "/d", "red"]) await ui.answer(answer);
    await clickButton(ui, "Choose");
    expect(results).toEqual([["/a", "/b", undefined, "/d", "#ff0000"]]);
    await expect(clickButton(ui, "Choose")).rejects.toThrow("has no answer. Call ui.answer(value) before it opens.");
  });
});

onEveryBackend("dialogs among other widgets and windows", (show) => {
  test.each(["Enter", "Escape"])("a message from a form outlives the dialog that %s closes", async (key) => {
    const ui = await show(() => dialog("Form", () => fields([["Name", "Ada"]], () => void alert("Noted"))));
    await ui.press(key);
    expect(textsOf(ui, "dialog")).toEqual(["Message"]);
    await ui.press("Enter");
    expect(ui.queryByRole("dialog")).toBeNull();
  });

  test("a question is still answered by the user when the dialog and the window under it close", async () => {
    const answered = vi.fn();
    const ui = await show(() => {
      after(100, () => ask("Go on?").then(answered));
      openWindow((window) => {
        after(300, () => window.close());
        void panel("Busy", (close) => after(200, () => close()));
      });
    });
    await ui.advance(1000);
    await clickButton(ui, "Yes");
    expect(answered.mock.calls).toEqual([[true]]);
  });

  test.each([
    ["a list", () => list("", { data: ["a"] })],
    ["a disabled field", () => entry("", { enabled: false })],
    ["a hidden field", () => entry("", { visible: false })],
    ["a closed expander", () => buttonExpand("More", () => entry(""))],
  ])("Enter accepts a dialog with %s", async (_, build) => {
    const answered = vi.fn();
    const ui = await show(() => void dialog("Title", () => void build()).then(answered));
    await ui.press("Enter");
    expect(answered.mock.calls).toEqual([[true]]);
  });

  test("Enter opens an expander that has the focus", async () => {
    const ui = await show(() => dialog("Title", () => buttonExpand("More", () => label("Inside")).focus()));
    await ui.press("Enter");
    expect(ui.read(ui.getByText("Inside")).visible).toBe(true);
  });

  test("a dialog leaves the focus that the window under it asked for", async () => {
    const ui = await show(() => [button("First"), entry("").focus(), alert("Welcome")]);
    await ui.press("Enter");
    expect(ui.read(ui.getByRole("textbox")).focused).toBe(true);
  });

  test("a message may end in a space", async () => {
    const ui = await show(() => alert("Saved: "));
    expect(ui.read(ui.getByText("Saved: ")).text).toBe("Saved: ");
  });

  test("close(true) accepts the dialog's form", async () => {
    const name = new DynVar("Ad");
    const ui = await show(() =>
      dialog("Form", (close) => [fields([["Name", name]]), button("Done", () => close(true))]),
    );
    await ui.type(ui.getByRole("textbox"), "a");
    await clickButton(ui, "Done");
    expect(name.value).toBe("Ada");
  });

  test("a message follows each of its variables, and a prompt writes its variable on OK", async () => {
    const name = new DynVar("Ad");
    const ui = await show(() => [alert("Hello,", name), prompt("Name", name)]);
    await ui.press("a");
    expect(name.value).toBe("Ad");
    await ui.press("Enter");
    expect(ui.read(ui.getByText("Hello, Ada")).visible).toBe(true);
  });
});
