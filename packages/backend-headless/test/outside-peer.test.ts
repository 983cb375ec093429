import { addWidget, definePlugin, prop } from "@ruiby/kernel";
import { expect, test } from "vitest";
import { headlessPeer } from "../src/index.js";
import { colorAt, show } from "./show.js";

const primitive = { kind: "pad", props: { side: prop.pixels(20) }, events: {}, describe: () => ({ role: "img" }) };

async function showPad(parts) {
  let pad;
  const headless = headlessPeer(() => {
    let side = 0;
    return {
      set: { side: (value) => (side = value) },
      size: () => ({ width: side, height: side }),
      paint() {},
      ...parts,
    };
  });
  const plugins = [definePlugin({ name: "pad", primitives: [{ primitive, peers: { headless } }] })];
  const ui = await show(() => void (pad = addWidget(primitive, { options: { halign: "start" }, expand: false })), {
    plugins,
  });
  return { ui, pad };
}

test("a plugin's peer is measured again after a setter, and paints only inside its room", async () => {
  const { ui, pad } = await showPad({
    paint(painter) {
      painter.rect(-50, -50, 500, 500);
      painter.fill({ r: 255, g: 0, b: 0, a: 1 });
    },
  });
  pad.set("side", 30);
  const shot = await ui.screenshot();
  expect([colorAt(shot, 7, 7), colorAt(shot, 37, 37), colorAt(shot, 38, 38)]).toEqual([
    "#f6f5f4",
    "#ff0000",
    "#f6f5f4",
  ]);
});

test("a plugin's peer gets the pointer in its own coordinates, keys, and its end", async () => {
  const heard = [];
  const { ui, pad } = await showPad({
    pointer: (phase, { x, y }) => heard.push(`${phase} ${x},${y}`),
    key: ({ key }) => heard.push(key) > 0,
    destroy: () => heard.push("end"),
  });
  await ui.drag(pad.handle, [2, 3], [3, 3]);
  await ui.press("Home");
  pad.destroy();
  await ui.settle();
  expect(heard).toEqual(["press 2,3", "drag 3,3", "release 3,3", "Home", "end"]);
});
