import { matchingLook } from "@ruiby/backend-gtk";
import { PNG } from "pngjs";
import { expect, test } from "vitest";
import { hasGtk, hasWeb } from "../../../test/support/backends.js";
import { fontFiles } from "../../../test/support/fonts.js";
import { compare, render } from "../src/compare.js";
import { describeMatch, describeTotal, shareWithin, sideBySide } from "../src/report.js";
import { GTK, WEB, rivalNamed } from "../src/rivals.js";
import { exampleScenes, galleryScenes, randomScenes } from "../src/scenes.js";

const SIZE = { width: 720, height: 520 };
const at = (x, width = 10) => ({ name: "label", bounds: { x, y: 0, width, height: 10 } });
const hidden = { name: "label" };

test("a widget is off when it is over 2 px away, or shows on one backend alone", () => {
  const matches = compare([at(0), at(0), at(0), at(0), hidden], [at(2), at(0, 13), hidden, at(0), hidden, at(0)]);
  expect(matches.map(({ distance }) => distance)).toEqual([2, 3, Infinity, 0, Infinity]);
  expect(describeTotal("all", matches, GTK)).toMatch(/5 widgets, 40.0% within 2 px, 20.0% exact/);
  expect(describeMatch(matches[2], GTK)).toBe("label: GTK 10×10 at 0,0; headless hidden");
});

test("on web, a widget is off when it is over 4 px away", () => {
  const matches = compare([at(0), at(0)], [at(4), at(5)]);
  expect(describeTotal("all", matches, WEB)).toMatch(/2 widgets, 50.0% within 4 px, 0.0% exact/);
  expect(describeMatch(matches[1], WEB)).toBe("label: web 10×10 at 0,0; headless 10×10 at 5,0");
});

test("a backend that cannot be compared is refused, with the names of those that can", () => {
  expect(() => rivalNamed("headless")).toThrow('can be compared with "gtk" or "web"');
});

test("pictures of unequal size go side by side", () => {
  const plain = (width, height, level) => ({ width, height, pixels: new Uint8Array(width * height * 4).fill(level) });
  const { width, height, data } = PNG.sync.read(sideBySide(plain(2, 1, 255), plain(3, 2, 200)));
  expect([width, height, data[0], data.at(-1)]).toEqual([17, 2, 255, 200]);
});

test("one seed always gives one layout, and the next seed another", async () => {
  const [first, second] = randomScenes(7, 2);
  const { widgets } = await render(first, SIZE);
  expect((await render(first, SIZE)).widgets).toEqual(widgets);
  expect((await render(second, SIZE)).widgets).not.toEqual(widgets);
});

test("the examples are found", () => {
  expect(exampleScenes().map(({ name }) => name)).toEqual(expect.arrayContaining(["hello", "calculator", "crud"]));
});

const CANTARELL = () => ({ font: "Cantarell 11", fonts: fontFiles("Cantarell") });

test.runIf(hasGtk).each([
  ["the gallery", galleryScenes().slice(0, 4), () => ({})],
  ["random layouts", randomScenes(1, 10), () => ({})],
  ["random layouts from right to left", randomScenes(1, 5), () => ({ direction: "rtl" })],
  ["the gallery in Cantarell", galleryScenes().slice(0, 2), CANTARELL],
])("in a sample of %s, the matching look has every widget where GTK puts it", async (_, scenes, appearance) => {
  const options = { ...SIZE, look: matchingLook(), ...appearance() };
  const matches = [];
  for (const scene of scenes) {
    const gtk = await render(scene, { ...options, backend: "gtk" });
    matches.push(...compare(gtk.widgets, (await render(scene, options)).widgets));
  }
  expect(shareWithin(matches, GTK.tolerance)).toBe(1);
});

test.runIf(hasWeb)(
  "on web, at least 90% of the gallery's widgets are within 4 px of headless",
  async () => {
    const options = { ...SIZE, look: WEB.look() };
    const matches = [];
    for (const scene of galleryScenes()) {
      const web = await render(scene, { ...options, backend: "web" });
      matches.push(...compare(web.widgets, (await render(scene, options)).widgets));
    }
    const off = matches.filter(({ distance }) => distance > 4).map((match) => describeMatch(match, WEB));
    expect(shareWithin(matches, 4), off.join("\n")).toBeGreaterThanOrEqual(0.9);
  },
  180_000,
);
