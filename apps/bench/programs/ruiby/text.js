import { DynVar, textArea } from "@ruiby/dsl";
import { mount } from "@ruiby/dsl/testing";
import { cpuTime, median, report, settledMemory } from "../shared.js";

const [work, backend, size] = process.argv.slice(2);

const lineOf = (number) => `${number} The quick brown fox jumps over the lazy dog, again and again.\n`;
const textOf = (megabytes) => Array.from({ length: megabytes * 15_000 }, (_, number) => lineOf(number)).join("");

async function show(first, options) {
  const text = new DynVar(first);
  let area;
  const ui = await mount({ backend, width: 600, height: 400 }, () => (area = textArea(text, options)));
  return { ui, area, text };
}

async function appendLines(count) {
  const { ui, area, text } = await show("", { follow: true });
  const time = await cpuTime(async () => {
    for (let number = 0; number < count; number++) {
      text.value += lineOf(number);
      await (number % 100 === 99 ? ui.settle() : new Promise(setImmediate));
    }
    await ui.screenshot();
  });
  if (ui.read(area).value !== text.value) throw new Error("Not all of the lines are shown.");
  await ui.close();
  return time;
}

const STYLES = [{ fg: "gray" }, { fg: "blue", italic: true }, { fg: "red", bold: true }, { bg: "gold" }];

async function openLog() {
  const { ui, area, text } = await show("", { follow: true, editable: false, maxLines: 5000 });
  let count = 0;
  async function add(lines) {
    for (const last = count + lines; count < last; count++) {
      area.append(lineOf(count), STYLES[count % STYLES.length]);
      if (count % 100 === 99) await ui.settle();
    }
    await ui.screenshot();
    const kept = Array.from({ length: 5000 }, (_, at) => lineOf(count - 5000 + at)).join("");
    if (ui.read(area).value !== kept || text.value !== kept) throw new Error("The last lines are not what shows.");
  }
  return { ui, add };
}

const WORK = {
  async styled(count) {
    // Otherwise the smaller count would pay most for the compiler's warming up, and flatter the ratio.
    const first = await openLog();
    await first.add(6000);
    await first.ui.close();
    const { add } = await openLog();
    report(await cpuTime(() => add(count)));
  },

  async styledMemory(count) {
    const { add } = await openLog();
    await add(count / 2);
    const halfWay = await settledMemory();
    await add(count / 2);
    report(await settledMemory(), halfWay);
  },

  async append(count) {
    // Otherwise the smaller count would pay most for the compiler's warming up, and flatter the ratio.
    await appendLines(1000);
    report(await appendLines(count));
  },

  async key(megabytes) {
    const { ui, area, text } = await show(textOf(megabytes));
    // GTK measures a new text in the background, which is no part of a key press.
    while ((await cpuTime(() => new Promise((resolve) => setTimeout(resolve, 300)))) > 30);
    const times = [];
    for (let count = 0; count < 15; count++) times.push(await cpuTime(() => ui.type(area, "x")));
    if (!text.value.startsWith("x".repeat(15))) throw new Error("The keys did not arrive.");
    report(median(times));
  },

  async memory(megabytes) {
    const { ui, area } = await show(textOf(megabytes));
    await ui.screenshot();
    await ui.press("Control+End");
    await ui.type(area, "The end");
    await ui.screenshot();
    report(process.resourceUsage().maxRSS / 1024);
  },
};

await WORK[work](Number(size));
