// A plot that a worker thread feeds: two weather models that start a hair apart, and then part ways.
import { DynVar, app, buttoni, flowi, labeli, plot, progress, thread } from "@ruiby/dsl";

const done = new DynVar(0);

await app({ title: "Butterfly effect", width: 640, height: 340 }, () => {
  const curves = { "x₀ = 1": { width: 1.5 }, "x₀ = 1.001": { width: 1.5 } };
  const chart = plot(400, 240, curves, {
    title: "Lorenz system",
    x: { min: 0, max: 40, label: "Time" },
    y: { min: -20, max: 20 },
  });
  const names = Object.keys(curves);

  function run(): void {
    done.value = 0;
    for (const name of names) chart.setData(name, []);
    const add = (model: number, points: [number, number][]): void =>
      points.forEach((point) => chart.addData(names[model]!, point));
    thread(new URL("./workers/lorenz.js", import.meta.url), { vars: { done }, calls: { add }, data: [1, 1.001] });
  }

  flowi(() => {
    progress(done);
    labeli(
      done.map((share) => `${Math.round(share * 100)}%`),
      { width: 44 },
    );
    buttoni("Again", { enabled: done.map((share) => share === 1) }, run);
  });
  run();
});
