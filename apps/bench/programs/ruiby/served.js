// An app for web/work.js to open in a browser. A message from there makes its change, and is answered with when.
import { DynVar, app, appendTo, buttoni, labeli, list, scrolled } from "@ruiby/dsl";
import { ROWS, WRITES, listItems } from "../shared.js";
import { editRow } from "./scenes.js";

// Each builds its widgets, and gives its change if it has one.
const SCENES = {
  rows() {
    // Its font has loaded before the rows come, whoever builds them.
    labeli("Rows");
    const column = scrolled(0, 0, () => {});
    return () =>
      appendTo(column, () => {
        for (let row = 0; row < ROWS; row++) editRow(row);
      });
  },

  list(count) {
    list("", { data: listItems(count) });
  },

  writes() {
    const [text, texts] = [new DynVar("Ready"), listItems(WRITES)];
    labeli(text);
    return () => {
      for (const next of texts) text.value = next;
    };
  },

  click() {
    const count = new DynVar(0);
    labeli(count, { id: "count" });
    buttoni("Add", () => count.value++);
  },
};

await app({ title: "Bench", width: 800, height: 600, padding: 0 }, () => {
  const change = SCENES[process.argv[2]](Number(process.argv[3]));
  process.on("message", () => {
    const start = Date.now();
    change();
    process.send(start);
  });
  // It ends as any app does when its page has gone, should the benchmark fail to end it.
  process.channel.unref();
});
