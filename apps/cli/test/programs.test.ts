import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { matchingLook } from "@ruiby/backend-gtk";
import { PNG } from "pngjs";
import { describe, expect, test } from "vitest";
import { hasGtk } from "../../../test/support/backends.js";
import { bareFolder, bin, ruiby, startRuiby } from "./ruiby.js";

const BODY = "app(() => console.log(label(process.argv.slice(2).join()).text))";

describe("ruiby app.ts", () => {
  test.each([
    [
      "app.ts",
      `import { app, label } from "@ruiby/dsl"; import { Kind } from "./kind.js"; const kind: Kind = Kind.One; await ${BODY};`,
    ],
    ["app.js", `import { app, label } from "@ruiby/dsl"; await ${BODY};`],
    ["app.cjs", `const { app, label } = require("@ruiby/dsl"); ${BODY};`],
    ["wide.js", Buffer.from(`\uFEFFimport { app, label } from "@ruiby/dsl";\r\nawait ${BODY};`, "utf16le")],
  ])("runs %s from a folder with nothing installed", async (name, source) => {
    const cwd = bareFolder({ [name]: source, "kind.ts": "export enum Kind { One }" });
    expect(await ruiby([name, "--flag", "a"], { cwd })).toEqual({ status: 0, stdout: "--flag,a\n", stderr: "" });
  });

  test.each(["app.ts", "app.js"])("refuses %s in a legacy code page", async (name) => {
    const cwd = bareFolder({ [name]: Buffer.from('console.log("caf\xe9");', "latin1") });
    expect(await ruiby([name], { cwd })).toEqual({
      status: 2,
      stdout: "",
      stderr: `ruiby: ${cwd}/${name} is not UTF-8 text. Save it as UTF-8.\n`,
    });
  });

  test("gives an error's line in the TypeScript source", async () => {
    const cwd = bareFolder({ "app.ts": "interface Gone {\n  a: 1;\n}\n\nthrow new Error('here');" });
    const { status, stderr } = await ruiby(["app.ts"], { cwd });
    expect([status, stderr]).toEqual([1, expect.stringContaining(`${cwd}/app.ts:5:7`)]);
  });

  test("exits with 2 for code that does not compile, and marks the place", async () => {
    const { status, stderr } = await ruiby(["app.ts"], { cwd: bareFolder({ "app.ts": "\nconst a: number = ;" }) });
    expect([status, stderr]).toEqual([2, expect.stringMatching(/app\.ts:2:18[^]*const a: number = ;\n.*\^\n$/)]);
  });

  test("--watch reloads on save, keeps stock, and survives broken edits", async () => {
    const program = `import { anim, app, stockVar } from "@ruiby/dsl"; import { word } from "./word.js";
      const runs = stockVar("runs", 0);
      await app(() => { console.log(word, ++runs.value); anim(1000, () => {}); });`;
    const cwd = bareFolder({ "app.ts": program, "word.ts": 'export const word = "first";' });
    const save = (source) => {
      writeFileSync(join(cwd, "word.tmp"), source);
      renameSync(join(cwd, "word.tmp"), join(cwd, "word.ts"));
    };
    const { until } = startRuiby(["--watch", "app.ts"], { cwd });
    await until("stdout", /first 1/);
    save("export const word = ;");
    await until("stderr", /word\.ts:1:20[^]*Waiting for the next save/);
    save("export const word = missing;");
    await until("stderr", /missing is not defined[^]*Waiting for the next save/);
    save('export const word = "second";');
    await until("stdout", /^first 1\nsecond 2\n$/);
  });
});

test("--watch follows a thread's module, and a folder that is new or replaced", async () => {
  const program = `import { anim, app, thread } from "@ruiby/dsl"; import { word } from "./lib/word.js";
    await app(() => { thread(new URL("./work.js", import.meta.url), { data: word }); anim(1000, () => {}); });`;
  const worker = (name) => `import { gui } from "@ruiby/dsl/thread"; console.log("${name}", gui.data);`;
  const cwd = bareFolder({ "app.ts": program, "work.ts": worker("old") });
  const save = (word) => {
    mkdirSync(join(cwd, "lib"), { recursive: true });
    writeFileSync(join(cwd, "lib/word.ts"), `export const word = ${word};`);
  };
  const { until } = startRuiby(["--watch", "app.ts"], { cwd });
  await until("stderr", /Waiting for the next save/);
  save(1);
  await until("stdout", /old 1/);
  rmSync(join(cwd, "lib"), { recursive: true });
  save(2);
  await until("stdout", /old 2/);
  save(3);
  await until("stdout", /old 3/);
  writeFileSync(join(cwd, "work.ts"), worker("new"));
  await until("stdout", /new 3/);
}, 90_000);

