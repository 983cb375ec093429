import { setTimeout as sleep } from "node:timers/promises";
import * as r from "@ruiby/dsl";
import { addWidget, primitives, prop } from "@ruiby/kernel";
import { expect, test, vi } from "vitest";
import { mounted, onEveryBackend, textsOf } from "../../../test/support/mounting.js";

const pixelsOf = async (ui, target?) => Buffer.from((await ui.screenshot(target)).pixels).toString("base64");
const checkedIn = (ui, role) => ui.getAllByRole(role).map((widget) => ui.read(widget).checked);

onEveryBackend("a spinner", (show) => {
  test("follows its variable, and gives the same picture whenever a fake clock is asked", async () => {
    const isBusy = new r.DynVar(true);
    const ui = await show(() => r.spinner(isBusy));
    const busy = ui.getByRole("progressbar", { name: "Busy" });
    const first = await pixelsOf(ui, busy);
    await Promise.all([ui.advance(330), sleep(100)]);
    expect(await pixelsOf(ui, busy)).toBe(first);
    busy.value = false;
    expect([isBusy.value, (await pixelsOf(ui, busy)) === first]).toEqual([false, false]);
    isBusy.value = true;
    expect(await pixelsOf(ui, busy)).toBe(first);
  });

  test("turns on a real clock", async () => {
    const ui = await show(() => r.spinner(), { clock: "real", width: 40, height: 40 });
    const first = await pixelsOf(ui);
    await ui.waitFor(async () => expect(await pixelsOf(ui)).not.toBe(first));
  });
});

onEveryBackend("a switch", (show) => {
  test("is two-way, calls back only for the user, and shows what an observer corrects", async () => {
    const [isOn, mayStop, changed] = [new r.DynVar(false), new r.DynVar(true), vi.fn()];
    const ui = await show(() => {
      r.switchButton("Online", isOn, { id: "net" }, changed);
      isOn.observe((on) => (isOn.value = on || !mayStop.value));
    });
    const control = ui.getByRole("switch", { name: "Online" });
    await ui.click(control);
    [control.value, control.text] = [false, "Connected"];
    await ui.settle();
    expect([isOn.value, ui.read(control)]).toMatchObject([false, { checked: false, text: "Connected" }]);
    await ui.press("Enter");
    mayStop.value = false;
    await ui.press("Space");
    expect([isOn.value, ui.read(control).checked, changed.mock.calls]).toEqual([true, true, [[true], [true], [false]]]);
  });

  test("is on toward the left in a window that runs from the right", async () => {
    const ui = await show(() => r.switchButton("", false, { halign: "start", valign: "start" }), { direction: "rtl" });
    const control = ui.getByRole("switch");
    await ui.drag(control, [38, 12], [4, 12]);
    const { pixels, width } = await ui.screenshot(control);
    const redAt = (x) => pixels[(12 * width + x) * 4];
    // The white knob is at the left of the blue track.
    expect([control.value, redAt(12) > 200, redAt(38) < 100]).toEqual([true, true, true]);
  });

  test("keeps a drag and the focus when its row is rebuilt by the change", async () => {
    const rooms = new r.DynVar([{ id: 1, isLit: false }]);
    const save = vi.fn((isLit) => (rooms.value = [{ id: 1, isLit }]));
    const ui = await show(() => r.each(rooms, "id", ({ isLit }) => r.sloti(r.switchButton("Hall", isLit, save))));
    await ui.drag(ui.getByRole("switch"), [15, 15], [75, 15]);
    await ui.press("Space");
    expect([save.mock.calls, checkedIn(ui, "switch")]).toEqual([[[true], [false]], [false]]);
  });

  test("is styled as a whole and in its parts", async () => {
    const ui = await show(() => {
      r.defStyle("switchbutton:checked { padding: 5px; } #a switch:checked { background: #ff0000; }");
      r.sloti(r.switchButton("", true, { id: "a", halign: "start" }));
    });
    const { pixels, width, height } = await ui.screenshot(ui.getById("a"));
    const at = (18 * width + 15) * 4;
    expect([width, height, ...pixels.subarray(at, at + 3), ui.warnings]).toEqual([60, 36, 255, 0, 0, []]);
  });

  test("lives beside a plugin's word and primitive of the same name", async () => {
    const primitive = {
      kind: "switchButton",
      props: { on: prop.flag() },
      events: {},
      describe: () => ({ role: "img" }),
    };
    const fallback = () => (addWidget(primitives.separator), { set: { on() {} } });
    const own = r.defineWord("switchButton", () => addWidget(primitive).handle);
    const plugins = [r.definePlugin({ name: "own", words: [own], primitives: [{ primitive, fallback }] })];
    const ui = await show(() => [own(), r.switchButton("Built in")], { plugins });
    await ui.click(ui.getByRole("switch"));
    expect([checkedIn(ui, "switch"), ui.getAllByRole("img").length]).toEqual([[true], 1]);
    expect(ui.app.plugins.word("switchButton")).toBe(own);
  });
});

