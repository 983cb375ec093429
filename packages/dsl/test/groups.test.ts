import { expect, test } from "vitest";
import {
  DynVar,
  accordion,
  aitem,
  button,
  cell,
  each,
  entry,
  label,
  notebook,
  page,
  popup,
  ppItem,
  row,
  sloti,
  table,
  when,
} from "@ruiby/dsl";
import { onEveryBackend } from "../../../test/support/mounting.js";

onEveryBackend("widgets that come and go", (show) => {
  test("sloti, cell and options hold for what when() builds later", async () => {
    const first = new DynVar(true);
    const either = (id: string) =>
      when(
        first,
        () => button("One", { id }),
        () => button("Two", { id }),
      );
    const ui = await show(() => {
      sloti(either("compact")).options({ enabled: false });
      table(() => {
        row(() => cell(either("wide"), { hspan: 2 }));
        row(() => [button("Left"), button("Right")]);
      });
    });
    const look = () =>
      ["compact", "wide"].map((id) => ui.read(ui.getById(id))).map(({ bounds, enabled }) => ({ bounds, enabled }));
    const before = look();
    first.value = false;
    await ui.settle();
    expect(look()).toEqual(before);
    expect(before).toMatchObject([{ enabled: false, bounds: { height: 34 } }, { bounds: { width: 404 } }]);
  });

  test("focus() on when() goes to its first control", async () => {
    const ui = await show(() => [button("Other"), when(true, () => [label("Name"), entry("")]).focus()]);
    expect(ui.read(ui.getByRole("textbox")).focused).toBe(true);
  });

  test("a popup goes with the when() that made it", async () => {
    const canEdit = new DynVar(true);
    const ui = await show(() => {
      const note = label("Note");
      when(canEdit, () => popup(note, () => ppItem("Edit")));
    });
    canEdit.value = false;
    await ui.settle();
    expect(ui.queryByText("Edit")).toBeNull();
  });

  test.each([
    ["page", notebook, page],
    ["section", accordion, aitem],
  ])("the %s that shows stays as others go, and when all have gone", async (_, container, part) => {
    const names = new DynVar(["a", "b", "c"]);
    const ui = await show(() =>
      container(() => each(names, String, (name) => part(name, () => entry("", { id: name })))),
    );
    await ui.click(ui.getByText("b"));
    await ui.type(ui.getById("b"), "!");
    names.value = ["b", "c"];
    await ui.settle();
    expect(ui.read(ui.getById("b"))).toMatchObject({ visible: true, focused: true });
    names.value = [];
    await ui.settle();
    expect(ui.queryByRole("textbox")).toBeNull();
  });

  test("a hidden page gives way to the next, for the queries too, and comes back", async () => {
    const [visible, index] = [new DynVar(true), new DynVar(0)];
    const ui = await show(() =>
      notebook({ page: index }, () => [page("A", { visible }, () => label("a")), page("B", () => label("b"))]),
    );
    visible.value = false;
    await ui.settle();
    expect([ui.read(ui.getByText("b")).visible, ui.getAllByRole("tab").length, index.value]).toEqual([true, 1, 0]);
    visible.value = true;
    await ui.settle();
    expect(ui.read(ui.getByText("a")).visible).toBe(true);
  });
});
