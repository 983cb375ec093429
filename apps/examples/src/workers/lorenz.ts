import { setTimeout as sleep } from "node:timers/promises";
import { gui } from "@ruiby/dsl/thread";

const [BATCHES, POINTS, DT] = [100, 400, 0.001];
const models = (gui.data as number[]).map((x) => ({ x, y: 1, z: 20 }));

for (let batch = 0; batch < BATCHES; batch++) {
  for (const [index, model] of models.entries()) {
    const points = Array.from({ length: POINTS }, (_, step) => {
      const { x, y, z } = model;
      model.x += 10 * (y - x) * DT;
      model.y += (x * (28 - z) - y) * DT;
      model.z += (x * y - (8 / 3) * z) * DT;
      return [(batch * POINTS + step) * DT, x];
    });
    await gui.call("add", index, points);
  }
  gui.vars.done.value = (batch + 1) / BATCHES;
  // Only so that the curves can be watched as they grow.
  await sleep(15);
}
