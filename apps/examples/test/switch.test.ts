import "@ruiby/dsl/vitest";
import { DynVar, definePlugin, flowi, labeli } from "@ruiby/dsl";
import { mount } from "@ruiby/dsl/testing";
import { addWidget } from "@ruiby/kernel";
import { describe, expect, onTestFinished, test } from "vitest";
import { backends } from "../../../test/support/backends.js";
import { mounted, textsOf } from "../../../test/support/mounting.js";
import { outlineBackend } from "../src/outline-backend/index.js";
import { onOff, switchPlugin } from "../src/plugins/switch.js";

async function show(backend, build) {
  const ui = await mount({ backend, width: 200, height: 44, plugins: [switchPlugin] }, build);
  onTestFinished(() => ui.close());
  return ui;
}

describe.each(backends)("a plugin's switch (%s)", (backend) => {
  test("changes its variable on a click and on the space bar, and follows it", async () => {
    const lit = new DynVar(false);
    const ui = await show(backend, () => onOff(lit, { name: "Light" }));
    const control = ui.getByRole("switch", { name: "Light" });
    await ui.click(control);
    expect(lit.value).toBe(true);
    await ui.press("Space");
    expect(lit.value).toBe(false);
    lit.value = true;
    await ui.click(control);
    expect(lit.value).toBe(false);
  });
});

// On any other backend its fallback shows.
describe.each(backends.filter((name) => name in switchPlugin.primitives[0].peers))(
  "a plugin's peer (%s)",
  (backend) => {
    test("keeps its own peer once a built-in primitive has its name", async () => {
      const [{ primitive, peers }] = switchPlugin.primitives;
      const namesake = { ...primitive, kind: "label" };
      const plugins = [definePlugin({ name: "namesake", primitives: [{ primitive: namesake, peers }] })];
      const ui = await mounted({ backend, plugins }, () => [addWidget(namesake), labeli("Built in")]);
      await ui.click(ui.getByRole("switch"));
      expect([ui.getByRole("switch").value, textsOf(ui, "label")]).toEqual([true, ["Built in"]]);
    });

    test("has one size on both backends, and takes the common options", async () => {
      const lit = new DynVar(false);
      const ui = await show(backend, () => onOff(lit, { enabled: false, margins: 1 }));
      await ui.click(ui.getByRole("switch"));
      expect(lit.value).toBe(false);
      expect(ui.read(ui.getByRole("switch")).bounds).toEqual({ x: 9, y: 9, width: 50, height: 26 });
    });
  },
);

test("the switch is drawn on headless", async () => {
  const ui = await show("headless", () =>
    flowi(() => [onOff(new DynVar(true)), onOff(new DynVar(false)), labeli("Light")]),
  );
  expect(ui.getAllByRole("switch").map((each) => ui.read(each).checked)).toEqual([true, false]);
  await expect(ui).toMatchGolden("switch");
});

test("on a backend that the plugin does not know, the switch is a check box", async () => {
  const [lit, printed] = [new DynVar(false), []];
  const ui = await show(
    outlineBackend((text) => printed.push(text)),
    () => onOff(lit, { halign: "fill", valign: "fill" }),
  );
  ui.getByRole("switch").focus();
  await ui.press("Space");
  expect([lit.value, printed.at(-1)]).toEqual([true, expect.stringMatching(/toggle = true$/)]);
});
