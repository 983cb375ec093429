import assert from "node:assert/strict";
import type { Painter, TextMetrics } from "../../backend/painter.js";
import { parseColor } from "../../values/color.js";
import { NO_MODIFIERS } from "../../values/keys.js";
import type { PaintFunction } from "../../widgets/drawing.js";
import { endsItsPress } from "../presses.js";
import { BLUE, RED, assertNear, assertPixel, countPixels, swatch } from "../samples.js";
import type { Cases, Stage } from "../stage.js";

const [red, blue, white] = [parseColor("red"), parseColor("blue"), parseColor("white")];
const WHITE = [255, 255, 255] as const;
const LINE = { width: 4, dash: [], cap: "butt", join: "miter" } as const;

function fillRect(
  painter: Painter,
  x: number,
  y: number,
  width: number,
  height: number,
  paint: Parameters<Painter["fill"]>[0] = red,
): void {
  painter.beginPath();
  painter.rect(x, y, width, height);
  painter.fill(paint);
}

/** A picture of the whole window, painted white and then by `paint`. */
function painted(t: Stage, paint: PaintFunction): ReturnType<Stage["picture"]> {
  const onWhite: PaintFunction = (painter, size) => {
    fillRect(painter, 0, 0, size.width, size.height, white);
    painter.beginPath();
    paint(painter, size);
  };
  return t.picture(t.fill("drawing", { paint: onWhite }));
}

