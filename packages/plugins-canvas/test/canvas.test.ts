import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createBackend } from "@ruiby/backend-headless";
import { DynVar, canvas, frame, labeli, remove } from "@ruiby/dsl";
import { mountBare } from "@ruiby/kernel/testing";
import { canvasPlugin } from "@ruiby/plugins-canvas";
import { PNG } from "pngjs";
import { describe, expect, test } from "vitest";
import { backends } from "../../../test/support/backends.js";
import { scratchFolder } from "../../../test/support/scratch.js";
import { pixelAt, running } from "./support.js";

const cover = (g, fill) => g.drawRectangle(0, 0, g.width, g.height, { fill });

describe.each(backends)("on %s", (backend) => {
  async function framed(options, more = {}) {
    let cv;
    const ui = await running({ backend, width: 300, height: 260, ...more }, () => {
      labeli("Above", { id: "above" });
      frame("Frame", { margins: [11, 17] }, () => (cv = canvas(100, 100, { margins: 5, ...options })));
    });
    return { ui, cv };
  }

  function recorder(...names) {
    const events = [];
    return {
      events,
      handlers: Object.fromEntries(names.map((name) => [name, (event) => events.push({ name, ...event })])),
    };
  }

  test("a click at (30, 70) inside a frame with margins arrives as (30, 70)", async () => {
    const { events, handlers } = recorder("press", "release");
    const { ui, cv } = await framed(handlers);
    await ui.click(cv, { x: 30, y: 70, button: "right" });
    expect(events).toMatchObject(["press", "release"].map((name) => ({ name, x: 30, y: 70, button: 3 })));
  });

  test("a drag is followed beyond the edge, and the wheel and keys arrive", async () => {
    const { events, handlers } = recorder("motion", "release", "wheel", "key");
    const { ui, cv } = await framed(handlers);
    await ui.drag(cv, [10, 10], [-10, 50]);
    expect(events.slice(-2)).toMatchObject([
      { name: "motion", x: -10, y: 50, button: 1 },
      { name: "release", x: -10, y: 50 },
    ]);
    await ui.scroll(cv, 1);
    expect(events.at(-1)).toMatchObject({ name: "wheel", dy: 1 });
    await ui.press("Control+ArrowLeft");
    expect(events.at(-1)).toMatchObject({ name: "key", key: "ArrowLeft", control: true });
  });

  test("a new size is reported and drawn", async () => {
    let [reported, drawn] = [];
    const { ui, cv } = await framed({
      resize: (size) => (reported = size),
      draw: ({ width, height }) => (drawn = { width, height }),
    });
    const before = reported;
    await ui.resize(340, 300);
    const { width, height } = ui.read(cv).bounds;
    expect([reported, drawn, width - before.width]).toEqual([{ width, height }, { width, height }, 40]);
  });

  test("many changes are one frame, and no change is none", async () => {
    const [shown, unread] = [new DynVar(0), new DynVar(0)];
    const frames = [];
    const { ui, cv } = await framed({ draw: () => frames.push(shown.value) });
    frames.length = 0;
    for (let n = 1; n <= 1000; n++) {
      shown.value = n;
      cv.redraw();
    }
    await ui.settle();
    unread.value++;
    ui.getById("above").text = "Other";
    await ui.advance(1000);
    expect(frames).toEqual([1000]);
    remove(cv);
    shown.value++;
    await ui.settle();
    expect(frames).toEqual([1000]);
  });

  test("a draw function that throws is reported once, leaves nothing behind, and can recover", async () => {
    const [tick, errors] = [new DynVar(0), []];
    const fail = () => {
      throw new Error(`frame ${tick.value}`);
    };
    const draw = (g) => {
      const nested = () => g.scale(3, () => g.clip(0, 0, 1, 1, () => g.opacity(0.5, fail)));
      if (tick.value < 3) nested();
      expect(nested).toThrow();
      g.drawRectangle(20, 20, 10, 10, { fill: "red" });
    };
    const { ui, cv } = await framed({ draw, bg: "white" }, { onError: (error) => errors.push(error.message) });
    while (tick.value < 3) {
      tick.value++;
      await ui.settle();
    }
    const shot = await ui.screenshot(cv);
    expect([errors, pixelAt(shot, 25, 25), pixelAt(shot, 31, 25)]).toEqual([["frame 0"], [255, 0, 0], [255, 255, 255]]);
  });

  test("it saves itself as a PNG file, with its latest change", async () => {
    const [color, file] = [new DynVar("red"), join(scratchFolder(), "canvas.png")];
    const { ui, cv } = await framed({ draw: (g) => cover(g, color.value) });
    color.value = "blue";
    await cv.savePng(file);
    const { width, height, data } = PNG.sync.read(readFileSync(file));
    expect(ui.read(cv).bounds).toMatchObject({ width, height });
    expect([...data.subarray(0, 4), ...data.subarray(-4)]).toEqual([0, 0, 255, 255, 0, 0, 255, 255]);
    await expect(cv.savePng(join(file, "no.png"))).rejects.toThrow("savePng(): cannot write");
    await expect(cv.options({ visible: false }).savePng(file)).rejects.toThrow("not visible");
  });

  test("a missing or broken image is a placeholder and a warning, until the file is mended", async () => {
    const file = join(scratchFolder(), "late.png");
    const { ui, cv } = await framed({ draw: (g) => g.drawImage(0, 0, file) });
    writeFileSync(file, Buffer.from("\x89PNG broken", "latin1"));
    cv.redraw();
    await ui.settle();
    expect(ui.warnings).toEqual([
      expect.stringContaining(`Cannot read the image "${file}"`),
      expect.stringContaining("damaged"),
    ]);
    copyFileSync(new URL("fixtures/tiles.png", import.meta.url), file);
    cv.redraw();
    expect(pixelAt(await ui.screenshot(cv), 5, 5)).toEqual([47, 111, 222]);
  });
});

test("it works on the bare kernel, with its plugin alone", async () => {
  const ui = await mountBare({ backend: createBackend, plugins: [canvasPlugin], width: 20, height: 20 }, () =>
    canvas(20, 20, (g) => cover(g, "lime")),
  );
  expect([pixelAt(await ui.screenshot(), 5, 5), [...ui.app.plugins.words.keys()]]).toEqual([
    [0, 255, 0],
    ["canvas", "plot"],
  ]);
  await ui.close();
});

test.each([
  [() => canvas(100, 20_000), 'canvas(): bad "height"'],
  [() => canvas(10, 10, { drow() {} }), 'Did you mean "draw"?'],
  [() => canvas(10, 10, { press: 3 }), 'canvas(): bad "press": 3 is not a function'],
])("misuse %# is refused", async (build, message) => {
  await expect(running({}, build)).rejects.toThrow(message);
});
