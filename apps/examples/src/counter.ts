// The first task of the 7GUIs benchmark.
import { DynVar, app, button, flow, label } from "@ruiby/dsl";

const count = new DynVar(0);

await app({ title: "Counter", width: 240 }, () => {
  flow(() => {
    label(count, { font: "bold 14" });
    button("Count", () => count.value++);
  });
});
