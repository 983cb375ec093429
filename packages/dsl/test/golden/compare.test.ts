import { existsSync, readFileSync, readdirSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { compareGolden } from "@ruiby/dsl/testing";
import fc from "fast-check";
import { PNG } from "pngjs";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { scratchFolder } from "../../../../test/support/scratch.js";

const versions = { renderer: "Skia 1", theme: "light 1", fonts: "DejaVu 2.37" };

function picture(changes = [], { width = 20, height = 10, ...rest } = {}) {
  const pixels = new Uint8Array(width * height * 4).map((_, index) => (index % 4 === 3 ? 255 : 100));
  for (const [x, y, delta] of changes) pixels[(y * width + x) * 4 + 1] += delta;
  return { width, height, pixels, versions, ...rest };
}

let folder, file;
const leftovers = () => readdirSync(join(folder, "goldens")).sort();

beforeEach(async () => {
  folder = scratchFolder();
  file = join(folder, "goldens", "grey.png");
  vi.stubEnv("RUIBY_UPDATE_GOLDENS", "");
  vi.stubEnv("RUIBY_GOLDEN_REPORT", join(folder, "report"));
  await compareGolden(picture(), file, { update: true });
});
afterEach(() => vi.unstubAllEnvs());

describe("comparing", () => {
  test("a golden's name may be as long as a test's", async () => {
    const long = join(folder, `${"x".repeat(240)}.png`);
    expect(await compareGolden(picture(), long)).toMatchObject({ status: "missing" });
    expect(await compareGolden(picture(), long, { update: true })).toMatchObject({ status: "written" });
  });

  test("the same picture passes and leaves nothing behind", async () => {
    expect(await compareGolden(picture(), file)).toMatchObject({ pass: true, status: "matched", diffPixels: 0 });
    expect(leftovers()).toEqual(["grey.png"]);
    expect(existsSync(join(folder, "report"))).toBe(false);
  });

  test("one pixel that is off by one level fails, and the message says where and what to do", async () => {
    const result = await compareGolden(picture([[7, 3, 1]]), file);
    expect(result).toMatchObject({ pass: false, status: "different", diffPixels: 1 });
    expect(result.message).toContain("differs in 1 pixel, by up to 1 of 255 levels.\nThey lie within 1×1 at (7, 3).");
    expect(result.message).toContain("RUIBY_UPDATE_GOLDENS=1");
  });

  test("a failure leaves the new picture and the difference, and the next pass removes them", async () => {
    const changed = picture([[7, 3, 1]]);
    await compareGolden(changed, file);
    const read = (name) => PNG.sync.read(readFileSync(join(folder, "goldens", name))).data;
    expect([...read("grey.new.png")]).toEqual([...changed.pixels]);
    expect([...read("grey.diff.png").subarray(67 * 4, 68 * 4)]).toEqual([255, 0, 80, 255]);
    expect(existsSync(join(folder, "report/index.html"))).toBe(true);
    await compareGolden(picture(), file);
    expect(leftovers()).toEqual(["grey.png"]);
    expect(existsSync(join(folder, "report/index.html"))).toBe(false);
  });

  test.each([
    [{ maxChannelDelta: 2 }, false, 1],
    [{ maxChannelDelta: 9 }, true, 0],
    [{ maxDiffPixels: 1 }, false, 2],
    [{ maxDiffPixels: 2 }, true, 2],
    [{ maxChannelDelta: 2, maxDiffPixels: 1 }, true, 1],
    [{ mask: { x: 0, y: 0, width: 5, height: 5 } }, false, 1],
    [{ mask: [{ x: -5, y: -5, width: 99, height: 99 }] }, true, 0],
  ])("with %j, passing is %s and %i pixels count", async (tolerance, pass, diffPixels) => {
    const changed = picture([
      [4, 4, 2],
      [5, 4, -9],
    ]);
    expect(await compareGolden(changed, file, tolerance)).toMatchObject({ pass, diffPixels });
  });

  test("a missing golden fails, and leaves the picture for review", async () => {
    const result = await compareGolden(picture(), join(folder, "goldens", "other.png"));
    expect(result).toMatchObject({ pass: false, status: "missing" });
    expect(leftovers()).toEqual(["grey.png", "other.new.png"]);
  });

  test("a wrong size fails whatever the tolerance", async () => {
    const result = await compareGolden(picture([], { width: 10, height: 20 }), file, { maxDiffPixels: 1e6 });
    expect(result).toMatchObject({ pass: false, status: "wrong-size" });
    expect(result.message).toContain("it is 20×10, and the picture is 10×20");
  });

  test.each([
    ["empty", () => ""],
    ["cut off", (bytes) => bytes.subarray(0, -20)],
    ["Git LFS pointer", () => "version https://git-lfs.github.com/spec/v1\n"],
    ["does not start as a PNG", () => "GIF89a"],
    ["damaged", (bytes) => bytes.fill(7, bytes.length - 24, bytes.length - 20)],
  ])("a broken golden is an error of its own: %s", async (reason, damage) => {
    writeFileSync(file, damage(readFileSync(file)));
    const result = await compareGolden(picture(), file);
    expect(result).toMatchObject({ pass: false, status: "broken" });
    expect(result.message).toContain(reason);
  });

  test("a golden with any byte changed gives a verdict, never a crash", async () => {
    const bytes = readFileSync(file);
    const damage = fc.asyncProperty(fc.nat(bytes.length - 1), fc.nat(255), async (at, byte) => {
      writeFileSync(file, Buffer.from(bytes).fill(byte, at, at + 1));
      expect(["matched", "broken"]).toContain((await compareGolden(picture(), file, { report: false })).status);
    });
    await fc.assert(damage, { seed: 4, numRuns: 150 });
  });

  test("a golden that an optimiser recompressed compares by its pixels", async () => {
    writeFileSync(file, PNG.sync.write(PNG.sync.read(readFileSync(file)), { colorType: 0, deflateLevel: 1 }));
    expect((await compareGolden(picture(), file)).pass).toBe(true);
    expect((await compareGolden(picture([[0, 0, 1]]), file)).message).toContain("records no renderer");
  });

  test.each(Object.keys(versions))("a failure says that the %s changed, and names nothing else", async (name) => {
    const other = { versions: { ...versions, [name]: "later ✓" } };
    const { message } = await compareGolden(picture([[0, 0, 1]], other), file);
    expect(message.match(/^The \w+ changed.*/gm)).toEqual([
      `The ${name} changed since the golden was made: from ${versions[name]} to later ✓.`,
    ]);
    expect((await compareGolden(picture([], other), file)).pass).toBe(true);
  });

  test.each([
    [{ maxDiffPixel: 1 }, 'Did you mean "maxDiffPixels"?'],
    [{ maxDiffPixels: 0.5 }, "whole number"],
    [{ maxChannelDelta: NaN }, "from 0 to 255"],
    [{ mask: "clock" }, "Mask a rectangle"],
  ])("the options %j are refused", async (options, message) => {
    await expect(compareGolden(picture(), file, options)).rejects.toThrow(message);
  });

  test("a screenshot that was not awaited is refused", async () => {
    await expect(compareGolden(Promise.resolve(picture()), file)).rejects.toThrow("await ui.screenshot()");
  });
});

describe("updating", () => {
  beforeEach(() => void vi.stubEnv("RUIBY_UPDATE_GOLDENS", "1"));

  test("a golden that passes is not rewritten, even by a tolerance", async () => {
    utimesSync(file, 1000, 1000);
    await compareGolden(picture(), file);
    await compareGolden(picture([[1, 1, 1]]), file, { maxChannelDelta: 1 });
    expect(statSync(file).mtimeMs).toBe(1_000_000);
  });

  test("a golden that fails is rewritten, and what was left for review goes", async () => {
    await compareGolden(picture([[1, 1, 1]]), file, { update: false });
    expect(await compareGolden(picture([[1, 1, 1]]), file)).toMatchObject({ pass: true, status: "written" });
    expect((await compareGolden(picture([[1, 1, 1]]), file)).status).toBe("matched");
    expect(leftovers()).toEqual(["grey.png"]);
  });

  test("RUIBY_UPDATE_GOLDENS=0 updates nothing", async () => {
    vi.stubEnv("RUIBY_UPDATE_GOLDENS", "0");
    expect((await compareGolden(picture([[1, 1, 1]]), file)).pass).toBe(false);
  });
});