export const drawing: Cases = {
  async "reports each new size once"(t) {
    t.need("layout");
    const area = t.fill("drawing");
    await t.reported(area, ["resize", { width: 400, height: 300 }]);
    await t.ui.resize(300, 200);
    await t.reported(area, ["resize", { width: 300, height: 200 }]);
  },

  async "is painted again for a new revision, and not for its neighbours"(t) {
    let paints = 0;
    const area = t.fill("drawing", { paint: () => paints++ });
    const neighbour = t.add("label", { text: "one" });
    await t.ui.settle();
    const before = paints;
    t.set(neighbour, { text: "two" });
    await t.ui.settle();
    assert.equal(paints, before);
    t.set(area, { revision: 1 });
    await t.ui.settle();
    assert.equal(paints, before + 1);
  },

  async "is clipped to its bounds"(t) {
    t.add("drawing", {
      width: 50,
      height: 40,
      margins: 20,
      halign: "start",
      paint: (g: Painter) => fillRect(g, -99, -99, 999, 999),
    });
    assert.equal(countPixels(await t.picture(), RED), 50 * 40);
  },

  async "reports the pointer in its own coordinates, inside a frame with margins"(t) {
    t.need("layout");
    const area = t.add("drawing", {}, t.fill("frame", { title: "Around", margins: 13 }));
    await t.click(area, { x: 30, y: 70, button: "right", control: true });
    const input = { x: 30, y: 70, button: 3, ...NO_MODIFIERS, control: true };
    assert.deepEqual(await t.heard(area, "press", "release"), [
      ["press", input],
      ["release", input],
    ]);
  },

  async "follows a drag out of its bounds"(t) {
    const area = t.add("drawing", { height: 50 });
    await t.drag(area, [10, 10], [90, 130]);
    const input = { x: 90, y: 130, button: 1, ...NO_MODIFIERS };
    assert.deepEqual((await t.heard(area, "motion", "release")).slice(-2), [
      ["motion", input],
      ["release", input],
    ]);
  },

  async "reports each notch of the wheel, and the pointer leaving"(t) {
    const area = t.add("drawing", { height: 50 });
    await t.wheel(area, 2);
    await t.ui.hover(t.add("label", { text: "Elsewhere" }).handle);
    assert.deepEqual(await t.heard(area, "wheel", "leave"), [
      ["wheel", { x: 200, y: 25, dx: 0, dy: 1, ...NO_MODIFIERS }],
      ["wheel", { x: 200, y: 25, dx: 0, dy: 1, ...NO_MODIFIERS }],
      ["leave"],
    ]);
  },

  async "reports keys but Tab, once a click has focused it"(t) {
    const next = t.add("button");
    const area = t.fill("drawing", { focusable: true });
    await t.click(area);
    await t.press("a", "Shift+b", "Control+ArrowUp", "Tab");
    const keys = [{ key: "a" }, { key: "B", shift: true }, { key: "ArrowUp", control: true }];
    assert.deepEqual(
      await t.heard(area, "key"),
      keys.map((chord) => ["key", { ...NO_MODIFIERS, ...chord }]),
    );
    await t.shows(next, { focused: true });
  },

  async "reports the release of each key that it has reported, when it is asked to"(t) {
    t.add("button");
    const area = t.fill("drawing", { focusable: true });
    await t.focus(area);
    await t.press("a");
    t.set(area, { keyReleases: true });
    await t.press("Shift+b", "Tab", "Tab");
    assert.deepEqual(await t.heard(area, "keyRelease"), [["keyRelease", { ...NO_MODIFIERS, key: "B", shift: true }]]);
  },

  async "fills and strokes one path"(t) {
    const picture = await painted(t, (g) => {
      g.moveTo(10, 10);
      g.lineTo(110, 10);
      g.curveTo(110, 40, 110, 80, 110, 110);
      g.closePath();
      g.fill(red);
      g.stroke(blue, LINE);
    });
    assertPixel(picture, 90, 30, RED);
    assertPixel(picture, 60, 9, BLUE);
    assertPixel(picture, 30, 90, WHITE);
  },

  async "draws arcs both ways, and dashes"(t) {
    const picture = await painted(t, (g) => {
      g.arc(50, 50, 40, 0, Math.PI);
      g.fill(red);
      g.beginPath();
      g.arc(150, 50, 40, 0, -Math.PI);
      g.fill(red);
      g.beginPath();
      g.moveTo(0, 200);
      g.lineTo(400, 200);
      g.stroke(blue, { ...LINE, dash: [10, 10] });
    });
    for (const [x, y] of [
      [50, 70],
      [150, 30],
    ] as const) {
      assertPixel(picture, x, y, RED);
      assertPixel(picture, x, 100 - y, WHITE);
    }
    assert.equal(countPixels(picture, BLUE), 200 * 4);
  },

  async "transforms and clips until it restores"(t) {
    const picture = await painted(t, (g) => {
      g.save();
      g.translate(100, 100);
      g.rotate(Math.PI / 2);
      g.scale(2, 2);
      g.rect(0, 0, 20, 10);
      g.clip();
      fillRect(g, -99, -99, 999, 999);
      g.restore();
      fillRect(g, 0, 0, 10, 10, blue);
    });
    assertPixel(picture, 81, 139, RED);
    assert.equal(countPixels(picture, RED), 40 * 20);
    assertPixel(picture, 5, 5, BLUE);
  },

  async "blends gradients, and a group as one layer"(t) {
    const stops = [
      { offset: 0, color: red },
      { offset: 1, color: blue },
    ];
    const picture = await painted(t, (g) => {
      fillRect(g, 0, 0, 400, 50, { kind: "linear", from: { x: 100, y: 0 }, to: { x: 300, y: 0 }, stops });
      fillRect(g, 0, 50, 400, 150, { kind: "radial", center: { x: 100, y: 100 }, radius: 100, stops });
      g.beginGroup(0.5);
      fillRect(g, 0, 200, 100, 50, blue);
      fillRect(g, 0, 200, 100, 50);
      g.endGroup();
    });
    assertPixel(picture, 20, 20, RED);
    assertPixel(picture, 200, 20, [127, 0, 127]);
    assertPixel(picture, 150, 100, [127, 0, 127]);
    assertPixel(picture, 380, 100, BLUE);
    assertPixel(picture, 50, 220, [255, 127, 127]);
  },

  async "measures and draws text and images"(t) {
    const font = { size: 30, weight: 700 };
    const source = swatch(4, 2, "blue");
    const measured: { text?: TextMetrics; size?: unknown } = {};
    const picture = await painted(t, (g) => {
      Object.assign(measured, { text: g.measureText("HH", font), size: g.measureImage(source) });
      g.text(10, 10, "HH", font, red);
      g.image(source, { x: 200, y: 100, width: 60, height: 50 });
    });
    assertNear(measured.text?.width, 66, 10);
    assertNear(measured.text?.ascent, 37, 5);
    assert.ok(countPixels(picture, RED) > 500);
    assert.deepEqual(measured.size, { width: 4, height: 2 });
    assertPixel(picture, 230, 125, BLUE);
  },

  ...endsItsPress((t, around) => ({ widget: t.add("drawing", { height: 50 }, around), ending: ["release"] })),
};
