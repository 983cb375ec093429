import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { DynVar, appendTo, clear, guiInvoke, guiInvokeWait, label, scopeSignal, stack, thread } from "@ruiby/dsl";
import { mount } from "@ruiby/dsl/testing";
import { gui } from "@ruiby/dsl/thread";
import { describe, expect, onTestFinished, test } from "vitest";
import { backends } from "../../../../test/support/backends.js";
import { scratchFolder, scratchProject } from "../../../../test/support/scratch.js";

const IMPORT = 'import { gui } from "@ruiby/dsl/thread";';
const PATIENCE = 30_000;
const worker = (body, name = "work.js") => join(scratchProject({ [name]: `${IMPORT}\n${body}` }), name);

async function running(build = () => {}, options = {}) {
  const ui = await mount({ width: 200, height: 100, ...options }, build);
  onTestFinished(() => ui.close());
  return ui;
}

async function run(body, options) {
  await running();
  await thread(worker(body), options).done;
}

test.each([
  ['throw "plain"', /^plain$/],
  ['process.on("unhandledRejection", () => {}); throw new Error("hidden")', /^Error: hidden$/],
])("done rejects with what the module threw: %s", async (body, expected) => {
  expect(await run(body, {}).then(() => "resolved", String)).toMatch(expected);
});

describe("variables", () => {
  test.each(backends)(
    "a worker that never yields shows its last write, and sees the window's (%s)",
    async (backend) => {
      const [status, go] = [new DynVar("idle"), new DynVar(false)];
      const file = worker(`
      for (let n = 0; n < 1000; n++) gui.vars.status.value = "step " + n;
      while (!gui.vars.go.value);
      gui.vars.status.value = "finished";`);
      const ui = await running(() => label(status, { id: "status" }), { backend });
      const job = thread(file, { vars: { status, go } });
      const shown = () => ui.read(ui.getById("status")).text;
      await ui.waitFor(() => expect(shown()).toBe("step 999"), PATIENCE);
      go.value = true;
      await job.done;
      expect(shown()).toBe("finished");
    },
  );

  test("values keep their types, both ways, and an observer keeps the worker alive", async () => {
    const [input, output] = [new DynVar(0), new DynVar(undefined)];
    const ui = await running();
    thread(worker("gui.vars.input.observe((value) => (gui.vars.output.value = value));"), { vars: { input, output } });
    for (const value of [
      NaN,
      -0,
      "",
      null,
      new Date(5),
      { plain: ["é\uD800", true] },
      [NaN, undefined],
      { a: [1n, new Map([[1, 2]])] },
      new Float64Array(50_000).fill(2),
      7,
    ]) {
      input.value = value;
      await ui.waitFor(() => expect(output.value).toEqual(value), PATIENCE);
    }
  });

  test("a million writes arrive as few, in order, and end with the last", async () => {
    const [count, seen] = [new DynVar(0), []];
    count.observe((value) => seen.push(value));
    await run("for (let n = 1; n <= 1e6; n++) gui.vars.count.value = n;", { vars: { count } });
    expect(seen.at(-1)).toBe(1e6);
    expect(seen.length).toBeLessThan(5000);
    expect(seen).toEqual(seen.toSorted((a, b) => a - b));
  });

  test("an array that is rewritten without pause is never seen half written", async () => {
    const [row, torn] = [new DynVar([0]), []];
    row.observe((values) => values.every((value) => value === values[0]) || torn.push(values));
    await run("for (let n = 1; n <= 20_000; n++) gui.vars.row.value = Array(1 + (n % 300)).fill(n);", {
      vars: { row },
    });
    expect([torn, row.value[0]]).toEqual([[], 20_000]);
  });

  test("when writes cross, both sides end with the window's", async () => {
    const [shared, gate] = [new DynVar("start"), new Int32Array(new SharedArrayBuffer(8))];
    let workerSaw;
    await running();
    const body = `gui.vars.shared.value = "worker";
      Atomics.store(gui.data, 0, 1);
      Atomics.notify(gui.data, 0);
      Atomics.wait(gui.data, 1, 0);
      await gui.call("tell", gui.vars.shared.value);`;
    const job = thread(worker(body), { vars: { shared }, data: gate, calls: { tell: (value) => (workerSaw = value) } });
    // Blocking keeps the window from hearing of the worker's write before it makes its own.
    Atomics.wait(gate, 0, 0, PATIENCE);
    shared.value = "window";
    Atomics.store(gate, 1, 1);
    Atomics.notify(gate, 1);
    await job.done;
    expect([shared.value, workerSaw]).toEqual(["window", "window"]);
  });
});

