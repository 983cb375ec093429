import "@ruiby/dsl/vitest";
import { DynVar, canvas, linearGradient, radialGradient } from "@ruiby/dsl";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { backends } from "../../../test/support/backends.js";
import { SCENES, WITH_TEXT } from "./scenes.js";
import { agreement, pictureOf, pixelAt, running } from "./support.js";

test.each(Object.keys(SCENES))("%s looks as it should", async (name) => {
  await expect(pictureOf(SCENES[name])).toMatchGolden(name);
});

for (const backend of backends.filter((name) => name !== "headless")) {
  test.each(Object.keys(SCENES).filter((name) => !WITH_TEXT.includes(name)))(
    `%s looks the same on ${backend}`,
    async (name) => {
      const [headless, other] = [await pictureOf(SCENES[name]), await pictureOf(SCENES[name], { backend })];
      expect([other.width, other.height]).toEqual([240, 160]);
      expect(agreement(headless, other)).toBeGreaterThanOrEqual(0.99);
    },
  );
}

test("text measures the same on all backends, within 2 px", async () => {
  const sizes = [];
  for (const backend of backends)
    await pictureOf((g) => sizes.push(g.measureText("Two lines\nof text", { font: "bold 12" })), { backend });
  for (const side of ["width", "height", "ascent"])
    for (const size of sizes) expect(Math.abs(sizes[0][side] - size[side])).toBeLessThanOrEqual(2);
});

