import { describe, expect, test } from "vitest";
import { hasGtk } from "../../../test/support/backends.js";
import { useDesktop } from "../../../test/support/desktop.js";
import { runProgram } from "./program.js";

const WORDS = "{ after, app, button, label, ruibyExit, stockVar }";

describe.runIf(hasGtk)("a program with a GTK window", () => {
  const desktop = useDesktop();
  const run = (source: string, others = {}, env = {}) =>
    runProgram({ "main.mjs": `import ${WORDS} from "@ruiby/dsl";\n${source}`, ...others }, { ...desktop.env, ...env });

  const readsAFile = `
    app({ title: "Reader", width: 200, height: 100 }, () => {
      const shown = label("waiting");
      button("Read", async () => {
        shown.text = await readFile("note.txt", "utf8");
        after(0, () => console.log(nativeOf(shown).getText()));
      });
    });`;

  test.each([
    ["an ES module", "main.mjs", (names, from) => `import ${names} from "${from}";`],
    ["CommonJS", "main.cjs", (names, from) => `const ${names} = require("${from}");`],
  ])("changes a label after a handler awaits a file, from %s", async (_, file, load) => {
    const imports =
      load(WORDS, "@ruiby/dsl") + load("{ nativeOf }", "@ruiby/backend-gtk") + load("{ readFile }", "node:fs/promises");
    const program = runProgram({ [file]: imports + readsAFile, "note.txt": "from the file" }, desktop.env);
    const window = await desktop.window("Reader");
    await window.click(100, -20);
    await program.said("from the file");
    await window.close();
    expect(await program.ended).toMatchObject({ code: 0, stderr: "" });
  });

  test.each([
    ["waits in a thread", {}],
    ["polls on a timer", { UV_THREADPOOL_SIZE: "1" }],
  ])("gets its earlier timers, sockets, files and workers while the loop %s", async (_, env) => {
    const source = `
      import { once } from "node:events";
      import { readFile } from "node:fs/promises";
      import { connect, createServer } from "node:net";
      import { Worker } from "node:worker_threads";
      const opened = once(process.stdin, "data");
      const server = createServer((socket) => opened.then(() => socket.end("socket"))).listen(0, "127.0.0.1");
      await once(server, "listening");
      connect(server.address().port, "127.0.0.1").on("data", (text) => (console.log(String(text)), server.close()));
      const timer = setInterval(() => opened.then(() => (console.log("timer"), clearInterval(timer))), 20);
      opened.then(async () => {
        new Worker("require('node:worker_threads').parentPort.postMessage('worker')", { eval: true }).on("message", console.log);
        console.log(await readFile("note.txt", "utf8"));
      });
      await app({ title: "Busy" }, () => label("Open"));`;
    const program = run(source, { "note.txt": "file" }, env);
    const window = await desktop.window("Busy");
    program.child.stdin.end("go");
    for (const line of ["socket", "timer", "worker", "file"]) await program.said(line);
    await window.close();
    expect(await program.ended).toMatchObject({ code: 0, stderr: "" });
  });

  test("runs what follows app() only once the window has closed and stock is saved", async () => {
    const program = run(`
      import { readFileSync } from "node:fs";
      const count = stockVar("count", 0);
      await app({ title: "Count", width: 200, height: 100 }, () => button("Add", () => console.log(String(++count.value))));
      console.log("saved " + JSON.parse(readFileSync("stock.json", "utf8")).values.count);`);
    const window = await desktop.window("Count");
    await window.click(100, 50);
    await program.said("1");
    expect(program.output.stdout).toBe("1\n");
    await window.close();
    expect(await program.ended).toMatchObject({ code: 0, stdout: "1\nsaved 1\n" });
  });

  test("opens a second app after the first has closed", async () => {
    const program = run(`for (const title of ["First", "Second"]) await app({ title }, () => label(title));`);
    for (const title of ["First", "Second"]) await (await desktop.window(title)).close();
    expect(await program.ended).toMatchObject({ code: 0, stderr: "" });
  });

  test("handles a signal while it is idle, and dies of one that it does not handle", async () => {
    const program = run(`
      process.once("SIGTERM", () => console.log("handled"));
      await app({ title: "Idle" }, () => label("Open"));`);
    await desktop.window("Idle");
    program.child.kill("SIGTERM");
    await program.said("handled");
    program.child.kill("SIGINT");
    expect(await program.ended).toMatchObject({ signal: "SIGINT" });
  });

  test("lives on after errors that uncaughtException handles", async () => {
    const program = run(`
      import { stat } from "node:fs";
      process.on("uncaughtException", (error) => console.log("caught " + error.message));
      await app({ title: "Hardy", width: 200, height: 100 }, () => {
        setTimeout(() => { throw new Error("timer"); }, 50);
        stat(".", () => { throw new Error("file"); });
        button("Go", () => void setTimeout(() => console.log("still ticking"), 1));
      });`);
    for (const line of ["caught timer", "caught file"]) await program.said(line);
    await (await desktop.window("Hardy")).click(100, 50);
    await program.said("still ticking");
  });

  test.each([
    ["an uncaught error", 'throw new Error("boom")', 1],
    ["process.exit", "process.exit(7)", 7],
    ["ruibyExit", "ruibyExit(3)", 3],
  ])("ends at once on %s", async (_, statement, code) => {
    const program = run(
      `process.stdin.on("data", () => { ${statement}; }); await app({ title: "Ending" }, () => label("Open"));`,
    );
    await desktop.window("Ending");
    program.child.stdin.write("go");
    expect(await program.ended).toMatchObject({ code });
  });

  test("does not take a handler's rejection for an unhandled one", async () => {
    const program = run(`
      const fail = async () => { throw new Error("late"); };
      const onError = (error) => console.log("reported " + error.message);
      await app({ title: "Reject", width: 200, height: 100, onError }, () => button("Go", async () => fail()));`);
    const window = await desktop.window("Reject");
    await window.click(100, 50);
    await program.said("reported late");
    await window.close();
    expect(await program.ended).toMatchObject({ code: 0, stderr: "" });
  });

  test("goes on painting while a text changes in every turn", async () => {
    const program = run(`
      import { DynVar, textArea } from "@ruiby/dsl";
      import { nativeOf } from "@ruiby/backend-gtk";
      const text = new DynVar("");
      let view, first;
      process.stdin.once("data", function write() {
        const frame = Number(nativeOf(view).getFrameClock().getFrameCounter());
        if (frame > (first ??= frame) + 20) return console.log("painted"), ruibyExit();
        text.value = String(performance.now());
        setImmediate(write);
      });
      await app({ title: "Stream" }, () => (view = textArea(text)));`);
    await desktop.window("Stream");
    program.child.stdin.write("go");
    expect(await program.ended).toMatchObject({ code: 0, stdout: "painted\n", stderr: "" });
  });

  test("loads neither Skia, nor GtkSourceView, nor the test input", async () => {
    const program = run(`
      import { readFileSync } from "node:fs";
      process.stdin.on("data", () => (console.log(readFileSync("/proc/self/maps", "utf8").match(/skia|gtksource|libXtst/i)), ruibyExit()));
      await app({ title: "Lean" }, () => label("Open"));`);
    await desktop.window("Lean");
    program.child.stdin.write("go");
    expect(await program.ended).toMatchObject({ stdout: "null\n" });
  });
});