onEveryBackend("radio items", (show) => {
  const item = (ui, name) => ui.getByRole("menuitemradio", { name });

  test("are two-way in a submenu of a popup, and call back once for each change", async () => {
    const [size, changed] = [new r.DynVar(1), vi.fn()];
    let sizes;
    const ui = await show(() =>
      r.popup(r.label("Here"), () =>
        r.menu("Size", () => {
          sizes = r.menuRadioButtons(["S", "M_L"], size, { name: "Size" }, changed);
          r.menuRadioButtons(["Other"]);
        }),
      ),
    );
    for (let times = 0; times < 2; times++) await ui.click(item(ui, "S"));
    expect([sizes.value, changed.mock.calls, checkedIn(ui, "menuitemradio")]).toEqual([0, [[0]], [true, false, true]]);
    sizes.value = -1;
    await ui.settle();
    expect([size.value, checkedIn(ui, "menuitemradio")]).toEqual([-1, [false, false, true]]);
  });

  test("follow their variables in an open menu, where the lit one stays with its text", async () => {
    const [texts, index, enabled] = [new r.DynVar(["a", "b", "c"]), new r.DynVar(0), new r.DynVar(true)];
    const ui = await show(() =>
      r.menuBar(() => r.menu("View", () => [r.menuRadioButtons(texts, index, { enabled }), r.menuButton("More")])),
    );
    for (const key of ["F10", "ArrowDown"]) await ui.press(key);
    [texts.value, index.value] = [["new", "a", "b"], 1];
    await ui.settle();
    expect(textsOf(ui, "menuitemradio")).toEqual(["new", "a", "b"]);
    expect(checkedIn(ui, "menuitemradio")).toEqual([false, true, false]);
    await ui.press("Space");
    expect([index.value, ui.read(item(ui, "b"))]).toMatchObject([2, { visible: true, checked: true }]);
    [enabled.value, texts.value] = [false, ["late"]];
    await ui.settle();
    expect(ui.read(item(ui, "late"))).toMatchObject({ visible: true, enabled: false, checked: false });
    await ui.press("Enter");
    expect(index.value).toBe(2);
  });
});

test.each([
  [() => r.menuRadioButtons([]), /menuRadioButtons\(\) must be inside menu\(\)/],
  [() => r.popup(() => r.menuRadioButtons("ab" as never)), /menuRadioButtons\(\): the texts must be an array/],
  [() => r.popup(() => r.menuRadioButtons([], 0, { enable: true } as never)), /menuRadioButtons\(\): unknown option/],
  [() => r.spinner({ width: 32 } as never), /spinner\(\): .* Give the value first/],
  [() => r.switchButton("On", (() => {}) as never), /switchButton\(\): got a function/],
  [() => r.fontChoice("Sans 0"), /fontChoice\(\): bad font/],
])("a mistake is named: %#", async (build, message) => {
  await expect(mounted({}, build)).rejects.toThrow(message);
});

onEveryBackend("a font choice", (show) => {
  test("takes an answer that the option font shows, and stays as it is on a cancel", async () => {
    const [font, changed] = [new r.DynVar("Sans 10"), vi.fn()];
    const ui = await show(() => r.flowi(() => [r.fontChoice(font, changed), r.labeli("Sample", { font })]));
    const width = () => ui.read(ui.getByText("Sample")).bounds.width;
    const before = width();
    for (const answer of ['"DejaVu Serif" extrabold 20', undefined]) {
      await ui.answer(answer);
      await ui.click(ui.getByRole("button", { name: font.value }));
    }
    expect([changed.mock.calls, width() > 2 * before]).toEqual([[['"DejaVu Serif" extrabold 20']], true]);
  });
});

test("a font is not asked of the chooser of files, and its answer reaches a row that was rebuilt meanwhile", async () => {
  const [files, asked] = [vi.fn(), []];
  const setup = (container) => {
    container.register(r.ChooserToken, { useValue: files });
    container.register(r.FontChooserToken, {
      useValue: (request) => new Promise((answer) => asked.push({ request, answer })),
    });
  };
  const [rows, changed] = [new r.DynVar([{ id: 1, age: 1 }]), vi.fn()];
  const ui = await mounted({ plugins: [r.definePlugin({ name: "choosers", setup })] }, () =>
    r.each(rows, "id", ({ age }) => r.fontChoice("Serif 9", (font) => changed(age, font))),
  );
  await ui.click(ui.getByRole("button"));
  rows.value = [{ id: 1, age: 2 }];
  await ui.settle();
  asked[0].answer("Sans bold 12");
  await ui.settle();
  expect([files.mock.calls, asked[0].request.initial, changed.mock.calls]).toEqual([
    [],
    "Serif 9",
    [[2, "Sans bold 12"]],
  ]);
});
