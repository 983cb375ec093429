import { setTimeout } from "node:timers/promises";
import { expect, test } from "vitest";
import { bareFolder, bin, ruiby, startRuiby } from "./ruiby.js";

test("console.log reaches a slow reader whole, and in order with print", async () => {
  const code = "console.error(~ready~); console.log(~x~.repeat(2e6)); print(~end~); exit(0)";
  const { child, ended, until } = startRuiby([code]);
  child.stdout.pause();
  await until("stderr", /ready/);
  await setTimeout(200);
  child.stdout.resume();
  const { stdout } = await ended;
  expect([stdout.length, stdout.slice(-6)]).toEqual([2e6 + 5, "x\nend\n"]);
});

test("import() starts from the working directory", async () => {
  const cwd = bareFolder({ "seven.mjs": "export default 7;" });
  expect(await ruiby(["exit((await import(~./seven.mjs~)).default)"], { cwd })).toMatchObject({ status: 7 });
});

test("an error in one of Node's callbacks is bad code, and not a closed window", async () => {
  expect(await ruiby(["setTimeout(() => nope())"])).toMatchObject({
    status: 2,
    stderr: `ruiby: ReferenceError: nope is not defined\n  setTimeout(() => nope())\n${" ".repeat(19)}^\n`,
  });
});

test("a one-liner may declare the name of a word, and a plugin's word wins over a built-in", async () => {
  const cwd = bareFolder({
    "dates.js": `import { definePlugin, defineWord } from "@ruiby/dsl";
      export default definePlugin({ name: "dates", words: [defineWord("calendar", () => "mine")] });`,
  });
  const code = "const list = 1; let table = 2; var row = 3; function page() { return 4 } class DynVar {}";
  const ended = await ruiby(["-plugin", "./dates.js", code, "print(list, table, row, page(), calendar()); exit(0)"], {
    cwd,
  });
  expect(ended).toEqual({ status: 0, stdout: "1 2 3 4 mine\n", stderr: "" });
});

test.each([
  "anim(5, () => print(~line~))",
  "anim(5, () => console.log(~line~))",
  "for (;;) print(~line~)",
  "for (;;) console.log(~line~)",
  "anim(5, () => process.stdout.write(~line\\n~))",
])("%s ends quietly once its reader has gone", async (code) => {
  const pipeline = `{ "$0" '${code}'; echo $? >&2; } | head -1`;
  expect(await ruiby(["-c", pipeline, bin()], { command: "sh" })).toEqual({
    status: 0,
    stdout: "line\n",
    stderr: "141\n",
  });
});
