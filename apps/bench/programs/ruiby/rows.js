import { DynVar, each, grid, labeli, list, scrolled, treeGrid } from "@ruiby/dsl";
import { mount, partOf } from "@ruiby/dsl/testing";
import { cpuTime, median, report } from "../shared.js";

const [work, backend, size] = process.argv.slice(2);

/** For each way to add rows: builds the widget, and gives the function that adds one. */
const ADDERS = {
  list: (data) => adderOf(list("Name", { data, selection: ["row 1"] }), (number) => `row ${number}`),
  grid: (data) => adderOf(grid(["Name", "N"], { data }), (number) => [`row ${number}`, number]),
  treeGrid: (data) => adderOf(treeGrid(["N"], { data }), (number) => ({ cells: [number], children: [{ cells: [0] }] })),
};

function adderOf(rows, rowOf) {
  return (number) => rows.addRow(rowOf(number));
}

async function timeOfAdding(count, build) {
  let add;
  const ui = await mount({ backend, width: 600, height: 400 }, () => (add = build()));
  const time = await cpuTime(async () => {
    for (let number = 0; number < count; number++) add(number);
    await ui.settle();
  });
  await ui.close();
  return time;
}

/** The time for `count` against that for a tenth as many, each after a round that warms the compiler up. */
async function growthOf(count, build) {
  await timeOfAdding(count, build);
  const times = { value: [], baseline: [] };
  for (let round = 0; round < 3; round++) {
    times.baseline.push(await timeOfAdding(count / 10, build));
    times.value.push(await timeOfAdding(count, build));
  }
  return [median(times.value), median(times.baseline)];
}

const WORK = {
  async addRow(count) {
    const results = [];
    for (const build of Object.values(ADDERS))
      for (const data of [() => [], () => new DynVar([])]) results.push(await growthOf(count, () => build(data())));
    report(...results.sort(([a, b], [c, d]) => a / b - c / d).at(-1));
  },

  async each(count) {
    const build = () => {
      const items = new DynVar([]);
      scrolled(100, 100, () => each(items, String, (number) => labeli(number)));
      return (number) => (items.value = [...items.value, number]);
    };
    report(...(await growthOf(count, build)));
  },

  async sorted(count) {
    const data = new DynVar(Array.from({ length: count }, (_, number) => [`row ${(number * 7919) % count}`, number]));
    let rows;
    const ui = await mount({ backend, width: 600, height: 400 }, () => (rows = grid(["Name", "N"], { data })));
    await ui.click(partOf(rows, "row", 3));
    const sort = await cpuTime(() => ui.click(partOf(rows, "header", 0)));
    const times = [];
    for (let number = 0; number < 15; number++)
      times.push(await cpuTime(() => (rows.addRow([`row ${number * 6007}b`, number]), ui.settle())));
    await ui.close();
    report(median(times), sort);
  },
};

await WORK[work](Number(size));
