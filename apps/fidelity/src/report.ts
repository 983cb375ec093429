import type { Picture, Rect } from "@ruiby/kernel";
import { PNG } from "pngjs";
import type { Match } from "./compare.js";
import type { Rival } from "./rivals.js";

const GAP = 12;

/** The share of the widgets that are at most `distance` px off. It is 0 when there are none. */
export function shareWithin(matches: readonly Match[], distance: number): number {
  return matches.filter((match) => match.distance <= distance).length / Math.max(1, matches.length);
}

export function describeMatch({ name, real, headless }: Match, { title }: Rival): string {
  const place = (rect?: Rect): string => (rect ? `${rect.width}×${rect.height} at ${rect.x},${rect.y}` : "hidden");
  return `${name}: ${title} ${place(real)}; headless ${place(headless)}`;
}

export function describeTotal(title: string, matches: readonly Match[], { tolerance }: Rival): string {
  // Rounded down, so that 100% means all.
  const percent = (distance: number): string => (Math.floor(shareWithin(matches, distance) * 1000) / 10).toFixed(1);
  const count = `${String(matches.length).padStart(6)} widgets`;
  return `${title.padEnd(9)}${count}, ${percent(tolerance)}% within ${tolerance} px, ${percent(0)}% exact`;
}

/** Two pictures in one PNG, on grey. */
export function sideBySide(left: Picture, right: Picture): Buffer {
  const sheet = new PNG({ width: left.width + GAP + right.width, height: Math.max(left.height, right.height) });
  sheet.data.fill(Buffer.from([128, 128, 128, 255]));
  for (const [{ width, height, pixels }, x] of [
    [left, 0],
    [right, left.width + GAP],
  ] as const) {
    for (let y = 0; y < height; y++) {
      sheet.data.set(pixels.subarray(y * width * 4, (y + 1) * width * 4), (y * sheet.width + x) * 4);
    }
  }
  return PNG.sync.write(sheet, { filterType: 2 });
}
