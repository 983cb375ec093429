import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { FileStock, app, stockPlugin, stockVar } from "@ruiby/dsl";
import { WRITES, median, report, sleep } from "../shared.js";

const folder = mkdtempSync(join(tmpdir(), "ruiby-bench-"));
process.on("exit", () => rmSync(folder, { recursive: true }));

const WORK = {
  async burst() {
    const store = new FileStock(join(folder, "stock.json"));
    await app({ backend: "headless", plugins: [stockPlugin(store)] }, () => {
      const count = stockVar("count", 0);
      for (let write = 1; write <= WRITES; write++) count.value = write;
      void sleep(1200);
    });
    if (new FileStock(store.file).get("count") !== WRITES) throw new Error("The last write was not saved.");
    report(store.saves);
  },

  keys(count) {
    const cycle = (keys, name) => {
      const full = new FileStock(join(folder, name));
      for (let key = 0; key < keys; key++) full.put(`key ${key}`, key % 2 ? key : `text ${key}`);
      full.save();
      const start = performance.now();
      const store = new FileStock(full.file);
      store.put("key 1", store.get("key 1") + 1);
      store.save();
      return performance.now() - start;
    };
    cycle(10_000, "warm.json");
    report(median([1, 2, 3].map((round) => cycle(Number(count), `${round}.json`))));
  },
};

await WORK[process.argv[2]](process.argv[3]);
