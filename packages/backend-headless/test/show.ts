import "@ruiby/dsl/vitest";
import { mount } from "@ruiby/dsl/testing";
import { onTestFinished, vi } from "vitest";

/** Mounts a window until the test ends. Its warnings go to `ui.warnings` alone. */
export async function show(build, options = {}) {
  const printing = vi.spyOn(console, "warn").mockImplementation(() => {});
  const ui = await mount({ width: 240, height: 120, ...options }, build);
  onTestFinished(() => ui.close().finally(() => printing.mockRestore()));
  return ui;
}

/** The bytes of a window, as text that is quick to compare. */
export async function pixelsOf(build, options = {}) {
  return Buffer.from((await (await show(build, options)).screenshot()).pixels).toString("base64");
}

export function colorAt({ width, pixels }, x, y) {
  const start = (y * width + x) * 4;
  return `#${Buffer.from(pixels.subarray(start, start + 3)).toString("hex")}`;
}

/** Sends one raw step of input, for states that the driver's whole actions pass through. */
export async function send(ui, input) {
  await (await ui.app.backend.probe()).send(ui.app.mainWindow.peer, input);
  await ui.settle();
}
