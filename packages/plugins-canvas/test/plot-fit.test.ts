import { plot } from "@ruiby/dsl";
import { mount } from "@ruiby/dsl/testing";
import fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import { backends } from "../../../test/support/backends.js";
import { Graphics } from "../src/drawing/graphics.js";
import { MARKS } from "../src/plot/marks.js";
import { anyPlot, type Scene } from "./plots.js";
import { pixelAt } from "./support.js";

const RUNS = Number(process.env.RUIBY_PLOT_RUNS ?? 120);
const SEED = Number(process.env.RUIBY_PLOT_SEED ?? 14);

afterEach(() => void vi.restoreAllMocks());

/** Notes the box of each text in the last frame, less the blank above and below its letters, and where the curves went. */
function watchFrames() {
  vi.restoreAllMocks();
  const frame = { texts: [], card: [], stage: undefined };
  const { drawText, translate, drawRectangle } = Graphics.prototype;
  let turnedAt;
  let isCard = false;
  vi.spyOn(Graphics.prototype, "drawRectangle").mockImplementation(function (x, y, width, height, style) {
    if (x === 0 && y === 0) [frame.texts, frame.card, isCard] = [[], [], false];
    isCard ||= style.stroke !== undefined;
    drawRectangle.call(this, x, y, width, height, style);
  });
  vi.spyOn(Graphics.prototype, "translate").mockImplementation(function (x, y, draw) {
    turnedAt = { x, y };
    translate.call(this, x, y, draw);
    turnedAt = undefined;
  });
  vi.spyOn(Graphics.prototype, "drawText").mockImplementation(function (x, y, text, style) {
    const { width, height } = this.measureText(text, { font: style.font });
    const left = x - width * ({ center: 0.5, right: 1 }[style.align] ?? 0);
    const top = y - height * ({ middle: 0.5, bottom: 1 }[style.valign] ?? 0) + 2;
    const box = turnedAt
      ? { left: turnedAt.x + top, top: turnedAt.y + left, width: height - 5, height: width }
      : { left, top, width, height: height - 5 };
    if (text !== "") (isCard ? frame.card : frame.texts).push({ text, ...box });
    drawText.call(this, x, y, text, style);
  });
  for (const [style, draw] of Object.entries(MARKS))
    vi.spyOn(MARKS, style as never).mockImplementation(((g, trace, stage) =>
      draw(g, trace, (frame.stage = stage))) as never);
  return frame;
}

async function drawn(backend, { width, height, curves, options }: Scene, pointAt?) {
  const frame = watchFrames();
  let chart;
  const ui = await mount({ backend, width, height, padding: 0 }, () => (chart = plot(width, height, curves, options)));
  try {
    const shot = await ui.screenshot(chart);
    if (pointAt) {
      await ui.hover(chart, pointAt(frame.stage));
      await ui.screenshot(chart);
    }
    return { ...frame, shot };
  } finally {
    await ui.close();
  }
}

const overlap = (a, b) =>
  a.left < b.left + b.width && b.left < a.left + a.width && a.top < b.top + b.height && b.top < a.top + a.height;

function faultsOfTexts(texts, { width, height }) {
  const isCut = (box) =>
    Math.min(box.left, box.top, width - box.left - box.width, height - box.top - box.height) < -0.5;
  return texts.flatMap((box, index) => [
    ...(isCut(box) ? [`"${box.text}" is cut`] : []),
    ...(/NaN|undefined|Infinity/.test(box.text) ? [`"${box.text}" is no label`] : []),
    ...texts.slice(0, index).flatMap((other) => (overlap(box, other) ? [`"${box.text}" is on "${other.text}"`] : [])),
  ]);
}

/** Whether a pixel within `reach` has a curve's colour. All else in a plot is grey. */
function isInked(shot, x, y, reach) {
  for (let across = Math.floor(x - reach); across <= x + reach; across++) {
    for (let down = Math.floor(y - reach); down <= y + reach; down++) {
      const pixel = pixelAt(shot, across, down);
      if (Math.max(...pixel) - Math.min(...pixel) > 30) return true;
    }
  }
  return false;
}

function faultsOfMarks({ curves }: Scene, { x, y, bars, barPitch }, shot) {
  const pitch = x.toPixel(x.min + barPitch) - x.toPixel(x.min);
  return Object.entries(curves).flatMap(([name, { data, style, width }]) => {
    const slot = Math.min(72, (0.76 * pitch) / bars.length);
    const isShifted = style === "bar" && data.length <= 2 * (x.toPixel(x.max) - x.toPixel(x.min));
    const shift = isShifted ? (bars.findIndex((bar) => bar.name === name) + 0.5 - bars.length / 2) * slot : 0;
    const lost = data.find(([across, value]) => {
      if (value === null || (style === "bar" && value === 0)) return false;
      const [left, top] = [x.toPixel(Number(across)) + shift, y.toPixel(value)];
      if (style !== "scatter" || data.length > 5000) return !isInked(shot, left, top, Math.max(2, bars.length));
      const rim = (width ?? 6) / 2 - 1.5;
      return ![-rim, rim].every((step) => isInked(shot, left + step, top, 0.5) && isInked(shot, left, top + step, 0.5));
    });
    return lost ? [`${style} "${name}" lacks ${lost.join()}`] : [];
  });
}