describe("calls", () => {
  test("they return results and errors, may build widgets, and see earlier writes", async () => {
    const [step, heard] = [new DynVar(0), []];
    let box;
    const ui = await running(() => (box = stack()));
    const calls = {
      add: async (a, b) => a + b + step.value,
      addLine: (text) => appendTo(box, () => label(text)),
      fail() {
        throw Object.assign(new RangeError("too far"), { code: "E_FAR" });
      },
      tell: (...values) => heard.push(...values),
    };
    const body = `gui.vars.step.value = 100;
      const sum = await gui.call("add", 1, gui.data.two);
      await gui.call("addLine", "from afar");
      const { name, message, code } = await gui.call("fail").catch((error) => error);
      gui.call("tell", sum, name, message, code);`;
    await thread(worker(body), { vars: { step }, calls, data: { two: 2 } }).done;
    expect(heard).toEqual([103, "RangeError", "too far", "E_FAR"]);
    expect(ui.queryByText("from afar")).not.toBeNull();
  });

  test("a flood arrives whole and in order, and its sender is never far ahead", async () => {
    const sent = new Int32Array(new SharedArrayBuffer(4));
    let [count, misplaced, lead] = [0, 0, 0];
    const take = (n) => {
      if (n !== count++) misplaced++;
      lead = Math.max(lead, Atomics.load(sent, 0) - n);
    };
    await run('for (let n = 0; n < 20_000; n++) { gui.call("take", n); Atomics.store(gui.data, 0, n); }', {
      calls: { take },
      data: sent,
    });
    expect([count, misplaced]).toEqual([20_000, 0]);
    expect(lead).toBeLessThanOrEqual(256);
  });

  test("slow calls in a flood leave room for timers", async () => {
    let [sinceTimer, longest] = [0, 0];
    const timer = setInterval(() => (sinceTimer = 0), 1);
    onTestFinished(() => clearInterval(timer));
    const slow = () => {
      longest = Math.max(longest, ++sinceTimer);
      for (const end = performance.now() + 1; performance.now() < end;);
    };
    await run('for (let n = 0; n < 300; n++) gui.call("slow");', { calls: { slow } });
    expect(longest).toBeLessThan(20);
  });
});

describe("ending", () => {
  const ENDLESS = "for (let n = 1; ; n++) gui.vars.count.value = n;";

  test.each(["terminate", "clear", "close"])("an endless worker is stopped by %s, and writes no more", async (how) => {
    const [count, file] = [new DynVar(0), worker(ENDLESS)];
    let box, job;
    const ui = await running(() => (box = stack(() => (job = thread(file, { vars: { count } })))));
    await ui.waitFor(() => expect(count.value).toBeGreaterThan(0), PATIENCE);
    void { terminate: job.terminate, clear: () => clear(box), close: () => ui.app.close() }[how]();
    const last = count.value;
    await job.done;
    await sleep(30);
    expect(count.value).toBe(last);
  });

  test("a worker that sleeps in a call can be stopped", async () => {
    let count = 0;
    const ui = await running();
    const job = thread(worker('for (;;) gui.call("never");'), { calls: { never: () => new Promise(() => count++) } });
    await ui.waitFor(() => expect(count).toBe(256), PATIENCE);
    await job.terminate();
  });

  test.each([
    ['throw new Error("broken")', "broken"],
    ['setTimeout(() => { throw new Error("later") })', "later"],
    ['gui.vars.count.observe(() => { throw new Error("observed") })', "observed"],
    ["process.exit(3)", "exit code 3"],
    ["let let", /while loading .*work.js/],
    ['gui.call("sav")', 'no call "sav". Did you mean "save"?'],
    ['await gui.call("save", () => {})', 'an argument of "save" cannot pass'],
    ['await gui.call("save")', 'the result of "save" cannot pass'],
    ["gui.vars.cuont.value", 'Did you mean "count"?'],
    ["gui.vars.double.value = 1", "it is computed"],
    ["gui.vars.count.value = () => {}", 'The variable "count" holds what cannot pass'],
    ['(await import("@ruiby/dsl")).label("Hi")', "use gui.call"],
    ['(await import("@ruiby/dsl")).ruibyExit()', "use gui.call"],
    ['await (await import("@ruiby/dsl")).alert("Hi")', "use gui.call"],
  ])("%s rejects done, and the window lives on", async (body, message) => {
    const count = new DynVar(0);
    const ui = await running(() => label(count, { id: "count" }));
    const job = thread(worker(body), {
      vars: { count, double: count.map((n) => n * 2) },
      calls: { save: () => Symbol() },
    });
    await expect(job.done).rejects.toThrow(message);
    count.value = 1;
    expect(ui.read(ui.getById("count")).text).toBe("1");
  });

  test("a failure that nobody waits for goes to the error sink", async () => {
    const errors = [];
    const ui = await running(() => void thread(worker('throw new Error("alone")')), {
      onError: (error) => errors.push(error.message),
    });
    await ui.waitFor(() => expect(errors).toEqual(["alone"]), PATIENCE);
  });
});

