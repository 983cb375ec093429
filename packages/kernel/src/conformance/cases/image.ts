import assert from "node:assert/strict";
import type { ImageSource } from "../../values/image.js";
import { BLUE, RED, assertPixel, countPixels, swatch } from "../samples.js";
import type { Cases } from "../stage.js";

export const image: Cases = {
  async "keeps its own size, centred in its room"(t) {
    const shown = t.fill("image", { source: swatch(40, 20, "red") });
    await t.shows(shown, { value: "red swatch" });
    const picture = await t.picture();
    assertPixel(picture, 180, 140, RED);
    assert.equal(countPixels(picture, RED), 40 * 20);
  },

  async "is scaled to fit a size, in proportion"(t) {
    const shown = t.add("image", { source: swatch(40, 20, "red"), halign: "start" });
    await t.lies(shown, 0, 0, 40, 20);
    t.set(shown, { size: { width: 100, height: 100 } });
    assert.equal(countPixels(await t.picture(), RED), 100 * 50);
  },

  async "takes the text colour for an SVG's currentColor"(t) {
    const holder = t.fill("box", { fg: "red" });
    const shown = t.add("image", { source: swatch(20, 20, "currentColor") }, holder);
    assertPixel(await t.picture(shown), 200, 10, RED);
    t.set(holder, { fg: "blue" });
    assertPixel(await t.picture(shown), 200, 10, BLUE);
  },

  async "shows a PNG"(t) {
    const square = t.add("box", { width: 30, height: 30, halign: "start", bg: "blue" });
    const source: ImageSource = { name: "square", format: "png", bytes: (await t.picture(square)).png() };
    square.destroy();
    t.fill("image", { source });
    assert.equal(countPixels(await t.picture(), BLUE), 30 * 30);
  },

  async "reports a source that it cannot decode, once"(t) {
    for (const format of ["png", "jpeg", "svg"] as const) {
      const source: ImageSource = { name: "broken", format, bytes: Buffer.from("\x89PNG <svg cut off", "latin1") };
      await t.reported(t.add("image", { source }), ["broken", source]);
    }
  },

  async "reports a source that is too large"(t) {
    const source = swatch(20_000, 2, "red");
    await t.reported(t.add("image", { source }), ["broken", source]);
  },
};
