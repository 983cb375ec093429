import { nativeOf } from "@ruiby/backend-gtk";
import { DynVar, app, appendTo, buttoni, canvas, label, list, plot, scrolled, thread } from "@ruiby/dsl";
import { CIRCLES, ROWS, WRITES, listItems, report, sleep, timeFrames, timeToFrame } from "../shared.js";
import { editRow, wave } from "./scenes.js";

// Each builds its widgets, and gives the function that measures.
const WORK = {
  rows() {
    const column = scrolled(0, 0, () => {});
    const build = () => {
      for (let row = 0; row < ROWS; row++) editRow(row);
    };
    return () => timeToFrame(nativeOf(column), () => appendTo(column, build));
  },

  writes(earlier) {
    const text = new DynVar("");
    const shown = label(text);
    const texts = listItems(WRITES);
    const write = (some) => {
      for (const next of some) text.value = next;
    };
    if (earlier) write(listItems(earlier).reverse());
    return () => timeToFrame(nativeOf(shown), () => write(texts));
  },

  list() {
    const [items, view] = [listItems(), list()];
    return () => timeToFrame(nativeOf(view), () => view.setData(items));
  },

  scroll(count) {
    const view = list("", { data: listItems(count) });
    return () => {
      const scroller = nativeOf(view).getVadjustment();
      return timeFrames(nativeOf(view), 31, (frame) => scroller.setValue(scroller.getUpper() / 2 + frame * 300));
    };
  },

  circles() {
    const area = canvas(0, 0, {
      draw(g) {
        for (const { x, y, fill } of CIRCLES) g.drawCircle(x, y, 4, { fill });
      },
    });
    return () => timeFrames(nativeOf(area), 9, () => area.redraw());
  },

  plot(count) {
    const chart = plot(0, 0, { wave: { data: wave(count) } });
    return () => timeFrames(nativeOf(chart), 15, () => chart.redraw());
  },

  idle() {
    label("Hello");
    buttoni("Go");
    return async () => {
      await sleep(1500);
      const [start, before] = [performance.now(), process.cpuUsage()];
      await sleep(3000);
      const { user, system } = process.cpuUsage(before);
      return (user + system) / 10 / (performance.now() - start);
    };
  },

  flood() {
    const count = new DynVar(0);
    label(count);
    return async () => {
      await sleep(300);
      const delays = [];
      let done = false;
      void thread(new URL("./flood.js", import.meta.url), { vars: { count } }).done.then(() => (done = true));
      while (!done) {
        const due = performance.now() + 1;
        await sleep(1);
        delays.push(performance.now() - due);
      }
      if (count.value !== 1_000_000) throw new Error(`The last write seen was ${count.value}.`);
      return delays.sort((a, b) => a - b)[Math.floor(delays.length * 0.99)];
    };
  },
};

await app({ title: "Bench", width: 800, height: 600, padding: 0 }, () => {
  const measure = WORK[process.argv[2]](Number(process.argv[3]));
  setTimeout(async () => report(await measure()), 0);
});