describe("ruiby shot", () => {
  test.each([
    ["setTimeout(() => app(() => {}), 50)", 0, ""],
    ["", 2, "ruiby: app.js ended without calling app() or start(), so there is nothing to draw.\n"],
    ["app(() => after(1, ruibyExit))", 2, "ruiby: app.js closed its window before the picture was taken.\n"],
  ])("of the program %j ends with %d", async (body, status, stderr) => {
    const cwd = bareFolder({ "app.js": `const { after, app, ruibyExit } = require("@ruiby/dsl"); ${body}` });
    expect(await ruiby(["shot", "app.js", "-wait", "5"], { cwd })).toEqual({ status, stdout: "", stderr });
  });

  const program = `import { after, app, background } from "@ruiby/dsl";
    setInterval(() => {}, 1000);
    await app({ width: 60, height: 40, backend: "gtk" }, () => {
      const ground = background("red");
      after(5000, () => ground.options({ bg: "blue" }));
    });`;

  test.each([
    [["-o", "out/a.png"], "out/a.png", [60, 40, 255, 0, 0]],
    [["-width", "50", "--scale=2", "-wait", "5000"], "app.png", [100, 80, 0, 0, 255]],
  ])("%j draws an unchanged app with no display, and exits", async (options, file, expected) => {
    const cwd = bareFolder({ "app.ts": program });
    expect(await ruiby(["shot", "app.ts", ...options], { cwd, env: { DISPLAY: "", RUIBY_BACKEND: "" } })).toEqual({
      status: 0,
      stdout: "",
      stderr: "",
    });
    const { width, height, data } = PNG.sync.read(readFileSync(join(cwd, file)));
    expect([width, height, ...data.subarray(0, 3)]).toEqual(expected);
  });
});

test("shot -clock real lets Node's own timers run", async () => {
  const program = `import { app, background } from "@ruiby/dsl";
    await app(() => { const ground = background("red"); setTimeout(() => ground.options({ bg: "blue" }), 300); });`;
  const cwd = bareFolder({ "app.ts": program });
  await ruiby(["shot", "app.ts", "-clock", "real", "-wait", "400"], { cwd });
  expect([...PNG.sync.read(readFileSync(join(cwd, "app.png"))).data.subarray(0, 3)]).toEqual([0, 0, 255]);
});

test("misuse of a word names the user's line", async () => {
  const program = 'import { app, grid } from "@ruiby/dsl";\nawait app(() => grid(["A"], { data: [{ a: 1 }] }));';
  expect((await ruiby(["app.ts"], { cwd: bareFolder({ "app.ts": program }) })).stderr).toContain("app.ts:2:17");
});

test("--help and --version", async () => {
  const { version } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));
  expect(await ruiby(["--version"])).toEqual({ status: 0, stdout: `${version}\n`, stderr: "" });
  expect(await ruiby(["-width", "9", "-help"])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("ruiby shot app.ts"),
  });
});

test.runIf(hasGtk)("doctor says what is there, and what to do about what is not", async () => {
  const { status, stdout } = await ruiby(["doctor"], { env: { DISPLAY: "", WAYLAND_DISPLAY: "" } });
  expect(stdout).toMatch(/^ok +GTK 4/m);
  expect([status, stdout]).toEqual([1, expect.stringMatching(/^missing +.*display/im)]);
  expect(stdout).toMatch(new RegExp(`^ok +look +${matchingLook()} `, "m"));
});

test.runIf(hasGtk)("doctor gives a remedy for apt, dnf and pacman", async () => {
  const { stdout } = await ruiby([bin(), "doctor"], { command: process.execPath, env: { PATH: "/nowhere" } });
  expect(stdout).toMatch(/apt install.* xvfb[^]*dnf install.* xorg-x11-server-Xvfb[^]*pacman -S.* xorg-server-xvfb/);
});
