import { mount } from "@ruiby/dsl/testing";
import { median, report, settledMemory } from "../shared.js";
import { form } from "./scenes.js";

async function capture(round, read = (picture) => picture.png()) {
  const start = performance.now();
  const ui = await mount({ backend: "headless", width: 800, height: 600 }, () => form(round));
  read(await ui.screenshot());
  await ui.close();
  return performance.now() - start;
}

const WORK = {
  async cold() {
    await capture(0);
    report(0);
  },

  async warm() {
    const times = [];
    for (let round = 0; round < 30; round++) times.push(await capture(round));
    report(median(times.slice(10)));
  },

  async mounts() {
    // What the allocator keeps wanders by a fifth, so one sample of each half would say little.
    const halves = [[], []];
    for (let round = 1; round <= 2000; round++) {
      await capture(round, (picture) => picture.pixels);
      if (round % 50 === 0) halves[round > 1000 ? 1 : 0].push(await settledMemory());
    }
    report(Math.max(...halves[1]), Math.max(...halves[0]));
  },
};

await WORK[process.argv[2]]();
