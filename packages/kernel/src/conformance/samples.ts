import assert from "node:assert/strict";
import type { Picture } from "../backend/contract.js";
import type { ImageSource } from "../values/image.js";
import type { Kind } from "../widgets/catalog.js";
import type { Stage } from "./stage.js";

/** Texts that a backend might mistake for markup, a mnemonic or a format. */
export const AWKWARD_TEXTS: readonly string[] = [
  "a < b & c_d",
  "<b>_x_</b> %s #1",
  "",
  "é 漢字 😀",
  "שלום",
  "x".repeat(100_000),
];

type Rgb = readonly [red: number, green: number, blue: number];

export const RED: Rgb = [255, 0, 0];
export const BLUE: Rgb = [0, 0, 255];

/** A filled rectangle. */
export function swatch(width: number, height: number, fill: string): ImageSource {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">`;
  const rect = `<rect width="${width}" height="${height}" fill="${fill}"/>`;
  return { name: `${fill} swatch`, format: "svg", bytes: Buffer.from(`${svg}${rect}</svg>`) };
}

export function pixelAt({ pixels, width }: Picture, x: number, y: number): number[] {
  return [...pixels.subarray((y * width + x) * 4, (y * width + x) * 4 + 3)];
}

const isNear = (pixel: readonly number[], color: Rgb, by: number): boolean =>
  color.every((level, channel) => Math.abs(pixel[channel]! - level) <= by);

export function assertPixel(picture: Picture, x: number, y: number, color: Rgb): void {
  const pixel = pixelAt(picture, x, y);
  assert.ok(isNear(pixel, color, 8), `The pixel at (${x}, ${y}) is ${pixel.join()}, not ${color.join()}.`);
}

/** How many pixels have about this colour. */
export function countPixels(picture: Picture, color: Rgb): number {
  let count = 0;
  for (let y = 0; y < picture.height; y++) {
    for (let x = 0; x < picture.width; x++) if (isNear(pixelAt(picture, x, y), color, 60)) count++;
  }
  return count;
}

export function assertNear(actual: unknown, expected: number, by: number): void {
  assert.ok(
    typeof actual === "number" && Math.abs(actual - expected) <= by,
    `${String(actual)} is not ${expected} ± ${by}.`,
  );
}

/** The case that a kind shows any text as it was given. */
export function showsTextAsGiven(kind: Kind, property: string = "text"): (stage: Stage) => Promise<void> {
  return async (stage) => {
    const widget = stage.add(kind, { [property]: "first" });
    await stage.shows(widget, { text: "first" });
    for (const text of AWKWARD_TEXTS) {
      stage.set(widget, { [property]: text });
      await stage.shows(widget, { text });
    }
    await stage.reported(widget);
  };
}

/** The case that a kind with the property `wrap` follows it, also after its text was empty. */
export function wrapsItsText(kind: "toggle" | "switchButton"): (stage: Stage) => Promise<void> {
  return async (stage) => {
    const text = "Seven long words that cannot fit into one line of this narrow window at all ";
    const widget = stage.add(kind, { text: "Short", wrap: true });
    const { height } = await stage.boundsOf(widget);
    for (const next of ["", text]) {
      stage.set(widget, { text: next });
      await stage.shows(widget, { text: next });
    }
    assert.ok((await stage.boundsOf(widget)).height > height);
    stage.set(widget, { wrap: false });
    assert.equal((await stage.boundsOf(widget)).height, height);
  };
}
