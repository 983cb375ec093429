import { expect, test, vi } from "vitest";
import { DynVar, field, fields, makeDynObject, properties } from "@ruiby/dsl";
import { clickButton, onEveryBackend, replaceText, textsOf } from "../../../test/support/mounting.js";

const textbox = (ui, name) => ui.getByRole("textbox", { name });

onEveryBackend("forms", (show) => {
  test("a field edits each type as itself", async () => {
    const [form, onAge] = [makeDynObject({ name: "Ad", age: 3, member: false }), vi.fn()];
    let age;
    const ui = await show(() => [
      field("Name", form.name),
      (age = field("Age", form.age, onAge)),
      field("Member", form.member),
    ]);
    await ui.type(textbox(ui, "Name"), "a");
    await ui.type(textbox(ui, "Age"), "6");
    await ui.click(ui.getByRole("checkbox", { name: "Member" }));
    expect([form.toObject(), age.value, onAge.mock.calls]).toEqual([
      { name: "Ada", age: 36, member: true },
      36,
      [[36]],
    ]);
  });

  test("fields passes typed values on OK and Enter, and none on Cancel", async () => {
    const [user, done] = [new DynVar("ada"), vi.fn()];
    const ui = await show(() =>
      fields(
        [
          ["User", user],
          ["Port", 22],
          ["Zip", true],
        ],
        done,
      ),
    );
    await ui.type(textbox(ui, "User"), "m");
    expect(user.value).toBe("ada");
    await clickButton(ui, "Cancel");
    expect(textsOf(ui, "textbox")).toEqual(["ada", "22"]);
    await replaceText(ui, textbox(ui, "User"), "bob");
    await clickButton(ui, "OK");
    await replaceText(ui, textbox(ui, "Port"), "80\n");
    expect([user.value, done.mock.calls]).toEqual(["bob", [[], ["bob", 22, true], ["bob", 80, true]]]);
  });

  test("fields refuses OK while a number is not one, and Cancel puts it back", async () => {
    const done = vi.fn();
    const ui = await show(() => fields([["Port", 22]], done));
    await replaceText(ui, textbox(ui, "Port"), "ssh");
    await clickButton(ui, "OK");
    expect([done.mock.calls, ui.read(textbox(ui, "Port")).focused]).toEqual([[], true]);
    await clickButton(ui, "Cancel");
    expect(textsOf(ui, "textbox")).toEqual(["22"]);
  });

  test("properties shows an object, and follows a variable of one", async () => {
    const object = new DynVar({ size: 3, tags: ["a", "b"] });
    const ui = await show(() => properties("Thing", object));
    expect(textsOf(ui, "label")).toEqual(["size", "3", "tags", "a,b"]);
    object.value = { colour: "red" };
    expect(textsOf(ui, "label")).toEqual(["colour", "red"]);
  });

  test.each([
    ["a plain object", () => ({ name: "a", size: 1 }), (object) => object],
    ["a DynObject", () => makeDynObject({ name: "a", size: 1 }), (object) => object.toObject()],
    ["a variable of an object", () => new DynVar(Object.freeze({ name: "a", size: 1 })), (object) => object.value],
  ])("properties edits %s", async (_kind, make, read) => {
    const [object, onChange] = [make(), vi.fn()];
    const ui = await show(() => properties("Thing", object, { edit: true }, onChange));
    await ui.type(textbox(ui, "name"), "bc");
    await ui.type(textbox(ui, "size"), "2");
    expect([read(object), onChange.mock.calls.length]).toEqual([{ name: "abc", size: 12 }, 3]);
  });
});
