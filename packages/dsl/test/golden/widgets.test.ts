import { join } from "node:path";
import { DynVar, alert, buttoni, flowi, labeli, scrolled } from "@ruiby/dsl";
import { compareGolden, mount } from "@ruiby/dsl/testing";
import { describe, expect, onTestFinished, test } from "vitest";
import { backends } from "../../../../test/support/backends.js";
import { scratchFolder } from "../../../../test/support/scratch.js";

async function withGolden(options, build) {
  const ui = await mount({ width: 320, height: 200, ...options }, build);
  onTestFinished(() => ui.close());
  const file = join(scratchFolder(), "form.png");
  const compare = async (more) => compareGolden(await ui.screenshot(), file, { report: false, update: false, ...more });
  return { ui, compare, accept: () => compare({ update: true }) };
}

describe.each([...backends.map((backend) => ({ backend })), { backend: "headless", scale: 2, theme: "dark" }])(
  "%j",
  (options) => {
    const form = (color) => () =>
      flowi({ id: "bar" }, () => {
        buttoni("Open");
        buttoni("Save", { fg: color });
      });

    test("a failure names the widget that changed, and no other", async () => {
      const color = new DynVar("green");
      const { compare, accept } = await withGolden(options, form(color));
      await accept();
      color.value = "red";
      const { message, diffPixels } = await compare();
      expect(message.match(/^ {2}.*/gm)).toEqual([`  ${diffPixels} pixels in buttoni "Save"`]);
    });

    test("a mask hides a widget and all inside it, and nothing else", async () => {
      const color = new DynVar("green");
      const { ui, compare, accept } = await withGolden(options, form(color));
      await accept();
      color.value = "red";
      expect((await compare({ mask: [ui.getByText("Save")] })).pass).toBe(true);
      expect((await compare({ mask: ui.getById("bar") })).pass).toBe(true);
      expect((await compare({ mask: [ui.getByText("Open")] })).pass).toBe(false);
    });
  },
);

test("a masked widget that is scrolled out of view hides nothing", async () => {
  const color = new DynVar("green");
  const { ui, compare, accept } = await withGolden({}, () => {
    scrolled(200, 40, { valign: "start" }, () => labeli("Tall", { height: 400 }));
    labeli("Below", { fg: color });
  });
  await accept();
  color.value = "red";
  expect((await compare({ mask: ui.getByText("Tall") })).message).toContain('in labeli "Below"');
});

test("a change in a dialog is named by the dialog's widget", async () => {
  const { ui, compare, accept } = await withGolden({}, () => buttoni("Tell", () => alert("Done")));
  await ui.click(ui.getByText("Tell"));
  await accept();
  ui.getByText("Done").options({ fg: "red" });
  expect((await compare()).message.match(/^ {2}.*/gm)).toEqual([expect.stringContaining('"Done"')]);
});

test("a golden from another theme says so", async () => {
  const file = join(scratchFolder(), "theme.png");
  let result;
  for (const theme of ["light", "dark"]) {
    const ui = await mount({ width: 100, height: 50, theme }, () => labeli("Hi"));
    result = await compareGolden(await ui.screenshot(), file, { report: false, update: theme === "light" });
    await ui.close();
  }
  expect(result.message).toContain("The theme changed");
});