const squeezed = (text) => text.replace(/\s/g, "");
const range = (count, value) => Array.from({ length: count }, (_, n) => value(n));

describe.each(backends)("on %s", (backend) => {
  test("no mark or text of any plot is lost, cut or covered by a text", { timeout: 60_000 + RUNS * 1000 }, async () => {
    const property = fc.asyncProperty(anyPlot, fc.nat(100), async (scene, percent) => {
      // Colours of the palette may blend to grey, and these cannot.
      Object.values(scene.curves).forEach((curve, index) =>
        Object.assign(curve, { color: `rgb(220, ${30 * index}, 0)` }),
      );
      const pointAt = ({ area }) => [area.x + ((area.width - 1) * percent) / 100, area.y + area.height / 2];
      const { texts, card, stage, shot } = await drawn(backend, scene, pointAt);
      const area = { ...stage.area, left: stage.area.x, top: stage.area.y };
      const { title, x, y } = scene.options;
      const names = Object.keys(scene.curves);
      const wanted = [title, x.label, y.label, ...(names.length > 1 ? names : [])].filter(Boolean);
      const missing = wanted.filter((text) => !texts.some((box) => squeezed(box.text) === squeezed(text)));
      const ticks = texts.filter((box) => !wanted.some((text) => squeezed(box.text) === squeezed(text)));
      expect([
        ...faultsOfTexts([...texts, { ...area, text: "the curves" }], scene),
        ...faultsOfTexts(card, scene),
        ...faultsOfMarks(scene, stage, shot),
        // A lower plot may have no room for all of the longest texts.
        ...(scene.height >= 240 ? missing.map((text) => `"${text}" is missing`) : []),
        ...(ticks.some((box) => box.top > area.top + area.height + 4) ? [] : ["x has no ticks"]),
        ...(ticks.some((box) => box.left + box.width < area.left) ? [] : ["y has no ticks"]),
      ]).toEqual([]);
    });
    await fc.assert(property, { seed: SEED, numRuns: backend === "headless" ? RUNS : RUNS / 3, endOnFailure: true });
  });

  const plain = (curves, options = {}, width = 300, height = 200) => ({ width, height, curves, options }) as Scene;
  const count = ({ pixels }, [red, green, blue]) =>
    range(pixels.length / 4, (at) => 4 * at).filter(
      (at) => pixels[at] === red && pixels[at + 1] === green && pixels[at + 2] === blue,
    ).length;

  test.each([
    ["that share 5 places", 5, 0],
    ["that share 70 places", 70, 0],
    ["that share 5,000 places", 5000, 0],
    ["at places that do not match", 5, -0.4],
  ])("bars of two curves %s hide nothing of each other", async (_what, length, shift) => {
    const curve = (color, by) => ({ style: "bar", color, data: range(length, (n) => [n + by, 1]) });
    const { shot } = await drawn(backend, plain({ a: curve("red", 0), b: curve("blue", shift) }, { legend: false }));
    expect(count(shot, [255, 0, 0]) / count(shot, [0, 0, 255])).toBeCloseTo(1, 1);
  });

  test("a bar on a fixed end is as wide as the others", async () => {
    const bar = (color, at) => ({ style: "bar", color, data: [[at, 1]] });
    const { shot } = await drawn(
      backend,
      plain({ a: bar("red", 0), b: bar("blue", 2) }, { legend: false, x: { min: 0, max: 4 } }),
    );
    expect(count(shot, [255, 0, 0])).toBeGreaterThan(1000);
    expect(count(shot, [255, 0, 0])).toBe(count(shot, [0, 0, 255]));
  });

  test("the tracker finds a lone value among many gaps", async () => {
    const scene = plain({ a: { data: range(5000, (n) => (n === 2500 ? 3.25 : null)) } });
    const { card } = await drawn(backend, scene, ({ x }) => [x.toPixel(2500) + 4, 100]);
    expect(card.map(({ text }) => text)).toEqual(["2500", "a", "3.25"]);
  });

  test("a legend and a tracker that cannot name every curve count the rest", async () => {
    const scene = plain(Object.fromEntries(range(60, (n) => [`Sensor ${n}`, { data: [n, n] }])), {}, 200, 150);
    const { texts, card } = await drawn(backend, scene, ({ area }) => [area.x + 5, area.y + 5]);
    for (const boxes of [texts, card]) {
      const named = boxes.filter(({ text }) => text.startsWith("Sensor")).length;
      expect(boxes.map(({ text }) => text)).toContain(`+${60 - named} more`);
      expect(faultsOfTexts(boxes, scene)).toEqual([]);
    }
  });

  test("in a plot too low for its texts, the curve stays", async () => {
    const options = { title: "Load", x: { label: "Time" }, y: { label: "Share" } };
    const scene = plain({ a: { data: range(2, (n) => [n, n]) } }, options, 200, 30);
    const { texts, stage, shot } = await drawn(backend, scene);
    expect([...faultsOfTexts(texts, scene), ...faultsOfMarks(scene, stage, shot)]).toEqual([]);
  });
});
