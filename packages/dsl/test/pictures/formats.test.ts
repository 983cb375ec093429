import { readFileSync, readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { deflateSync, gzipSync } from "node:zlib";
import { button, canvas, image, left, toolbarButton } from "@ruiby/dsl";
import { readImage } from "@ruiby/kernel";
import { expect, test } from "vitest";
import { onEveryBackend } from "../../../../test/support/mounting.js";
import { PROFILED, QUARTERS, TURNED, displayP3, icoHolding, png, pngChunk, sample, svg, words } from "./files.js";

const fixture = (name) => new URL(`fixtures/${name}`, import.meta.url);
const [A, B, C, D] = QUARTERS;

function expectQuarters({ pixels, width, height }, colors, tolerance = 3) {
  const found = [0, 1, 2, 3].map((quarter) => {
    const [x, y] = [Math.floor(width * (quarter % 2 ? 0.75 : 0.25)), Math.floor(height * (quarter > 1 ? 0.75 : 0.25))];
    const at = 4 * (y * width + x);
    return colors[quarter].map((level, part) =>
      Math.abs(pixels[at + part] - level) <= tolerance ? level : pixels[at + part],
    );
  });
  expect(found).toEqual(colors);
}

const damaged = () => {
  const whole = { png: png(), jpeg: sample().jpegSync(), webp: sample().webpSync(), bmp: sample().bmpSync() };
  const others = [readFileSync(fixture("interlaced.gif")), icoHolding(png()), gzipSync(svg(""))];
  const files = [...Object.values(whole), ...others];
  return [
    ...files.flatMap((bytes) => [bytes.subarray(0, 20), bytes.subarray(0, -20)]),
    Buffer.from(whole.png).fill(7, 50, 60),
    Buffer.concat([whole.png.subarray(0, 33), pngChunk("IDAT", deflateSync("few")), whole.png.subarray(-12)]),
  ];
};

test("a file that is cut off or spoilt is an error that says so", () => {
  for (const bytes of damaged()) expect(() => readImage(bytes)).toThrow(/of \d+ bytes is damaged.* shown\. \S/);
  expect(() => readImage(Buffer.from("plain text"))).toThrow(/is not a PNG, JPEG or SVG file, nor a GIF/);
  expect(() => readImage(new URL("https://example.invalid/a.png"))).toThrow(/Fetch any other, and pass its bytes/);
  expect(() => readImage(sample(20_000, 2).pngSync())).toThrow(/20000×2 pixels, and a side can have at most 16384/);
});

test("a backend that knows only PNG, JPEG and SVG gets one of them", () => {
  for (const name of ["animated.gif", "lossy.webp", "packed.bmp", "two-sizes.ico"]) {
    const { format, bytes } = readImage(fixture(name));
    expect([format, Buffer.from(bytes).toString("latin1", 1, 4)]).toEqual(["png", "PNG"]);
  }
});

onEveryBackend("pictures", (show) => {
  async function expectPicture(file, size, colors, options) {
    let shown;
    const ui = await show(() => left(() => (shown = image(file, { valign: "start", ...options }))));
    const picture = await ui.screenshot(shown);
    expect([picture.width, picture.height]).toEqual(size);
    expectQuarters(picture, colors);
    await ui.close();
  }

  const UPRIGHT = [
    [A, B, C, D],
    [B, A, D, C],
    [D, C, B, A],
    [C, D, A, B],
    [A, C, B, D],
    [C, A, D, B],
    [D, B, C, A],
    [B, D, A, C],
  ];

  test.each(Object.keys(TURNED))("a %s is turned by each of the eight orientations", async (format) => {
    for (const [index, colors] of UPRIGHT.entries())
      await expectPicture(TURNED[format](index + 1), index < 4 ? [64, 32] : [32, 64], colors);
    await expectPicture(TURNED[format](9), [64, 32], QUARTERS);
  });

  test("a large photo is turned and reduced", async () => {
    await expectPicture(TURNED.jpeg(6, sample(3000, 1500).jpegSync()), [50, 100], UPRIGHT[5], { size: [50, 100] });
  });

  const FROM_P3 = [[215, 93, 31], [0, 98, 199], [0, 163, 48], D];
  const P3_PRIMARIES = words(31_270, 32_900, 68_000, 32_000, 26_500, 69_000, 15_000, 6000);

  test.each(Object.keys(PROFILED))("a %s is converted from its ICC profile, unless that is damaged", async (format) => {
    await expectPicture(PROFILED[format](displayP3()), [64, 32], FROM_P3);
    await expectPicture(PROFILED[format](displayP3().subarray(0, 150)), [64, 32], QUARTERS);
  });

  test.each([
    [
      "a gamma of 1",
      { gAMA: words(100_000) },
      [
        [229, 168, 122],
        [99, 165, 225],
        [99, 208, 137],
        [248, 248, 248],
      ],
    ],
    ["a gamma of 2.2", { gAMA: words(45_455) }, QUARTERS],
    ["a gamma of 0.45", { gAMA: words(45_000) }, [[201, 99, 45], [25, 95, 193], [25, 161, 61], D]],
    ["a gamma of 0", { gAMA: words(0) }, QUARTERS],
    ["sRGB, which wins over a gamma", { sRGB: Buffer.of(0), gAMA: words(100_000) }, QUARTERS],
    ["primaries", { cHRM: P3_PRIMARIES, gAMA: words(45_455) }, FROM_P3],
    ["primaries of 0", { cHRM: Buffer.alloc(32) }, QUARTERS],
  ])("a PNG with %s has its colours", (_what, chunks, colors) => expectPicture(png(chunks), [64, 32], colors));

  test.each(readdirSync(fixture("")))("%s opens", (name) => {
    const greys = [118, 89, 126, 240].map((level) => [level, level, level]);
    return expectPicture(fixture(name), [64, 32], name.startsWith("grey") ? greys : QUARTERS);
  });

  const BOX = 'viewBox="0 0 64 32"';
  test.each([
    ["millimetres", svg(`width="50.8mm" height="2.54cm" ${BOX}`), [192, 96]],
    ["points, also inside", svg('width="96pt" height="4pc"', "48pt", "24pt"), [128, 64]],
    ["ems, also inside", svg('width="4em" height="2em"', "2em", "1em"), [64, 32]],
    ["ems of its own font", svg(`font-size="10" width="4em" height="2em" ${BOX}`), [40, 20]],
    ["percent", svg(`width="100%" height="50%" ${BOX}`), [64, 32]],
    ["one side", svg(`height='1in' ${BOX}`), [192, 96]],
    ["a style", svg(`style="width: 128px; height: 64px" ${BOX}`), [128, 64]],
    ["a view box", svg('viewBox="0,0,64.2,31.9"'), [64, 32]],
    ["nothing", svg(""), [64, 32]],
    ["nothing, and filling its room", svg("", "50%", "50%"), [300, 150]],
    ["a tag after a long comment", `<!-- <svg width="9"> ${"x".repeat(9000)} -->${svg(BOX)}`, [64, 32]],
  ])("an SVG sized by %s has its size", (_what, text, size) => expectPicture(Buffer.from(text), size, QUARTERS));

  test.each([
    ["an SVGZ", () => gzipSync(svg(BOX))],
    ["an SVG in UTF-16", () => Buffer.from(`\ufeff<?xml version="1.0" encoding="UTF-16"?>${svg(BOX)}`, "utf16le")],
    ["an SVG in Latin-1", () => Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?>${svg('id="é"')}`, "latin1")],
    [
      "an SVG with no namespaces",
      () =>
        Buffer.from(
          svg(BOX)
            .replace(/xmlns=\S*/, "")
            .replace("<rect", '<use xlink:href="#none"/><rect'),
        ),
    ],
    ["an ICO that holds a PNG", () => icoHolding(png())],
    ["a plain Uint8Array", () => new Uint8Array(sample().bmpSync())],
    ["a path", () => fileURLToPath(fixture("lossy.webp"))],
    ["the text of a file: URL", () => fixture("lossy.webp").href],
    ["a data: URL", () => new URL(`data:image/png;base64,${png().toString("base64")}`)],
    ["the text of a data: URL", () => `data:image/svg+xml,${encodeURIComponent(svg(BOX))}`],
  ])("%s opens", (_what, file) => expectPicture(file(), [64, 32], QUARTERS));

  test.each([64, 3000])("a JPEG of %i px that only its decoder finds damaged gives one warning", async (width) => {
    const bytes = sample(width, width / 2).jpegSync();
    // The scan now names tables that the file lacks.
    bytes[bytes.indexOf(Buffer.of(0xff, 0xda)) + 6] = 0xff;
    const ui = await show(() => image(bytes, { size: 100 }));
    await ui.screenshot();
    expect(ui.warnings).toEqual([expect.stringContaining("is damaged")]);
  });

  test("a canvas draws and measures a picture as image does", async () => {
    let drawing, measured;
    const file = TURNED.webp(6);
    const draw = (g) => {
      measured = g.measureImage(file);
      g.drawImage(0, 0, file, { width: 16 });
    };
    const ui = await show(() => left(() => (drawing = canvas(16, 32, { valign: "start" }, draw))));
    expectQuarters(await ui.screenshot(drawing), UPRIGHT[5]);
    expect(measured).toEqual({ width: 32, height: 64 });
  });

  test("buttons and windows take a picture as their icon", async () => {
    const buttons = [];
    const build = () => {
      buttons.push(button("Path", { icon: fileURLToPath(fixture("animated.gif")) }));
      buttons.push(button("URL", { icon: fixture("two-sizes.ico") }), toolbarButton(TURNED.webp(1), "Bytes"));
    };
    const ui = await show(build, { icon: fixture("lossy.webp") });
    for (const made of buttons) {
      const { pixels } = await ui.screenshot(made);
      expect(Buffer.from(pixels).includes(Buffer.from(A))).toBe(true);
    }
    expect(ui.warnings).toEqual([]);
  });
});
