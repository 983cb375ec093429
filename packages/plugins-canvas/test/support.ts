import { canvas } from "@ruiby/dsl";
import { mount } from "@ruiby/dsl/testing";
import { onTestFinished } from "vitest";

/** Mounts for the length of the running test. */
export async function running(options, build) {
  const ui = await mount(options, build);
  onTestFinished(() => ui.close());
  return ui;
}

/** A picture of what `draw` draws on white. */
export async function pictureOf(draw, options = {}) {
  const ui = await mount({ width: 240, height: 160, ...options }, () =>
    canvas(240, 160, { draw, bg: "white", fg: "black" }),
  );
  try {
    return await ui.screenshot();
  } finally {
    await ui.close();
  }
}

export const pixelAt = ({ pixels, width }, x, y) => [...pixels.subarray((y * width + x) * 4, (y * width + x) * 4 + 3)];

/** The share of pixels whose channels are all within 16 levels in both pictures. */
export function agreement(a, b) {
  let close = 0;
  for (let at = 0; at < a.pixels.length; at += 4) {
    if ([0, 1, 2, 3].every((channel) => Math.abs(a.pixels[at + channel] - b.pixels[at + channel]) <= 16)) close++;
  }
  return close / (a.pixels.length / 4);
}
