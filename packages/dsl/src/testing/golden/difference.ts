import type { Rect, Size } from "@ruiby/kernel";
import type { Bitmap } from "./png.js";

const [SAME, CHANGED, MASKED] = [0, 1, 2];
const CHANGED_COLOR = [255, 0, 80, 255];
const MASKED_COLOR = [190, 215, 250, 255];

/** Where two pictures differ. They are laid over each other at their top left corners. */
export class Difference implements Size {
  readonly width: number;
  readonly height: number;
  /** How many pixels differ by more than is allowed. */
  count: number = 0;
  /** The largest difference in one channel among those. */
  largestDelta: number = 0;
  /** The box around them. */
  bounds: Rect = { x: 0, y: 0, width: 0, height: 0 };
  readonly #marks: Uint8Array;

  constructor(
    private readonly expected: Bitmap,
    actual: Bitmap,
    maxChannelDelta: number,
    masks: readonly Rect[],
  ) {
    this.width = Math.max(expected.width, actual.width);
    this.height = Math.max(expected.height, actual.height);
    this.#marks = new Uint8Array(this.width * this.height);
    const isOneSize = expected.width === actual.width && expected.height === actual.height;
    if (isOneSize && Buffer.compare(expected.pixels, actual.pixels) === 0) return;
    for (const mask of masks) this.#eachIn(mask, (index) => (this.#marks[index] = MASKED));
    this.#compare(actual, maxChannelDelta);
  }

  /** For each area, the differing pixels in it that no later area covers. */
  share(areas: readonly Rect[]): number[] {
    const left = this.#marks.slice();
    const claim = (area: Rect): number => {
      let count = 0;
      this.#eachIn(area, (index) => {
        if (left[index] === CHANGED) count++;
        left[index] = SAME;
      });
      return count;
    };
    return areas.toReversed().map(claim).reverse();
  }

  /** The expected picture, faded, with differing pixels in red and masks in blue. */
  picture(): Bitmap {
    const { width, height, expected } = this;
    const pixels = new Uint8Array(width * height * 4).fill(255);
    this.#eachIn({ x: 0, y: 0, width, height }, (index, x, y) => {
      const mark = this.#marks[index];
      if (mark !== SAME) return pixels.set(mark === CHANGED ? CHANGED_COLOR : MASKED_COLOR, index * 4);
      const from = (y * expected.width + x) * 4;
      const [r = 255, g = 255, b = 255, a = 0] = expected.pixels.subarray(from, from + 4);
      const darkness = (255 - (0.3 * r + 0.59 * g + 0.11 * b)) * (a / 255);
      pixels.fill(255 - darkness / 4, index * 4, index * 4 + 3);
    });
    return { width, height, pixels };
  }

  #compare(actual: Bitmap, maxChannelDelta: number): void {
    const { expected } = this;
    const [sharedWidth, sharedHeight] = [
      Math.min(expected.width, actual.width),
      Math.min(expected.height, actual.height),
    ];
    let [left, top, right, bottom] = [Infinity, Infinity, 0, 0];
    this.#eachIn({ x: 0, y: 0, width: this.width, height: this.height }, (index, x, y) => {
      if (this.#marks[index] === MASKED) return;
      if (x < sharedWidth && y < sharedHeight) {
        const delta = pixelDelta(
          expected.pixels,
          (y * expected.width + x) * 4,
          actual.pixels,
          (y * actual.width + x) * 4,
        );
        if (delta <= maxChannelDelta) return;
        this.largestDelta = Math.max(this.largestDelta, delta);
      }
      this.#marks[index] = CHANGED;
      this.count++;
      left = Math.min(left, x);
      top = Math.min(top, y);
      right = Math.max(right, x + 1);
      bottom = y + 1;
    });
    if (this.count > 0) this.bounds = { x: left, y: top, width: right - left, height: bottom - top };
  }

  #eachIn(area: Rect, visit: (index: number, x: number, y: number) => unknown): void {
    const right = Math.min(this.width, Math.ceil(area.x + area.width));
    const bottom = Math.min(this.height, Math.ceil(area.y + area.height));
    for (let y = Math.max(0, Math.floor(area.y)); y < bottom; y++) {
      for (let x = Math.max(0, Math.floor(area.x)); x < right; x++) visit(y * this.width + x, x, y);
    }
  }
}

function pixelDelta(a: Uint8Array, atA: number, b: Uint8Array, atB: number): number {
  // Optimisers rewrite the colour of pixels that cannot be seen.
  if (a[atA + 3] === 0 && b[atB + 3] === 0) return 0;
  let delta = 0;
  for (let channel = 0; channel < 4; channel++)
    delta = Math.max(delta, Math.abs(a[atA + channel]! - b[atB + channel]!));
  return delta;
}