describe.each(backends)("on %s", (backend) => {
  const [WHITE, RED] = [
    [255, 255, 255],
    [255, 0, 0],
  ];

  test.each([
    ["round", RED],
    ["square", RED],
    ["butt", WHITE],
  ])("a line of no length shows its %s caps alone", async (cap, color) => {
    const at = [20, 20];
    const shot = await pictureOf((g) => g.drawLine([at, at], { stroke: "red", width: 10, cap }), { backend });
    expect([pixelAt(shot, 17, 20), pixelAt(shot, 22, 20), pixelAt(shot, 27, 20)]).toEqual([color, color, WHITE]);
  });

  test("a nearly empty bar stays inside its round track", async () => {
    const shot = await pictureOf((g) => g.drawVarbar(10, 10, 200, 40, 0.02, { fill: "red", radius: 20 }), { backend });
    expect([pixelAt(shot, 12, 14), pixelAt(shot, 12, 30)]).toEqual([WHITE, RED]);
  });

  test("it is sharp at scale 2", async () => {
    const shot = await pictureOf((g) => g.drawRectangle(10.5, 10, 0.5, 20, { fill: "red" }), { backend, scale: 2 });
    expect([shot.width, ...[20, 21, 22].map((x) => pixelAt(shot, x, 30))]).toEqual([480, WHITE, RED, WHITE]);
  });

  test("what is not finite, or has a negative radius, is left out", async () => {
    const fill = { fill: "red" };
    const draw = (g) => {
      const cover = () => g.drawRectangle(-1e4, -1e4, 2e4, 2e4, fill);
      for (const bad of [NaN, Infinity, -Infinity]) {
        g.drawCircle(bad, 50, 20, fill);
        g.drawCircle(50, 50, bad, fill);
        g.drawRectangle(0, 0, bad, 50, fill);
        g.drawArc(50, 50, 20, 0, bad, { ...fill, stroke: "red" });
        g.drawLine([
          [0, 0],
          [bad, 50],
        ]);
        g.drawText(bad, 0, "text");
        g.drawPie(50, bad, 20, [1]);
        g.drawCircle(50, 50, 20, { fill: linearGradient([0, 0], [bad, 0], [[0, "red"]]) });
        for (const operation of ["rotate", "scale", "opacity"]) g[operation](bad, cover);
        g.translate(bad, 0, cover);
      }
      g.drawCircle(50, 50, -20, fill);
      g.drawArc(50, 50, -20, 0, 3, fill);
      g.drawLine(
        [
          [0, 0],
          [50, 50],
        ],
        { width: -1 },
      );
      g.scale(0, cover);
    };
    expect((await pictureOf(draw, { backend })).pixels.every((level) => level === 255)).toBe(true);
  });

  test("no numbers, in any operation, spoil what is drawn after them", async () => {
    const number = fc.oneof(
      fc.integer({ min: -50, max: 300 }),
      fc.double(),
      fc.constantFrom(0, NaN, Infinity, 1e-9, 1e-4, 2000, 29_000, 4e4, 1e7, -1e7, 1e300),
    );
    const stops = [
      [0, "blue"],
      [1, "green"],
    ];
    const operations = [
      (g, [a, b, c, d, e, f]) =>
        g.drawLine(
          [
            [a, b],
            [c, d],
          ],
          { width: e, dash: [f, f] },
        ),
      (g, [a, b, c, d, e, f]) =>
        g.drawPolygon(
          [
            [a, b],
            [c, d],
            [e, f],
          ],
          { fill: "blue", stroke: "green" },
        ),
      (g, [a, b, c, d, e]) => g.drawRectangle(a, b, c, d, { radius: e, fill: "blue" }),
      (g, [a, b, c, d, e, f]) => g.drawArc(a, b, c, d, e, { width: f }),
      (g, [a, b, c, d, e, f]) => g.drawPath((path) => path.moveTo(9, 9).curveTo(a, b, c, d, e, f)),
      (g, [a, b, c, d]) => g.drawCircle(99, 99, 50, { fill: linearGradient([a, b], [c, d], stops) }),
      (g, [a, b, c]) => g.drawCircle(99, 99, 50, { fill: radialGradient([a, b], c, stops) }),
      (g, [a, b]) => g.drawText(a, b, "Text"),
      (g, [a, b, c, d]) => g.drawImage(a, b, new URL("fixtures/tiles.png", import.meta.url), { width: c, height: d }),
      (g, [a, b, c, d, e]) => g.drawVarbar(a, b, c, d, e),
    ];
    const wrappers = [
      (g, _, draw) => draw(),
      (g, [a, b], draw) => g.translate(a, b, draw),
      (g, [a, b], draw) => g.scale(a, b, draw),
      (g, [a, b, c], draw) => g.scale(a, b, () => g.rotate(c, draw)),
      (g, [a, b, c, d], draw) => g.clip(a, b, c, d, draw),
      (g, [a], draw) => g.scale(a, () => g.opacity(0.5, draw)),
    ];
    const numbers = fc.array(number, { minLength: 6, maxLength: 6 });
    const step = fc.tuple(fc.constantFrom(...wrappers), numbers, fc.constantFrom(...operations), numbers);
    const steps = new DynVar([]);
    const draw = (g) => {
      for (const [wrap, outer, operation, inner] of steps.value) wrap(g, outer, () => operation(g, inner));
      g.drawRectangle(0, 0, 40, 40, { fill: "white" });
      g.drawRectangle(10, 10, 10, 10, { fill: "red" });
    };
    const ui = await running({ backend, width: 240, height: 160 }, () => canvas(240, 160, draw));
    const property = fc.asyncProperty(fc.array(step, { minLength: 1, maxLength: 60, size: "max" }), async (drawn) => {
      steps.value = drawn;
      const shot = await ui.screenshot();
      expect([9, 10, 19, 20].map((x) => pixelAt(shot, x, 15))).toEqual([WHITE, RED, RED, WHITE]);
    });
    await fc.assert(property, { seed: 6, numRuns: 50 });
  });
});

test.each([
  [(g) => g.drawCircle(1, 1, 1, { fil: "red" }), 'drawCircle(): unknown option "fil". Did you mean "fill"?'],
  [(g) => g.drawCircle(1, 1, 1, { fill: "reed" }), 'drawCircle(): bad colour: "reed" is not a colour'],
  [(g) => g.drawCircle(1, "1", 1), 'drawCircle(): expected a number, not "1"'],
  [(g) => g.drawLine([1, 2, 3, 4]), "drawLine(): a point is [x, y], not 1"],
  [(g) => g.drawText(0, 0, "a", { align: "centre" }), 'Did you mean "center"?'],
  [(g) => g.translate(1, 1), "translate(): expected a function"],
  [() => linearGradient([0, 0], [1, 1], []), "needs at least one stop"],
  [async (g) => g.drawPoint(await Promise.resolve(1), 1), "works only while draw() runs"],
])("mistake %# is named", async (draw, message) => {
  await expect(pictureOf(draw)).rejects.toThrow(message);
});