describe("starting", () => {
  test("a TypeScript module runs from a folder with no installation, and its errors name its lines", async () => {
    const file = join(scratchFolder(), "work.ts");
    writeFileSync(
      file,
      `${IMPORT}\ninterface Unused {\n}\nconst n: number = 4;\ngui.vars.out.value = n;\nthrow new Error("typed");`,
    );
    const out = new DynVar(0);
    await running();
    const error = await thread(file.replace(/ts$/, "js"), { vars: { out } }).done.catch((thrown) => thrown);
    expect([out.value, error.stack]).toEqual([4, expect.stringContaining("work.ts:6")]);
  });

  test("a headless program waits for its thread, and then ends", () => {
    const cwd = scratchProject({ "work.js": `${IMPORT} setTimeout(() => (gui.vars.out.value = "late"), 50);` });
    const main = `import { DynVar, app, thread } from "@ruiby/dsl";
      const out = new DynVar("");
      await app({ backend: "headless" }, () => thread("work.js", { vars: { out } }));
      console.log(out.value);`;
    const { stdout, stderr } = spawnSync(process.execPath, ["--input-type=module", "-e", main], {
      cwd,
      encoding: "utf8",
      timeout: PATIENCE,
    });
    expect([stdout, stderr]).toEqual(["late\n", ""]);
  });

  test("misuse is refused at once", async () => {
    await running();
    const file = worker("");
    expect(() => thread("nowhere.js")).toThrow("there is no file");
    expect(() => thread(() => {})).toThrow("needs a module's file");
    expect(() => thread(file, { var: {} })).toThrow('Did you mean "vars"?');
    expect(() => thread(file, { vars: { n: 1 } })).toThrow('"n" in "vars" must be a DynVar');
    expect(() => thread(file, { vars: { n: new DynVar(() => {}) } })).toThrow('The variable "n"');
    expect(() => thread(file, { calls: { n: 1 } })).toThrow("must be a function");
    expect(() => thread(file, { data: () => {} })).toThrow('"data" cannot pass');
    expect(() => gui.vars).toThrow("only in a module that thread() runs");
  });
});

describe("from any callback", () => {
  test("guiInvoke and guiInvokeWait run in order in the main window's scope, which scopeSignal follows", async () => {
    const [ui, order] = [await running(), []];
    guiInvoke(() => order.push("first"));
    const signal = await guiInvokeWait(() => (order.push("second"), scopeSignal()));
    await expect(guiInvokeWait(() => Promise.reject(new Error("no")))).rejects.toThrow("no");
    expect([order, signal.aborted]).toEqual([["first", "second"], false]);
    const late = guiInvokeWait(() => {});
    ui.app.close();
    await expect(late).rejects.toThrow("the app closed");
    expect(signal.aborted).toBe(true);
  });
});
