import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { label } from "@ruiby/dsl";
import { PNG } from "pngjs";
import { expect, test } from "vitest";
import { scratchProject } from "../../../test/support/scratch.js";
import { show } from "./show.js";

const PROGRAM = `
  import { createHash } from "node:crypto";
  import * as w from "@ruiby/dsl";
  import { mount } from "@ruiby/dsl/testing";

  if (process.env.OTHER_FONTS) {
    // As a program does that uses the library itself: the system's fonts, and one that poses as ours.
    const { GlobalFonts } = await import("@napi-rs/canvas");
    for (const name of ["Sans", "DejaVu Sans", "sans-serif", "Impostor"]) {
      GlobalFonts.registerFromPath("node_modules/dejavu-fonts-ttf/ttf/DejaVuMathTeXGyre.ttf", name);
    }
  }
  if (process.env.SECOND_APP) await (await mount(() => w.label("Earlier", { font: "Serif bold 30" }))).close();
  const ui = await mount({ width: 400, height: 480 }, () => {
    w.label("Iıİi бгдпт مرحبا 漢 𝔄 😀 ❤️");
    w.label("Other family", { font: "Impostor italic 14" });
    w.fentry(1234.5, { min: 0, max: 9999, by: 0.5 });
    w.calendar();
    w.image("text.svg");
    w.button("Save", { icon: "save" });
  });
  console.log(createHash("sha256").update((await ui.screenshot()).png()).digest("hex"));
  await ui.close();
`;
const SVG = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 200 40">
  <text y="15" font-family="Impostor">One 𝔄 &#x1D504;</text><text y="35" style="font-family: 'Impostor'; fill: red">Two</text>
</svg>`;

test("a picture has the same bytes in every run, time zone and locale, whatever other fonts there are", async () => {
  const cwd = scratchProject({ "main.js": PROGRAM, "text.svg": SVG });
  const digestWith = async (env) =>
    (await promisify(execFile)(process.execPath, [join(cwd, "main.js")], { cwd, env })).stdout;
  const first = await digestWith({ TZ: "UTC", LC_ALL: "C" });
  expect(first).toMatch(/^\w{64}\n$/);
  for (const env of [
    { TZ: "Pacific/Kiritimati", LC_ALL: "tr_TR.UTF-8" },
    { TZ: "Pacific/Pago_Pago", LC_ALL: "sr_RS.UTF-8", LANG: "sr_RS.UTF-8" },
    { TZ: "Asia/Kathmandu", LC_ALL: "ar_EG.UTF-8", FONTCONFIG_FILE: "/dev/null" },
    { OTHER_FONTS: "1" },
    { SECOND_APP: "1" },
  ]) {
    expect(await digestWith(env), JSON.stringify(env)).toBe(first);
  }
});

test.each([[[]], [["pixels"]], [["png"]], [["pixels", "png"]], [["png", "pixels"]]])(
  "a picture keeps its pixels and its PNG when later ones are taken, after reading %j",
  async (read) => {
    const ui = await show(() => label("First", { fg: "crimson", bg: "#3584e440" }));
    const same = await ui.screenshot();
    const [expected, png] = [Buffer.from(same.pixels), same.png()];
    const first = await ui.screenshot();
    const early = read.map((form) => (form === "png" ? first.png() : first.pixels));
    // What a caller does to its PNG is its own affair.
    early[read.indexOf("png")]?.fill(0);
    ui.getByRole("label").text = "Second";
    expect(expected.equals((await ui.screenshot()).pixels)).toBe(false);
    expect([expected.equals({ ...first }.pixels), expected.equals(PNG.sync.read(first.png()).data)]).toEqual([
      true,
      true,
    ]);
    expect(png.equals(first.png())).toBe(true);
  },
);
