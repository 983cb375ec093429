import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { createCanvas } from "@napi-rs/canvas";
import { expect, test } from "vitest";
import { DynVar, addIconSet, button, defStyle, flowi, icon, iconNames, image, label } from "@ruiby/dsl";
import { onEveryBackend } from "../../../test/support/mounting.js";
import { scratchFolder } from "../../../test/support/scratch.js";

const BLUE_SVG =
  '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"><rect width="40" height="20" fill="#00f"/></svg>';

function blueBitmap(type) {
  const canvas = createCanvas(40, 20);
  Object.assign(canvas.getContext("2d"), { fillStyle: "#00f" }).fillRect(0, 0, 40, 20);
  return canvas.toBuffer(type);
}

function fileOf(name, content) {
  const file = join(scratchFolder(), name);
  writeFileSync(file, content);
  return file;
}

/** The share of a widget's pixels that are pure blue, give or take what JPEG loses. */
async function blueShare(ui, widget) {
  const { pixels } = await ui.screenshot(widget);
  let blue = 0;
  for (let at = 0; at < pixels.length; at += 4)
    if (pixels[at] < 60 && pixels[at + 1] < 60 && pixels[at + 2] > 240) blue++;
  return (4 * blue) / pixels.length;
}

onEveryBackend("pictures", (show) => {
  const snug = { halign: "start", valign: "start" };

  test.each([
    ["a.png", () => blueBitmap("image/png")],
    ["a.jpg", () => blueBitmap("image/jpeg")],
    ["a.svg", () => BLUE_SVG],
  ])("image reads %s at its own size", async (name, content) => {
    const ui = await show(() => image(fileOf(name, content()), snug));
    const picture = ui.getByRole("img");
    expect([ui.read(picture).bounds, await blueShare(ui, picture), ui.warnings]).toMatchObject([
      { width: 40, height: 20 },
      1,
      [],
    ]);
  });

  test.each([
    ["missing.png", () => "/no/such/missing.png"],
    ["cut.png", () => fileOf("cut.png", blueBitmap("image/png").subarray(0, 30))],
    ["text.png", () => fileOf("text.png", "not a picture")],
  ])("image shows a placeholder for %s, and names it", async (name, file) => {
    const ui = await show(() => image(file()));
    expect([ui.read(ui.getByRole("img")).value, ui.warnings]).toEqual(["placeholder", [expect.stringContaining(name)]]);
  });

  test("icons come from Lucide in the text's colour, from famfamfam, and from a folder", async () => {
    const name = new DynVar("square");
    const ui = await show(() => {
      addIconSet("mine", join(fileOf("flag.svg", BLUE_SVG), ".."));
      icon(name, { fg: "#00f", size: 48, ...snug });
      expect(iconNames()).toEqual(expect.arrayContaining(["square", "famfamfam/accept", "mine/flag"]));
    });
    const shown = ui.getByRole("img");
    expect(await blueShare(ui, shown)).toBeCloseTo(0.24, 1);
    name.value = "famfamfam/accept";
    expect(await blueShare(ui, shown)).toBe(0);
    name.value = "mine/flag";
    expect([await blueShare(ui, shown), ui.warnings]).toEqual([0.5, []]);
  });

  test("an icon that does not exist is a placeholder, and one warning with the nearest names", async () => {
    const ui = await show(() => flowi(() => [icon("hous"), icon("hous"), button("Home", { icon: "hous" })]));
    expect(ui.getAllByRole("img").map((shown) => ui.read(shown).value)).toEqual(["placeholder", "placeholder"]);
    expect(ui.warnings).toEqual([expect.stringMatching(/no icon "hous".*"house"/)]);
  });

  test("defStyle styles by widget, id and class", async () => {
    const ui = await show(() => {
      defStyle("label { padding: 10px } #one, .blue { background: #00f; color: #00f } #bare { padding: 0 }");
      for (const options of [{ id: "one" }, { cssClass: "blue" }, {}, { id: "bare" }])
        label("x", { ...options, ...snug });
    });
    const labels = ui.getAllByRole("label");
    const shares = [];
    for (const each of labels) shares.push(await blueShare(ui, each));
    const [padded, bare] = labels.slice(2).map((each) => ui.read(each).bounds.height);
    expect([shares, padded - bare]).toEqual([[1, 1, 0, 0], 20]);
  });
});
