import {
  DynVar,
  appendTo,
  button,
  checkButton,
  clear,
  clearAppendTo,
  each,
  entry,
  flowi,
  islider,
  label,
  labeli,
  list,
  plot,
  scrolled,
  stack,
} from "@ruiby/dsl";
import { mount } from "@ruiby/dsl/testing";
import { listItems, median, report, settledMemory } from "../shared.js";
import { wave } from "./scenes.js";

async function show(build, backend = "headless") {
  let handle;
  const ui = await mount({ backend }, () => (handle = build()));
  return [ui, handle];
}

async function timeRounds(count, work) {
  const times = [];
  for (let round = 0; round < count; round++) {
    const start = performance.now();
    await work(round);
    times.push(performance.now() - start);
  }
  return median(times);
}

const WORK = {
  async widgets(count) {
    const [ui, column] = await show(() => scrolled(0, 0, () => {}));
    const cycle = async (widgets) => {
      let last;
      appendTo(column, () => {
        for (let row = 0; row < widgets / 4; row++)
          last = flowi(() => [labeli(`Row ${row}`), entry("Value"), button("Go")]);
      });
      await ui.settle();
      if (ui.read(last).bounds.y < widgets) throw new Error("The rows were not laid out.");
      clear(column);
      await ui.settle();
    };
    // Otherwise the smaller count would pay most for the compiler's warming up, and flatter the ratio.
    await timeRounds(3, () => cycle(5000));
    report(await timeRounds(3, () => cycle(Number(count))));
  },

  async scroll(count) {
    const [ui, view] = await show(() => list("", { data: listItems(Number(count)) }));
    report(await timeRounds(31, () => ui.scroll(view, 3).then(() => ui.screenshot())));
  },

  async plot(count) {
    const [ui, chart] = await show(() => plot(0, 0, { wave: { data: wave(Number(count)) } }));
    report(await timeRounds(15, () => (chart.redraw(), ui.screenshot())));
  },

  async replot(count) {
    const [ui, chart] = await show(() => plot(0, 0, { wave: { data: [] } }));
    const rising = Float64Array.from(wave(Number(count)));
    const curves = [rising, rising.map((y) => -y)];
    report(await timeRounds(15, (round) => (chart.setData("wave", curves[round % 2]), ui.screenshot())));
  },

  async each() {
    const items = new DynVar(Array.from({ length: 1000 }, (_, id) => ({ id, text: `Item ${id}` })));
    const [ui] = await show(() => scrolled(0, 0, () => each(items, "id", (item) => labeli(item.text))));
    const before = ui.getAllByRole("label");
    items.value = items.value.with(500, { id: 500, text: "Changed" });
    await ui.settle();
    ui.getByText("Changed");
    report(ui.getAllByRole("label").filter((row, at) => row !== before[at]).length);
  },

  async soak(backend) {
    const [text, level] = [new DynVar("Text"), new DynVar(1)];
    const [ui, holder] = await show(() => stack(() => {}), backend);
    let halfWay;
    for (let round = 1; round <= 10_000; round++) {
      clearAppendTo(holder, () => {
        const shown = label(text, { bg: "gold" });
        flowi(() => [entry(text), islider(level), checkButton("On", true), button("Go", () => (shown.text = "Gone"))]);
      });
      ui.app.flush();
      if (round % 20 === 0) await ui.settle();
      if (round % 100 === 0) gc();
      if (round === 5000) halfWay = await settledMemory();
    }
    report(await settledMemory(), halfWay);
  },
};

await WORK[process.argv[2]](process.argv[3]);
