import assert from "node:assert/strict";
import { crc32 } from "node:zlib";
import { bitmapOf } from "../../images/bitmap.js";
import type { ImageSource } from "../../values/image.js";
import { BLUE, RED, assertPixel, countPixels, swatch } from "../samples.js";
import type { Cases } from "../stage.js";

/** A PNG with one more chunk, in place of those that describe its colours. */
function withChunk(png: Uint8Array, name: string, data: Buffer): ImageSource {
  const bare = bitmapOf({ name, format: "png", bytes: png })!.plain()!;
  const chunk = Buffer.concat([Buffer.alloc(4), Buffer.from(name), data, Buffer.alloc(4)]);
  chunk.writeUInt32BE(data.length);
  chunk.writeUInt32BE(crc32(chunk.subarray(4, -4)), chunk.length - 4);
  const headerEnd = 33;
  return { name, format: "png", bytes: Buffer.concat([bare.subarray(0, headerEnd), chunk, bare.subarray(headerEnd)]) };
}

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

  async "turns a PNG as its orientation tag says"(t) {
    const square = t.add("box", { width: 30, height: 10, halign: "start", bg: "blue" });
    // EXIF with one entry: orientation 6, a quarter turn.
    const exif = Buffer.from("4d4d002a00000008000101120003000000010006000000000000", "hex");
    const source = withChunk((await t.picture(square)).png(), "eXIf", exif);
    square.destroy();
    await t.lies(t.add("image", { source, halign: "start" }), 0, 0, 10, 30);
  },

  async "converts a PNG's colours to sRGB"(t) {
    const square = t.add("box", { width: 30, height: 30, halign: "start", bg: "#804020" });
    // A gamma of 1, in hundred-thousandths.
    const source = withChunk((await t.picture(square)).png(), "gAMA", Buffer.from("000186a0", "hex"));
    square.destroy();
    t.fill("image", { source });
    assertPixel(await t.picture(), 200, 150, [188, 137, 99]);
  },

  async "gives an SVG 96 pixels to the inch"(t) {
    const bytes = Buffer.from('<svg xmlns="http://www.w3.org/2000/svg" width="25.4mm" height="36pt"/>');
    await t.lies(t.add("image", { source: { name: "inch", format: "svg", bytes }, halign: "start" }), 0, 0, 96, 48);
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
