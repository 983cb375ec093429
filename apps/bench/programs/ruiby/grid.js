import { nativeOf } from "@ruiby/backend-gtk";
import { app } from "@ruiby/dsl";
import { report, timeFrames, timeToFrame } from "../shared.js";
import { makeTasks } from "../tasks.js";
import { taskGrid } from "./task-grid.js";

// Each builds its grid, and gives the function that measures.
const WORK = {
  fill(tasks) {
    const view = taskGrid();
    return () => timeToFrame(nativeOf(view), () => view.setData(tasks));
  },

  scroll(tasks) {
    const view = taskGrid({ data: tasks });
    return () => {
      const scroller = nativeOf(view).getVadjustment();
      return timeFrames(nativeOf(view), 31, (frame) => scroller.setValue(scroller.getUpper() / 2 + frame * 300));
    };
  },
};

await app({ title: "Bench", width: 800, height: 600, padding: 0 }, () => {
  const measure = WORK[process.argv[2]](makeTasks(Number(process.argv[3])));
  setTimeout(async () => report(await measure()), 0);
});
