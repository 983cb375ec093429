import { mount } from "@ruiby/dsl/testing";
import { median, report, settledMemory } from "../shared.js";
import { form } from "./scenes.js";

async function capture(round, encodes = true) {
  const start = performance.now();
  const ui = await mount({ backend: "headless", width: 800, height: 600 }, () => form(round));
  const picture = await ui.screenshot();
  if (encodes) picture.png();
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
    let halfWay;
    for (let round = 1; round <= 2000; round++) {
      await capture(round, false);
      if (round === 1000) halfWay = await settledMemory();
    }
    report(await settledMemory(), halfWay);
  },
};

await WORK[process.argv[2]]();
