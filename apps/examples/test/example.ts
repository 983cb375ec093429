import "@ruiby/dsl/vitest";
import { launch } from "@ruiby/dsl/testing";
import { expect, onTestFinished, test } from "vitest";
import { backends } from "../../../test/support/backends.js";

/** Runs one test of an example on each backend. On headless, the state that it ends in is the example's golden. */
export function testExample(name, does, drive, options = {}) {
  test.each(backends)(`${name} ${does} (%s)`, async (backend) => {
    // A module runs once for each address, so the query gives each backend a fresh program.
    const ui = await launch(() => import(/* @vite-ignore */ `../src/${name}.ts?${backend}`), { backend, ...options });
    onTestFinished(() => ui.close());
    await drive(ui);
    if (backend === "headless") await expect(ui).toMatchGolden(name);
  });
}
