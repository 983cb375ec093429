import { DynVar } from "@ruiby/dsl";
import { mount } from "@ruiby/dsl/testing";
import { cpuTime, median, report } from "../shared.js";
import { makeTasks } from "../tasks.js";
import { taskGrid } from "./task-grid.js";

const [work, backend, count] = process.argv.slice(2);
const tasks = new DynVar(makeTasks(Number(count)));

async function show(options) {
  let view;
  const ui = await mount({ backend, padding: 0 }, () => (view = taskGrid({ data: tasks, ...options })));
  return [ui, view];
}

/** The median of 31 rounds, after 10 that warm the compiler up. */
async function typical(round) {
  const times = [];
  for (let number = 0; number < 41; number++) times.push(await round(number));
  return median(times.slice(10));
}

/** From Enter until the new name shows, less the app's copy of its array. Under a sort, the row moves by one place. */
async function commit(sort) {
  let copying;
  function onEdit(task, _column, name) {
    const start = performance.now();
    const copy = tasks.value.with(task.id, { ...task, name });
    copying = performance.now() - start;
    tasks.value = copy;
  }
  const [ui, view] = await show({ sort, onEdit });
  const { id, name } = tasks.value[tasks.value.length / 2];
  const rank = Number(name.slice("Task ".length));
  // This scrolls, so that the sorted row has room to move in the view.
  view.selection = tasks.value.filter((task) => task.name === `Task ${rank + 5}`);
  await ui.settle();
  return typical(async (number) => {
    const typed = `Task ${rank + (number % 2)}a`;
    view.edit(tasks.value[id], 0);
    await ui.settle();
    await ui.type(ui.getByRole("textbox"), typed);
    const time = await cpuTime(() => ui.press("Enter"));
    if (!ui.read(view).text.includes(typed) || tasks.value[id].name !== typed) throw new Error("The edit is lost.");
    return time - copying;
  });
}

const WORK = {
  async scroll() {
    const [ui, view] = await show();
    return typical(() => cpuTime(() => ui.scroll(view, 3).then(() => ui.screenshot())));
  },
  commit: () => commit(null),
  sortedCommit: () => commit({ column: 0, descending: false }),
};

report(await WORK[work]());
