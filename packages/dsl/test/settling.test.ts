import { join } from "node:path";
import { DynVar, exe, labeli, logAsWidget, thread } from "@ruiby/dsl";
import { expect, onTestFinished, test } from "vitest";
import { onEveryBackend } from "../../../test/support/mounting.js";
import { scratchProject } from "../../../test/support/scratch.js";

/** Makes each turn of the event loop longer than the pauses of a thread or a program, as on a busy machine. */
function slowDown() {
  let turn;
  (function stall() {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 12);
    turn = setImmediate(stall);
  })();
  onTestFinished(() => clearImmediate(turn));
}

function feedFromThread() {
  const work = 'import { gui } from "@ruiby/dsl/thread"; for (;;) gui.vars.count.value++;';
  const count = new DynVar(0);
  labeli(
    count.map((value) => (value > 0 ? `fed ${value}` : "")),
    { id: "news" },
  );
  thread(join(scratchProject({ "work.js": work }), "work.js"), { vars: { count } });
}

function feedFromProgram() {
  logAsWidget({ id: "news" });
  void exe(process.execPath, ["-e", 'setInterval(() => console.log("fed", Date.now()), 3)']);
}

onEveryBackend("an app settles", (show) => {
  test.each([
    ["a thread", feedFromThread],
    ["a program", feedFromProgram],
  ])("though %s brings news in every round", async (_, feed) => {
    const ui = await show(feed);
    await ui.waitFor(() => expect(ui.read(ui.getById("news")).text).toMatch(/fed \d/), 30_000);
    slowDown();
    await expect(ui.settle()).resolves.toBeUndefined();
  });
});
