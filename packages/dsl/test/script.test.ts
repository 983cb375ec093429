import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { expect, onTestFinished, test } from "vitest";
import { button, clear, exe, logAsWidget, script, stack, stockPlugin, MemoryStock } from "@ruiby/dsl";
import { clickButton, onEveryBackend, replaceText } from "../../../test/support/mounting.js";
import { scratchProject } from "../../../test/support/scratch.js";

const node = (code, ...args) => exe(process.execPath, ["-e", code, "--", ...args]);
const outputOf = (ui, name = "Output") => ui.read(ui.getByRole("textbox", { name })).text;
const untilOutput = (ui, pattern, name) =>
  ui.waitFor(() => pattern.exec(outputOf(ui, name)) ?? expect(outputOf(ui, name)).toMatch(pattern), 30_000);

// An orphan stays a zombie where nothing reaps it, as in a container.
const isAlive = (pid) => /^\s*[^Z\s]/.test(spawnSync("ps", ["-o", "stat=", "-p", pid], { encoding: "utf8" }).stdout);

test.each(["SIGTERM", "SIGHUP"] as const)("a program ends when %s ends the app", async (signal) => {
  const cwd = scratchProject({
    "index.js": `import { app, exe, stockPut } from "@ruiby/dsl";
      await app(() => { exe("sleep", [60]); stockPut("a", 1); console.log("started"); });`,
  });
  const env = { ...process.env, RUIBY_BACKEND: "headless", RUIBY_STOCK_FILE: "stock.json" };
  const child = spawn(process.execPath, ["index.js"], { cwd, env });
  onTestFinished(() => void child.kill());
  await once(child.stdout, "data");
  const pid = spawnSync("ps", ["-o", "pid=", "--ppid", String(child.pid)], { encoding: "utf8" }).stdout.trim();
  expect(isAlive(pid)).toBe(true);
  child.kill(signal);
  expect(await once(child, "exit")).toEqual([null, signal]);
  await expect.poll(() => isAlive(pid), { timeout: 5000 }).toBe(false);
});

onEveryBackend("script and exe", (show) => {
  test("parameters reach the program as they are, and stock remembers them", async () => {
    const plugins = [stockPlugin(new MemoryStock())];
    const build = () =>
      script("Echo", { text: "" }, ({ text }) =>
        button("Run", () => node("console.log(JSON.stringify(process.argv.slice(1))); process.exitCode = 3", text, 7)),
      );
    const ui = await show(build, { plugins });
    await replaceText(ui, ui.getByRole("textbox", { name: "text" }), "$(id); `x` > *");
    await clickButton(ui, "Run");
    await untilOutput(ui, /\n\["\$\(id\); `x` > \*","7"\]\n\[Exit status 3\]$/);
    await ui.close();
    expect(outputOf(await show(build, { plugins }), "text")).toBe("$(id); `x` > *");
  });

  test("output is live, and Abort stops a program that ignores being asked", async () => {
    let result;
    const ui = await show(() =>
      script("Slow", {}, () =>
        button(
          "Run",
          async () =>
            (result = await node(
              "process.on('SIGTERM', () => {}); console.log('pid', process.pid); setInterval(() => {}, 1000)",
            )),
        ),
      ),
    );
    const abort = ui.getByRole("button", { name: "Abort" });
    expect(ui.read(abort).enabled).toBe(false);
    await clickButton(ui, "Run");
    const [, pid] = await untilOutput(ui, /^pid (\d+)$/m);
    await ui.click(abort);
    await untilOutput(ui, /\[Aborted\]$/);
    expect([result, isAlive(Number(pid)), ui.read(abort).enabled]).toEqual([
      { code: null, signal: "SIGKILL", aborted: true },
      false,
      false,
    ]);
  });

  test("Abort also stops a stubborn process whose parent gave way", async () => {
    const shell = `sh -c 'trap "" TERM; echo pid $$; exec sleep 60 >&- 2>&-' & wait`;
    const ui = await show(() => script("Shell", {}, () => button("Run", () => exe("sh", ["-c", shell]))));
    await clickButton(ui, "Run");
    const [, pid] = await untilOutput(ui, /^pid (\d+)$/m);
    await clickButton(ui, "Abort");
    await expect.poll(() => isAlive(pid), { timeout: 10_000 }).toBe(false);
  });

  test("a line end or a colour code may come in two pieces", async () => {
    const ui = await show(() => logAsWidget());
    const code = "process.argv.slice(1).forEach((text, n) => setTimeout(() => process.stdout.write(text), n * 50))";
    await node(code, "a\r", "\nb\x1b[3", "1mc");
    await untilOutput(ui, /\[Exit status 0\]$/, "Log");
    expect(outputOf(ui, "Log").split("\n").slice(-3, -1)).toEqual(["a", "bc"]);
  });

  test("a flood stays bounded, and outside a script it goes to the log", async () => {
    const ui = await show(() => logAsWidget());
    await node("for (let line = 1; line <= 200000; line++) process.stdout.write('\\x1b[31mé' + line + '\\n')");
    await untilOutput(ui, /\né200000\n\[Exit status 0\]$/, "Log");
    expect(outputOf(ui, "Log").split("\n").length).toBe(1000);
  });

  test("a program ends with its scope, and one that does not exist is named", async () => {
    let box, running;
    await show(() => [logAsWidget(), (box = stack(() => (running = node("setInterval(() => {}, 1000)"))))]);
    clear(box);
    await expect(running).resolves.toMatchObject({ aborted: true });
    await expect(exe("ls -l")).rejects.toThrow('Cannot run "ls -l": there is no such program. No shell is used');
  });
});
