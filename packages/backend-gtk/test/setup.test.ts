import { existsSync, readFileSync } from "node:fs";
import { describe, expect, test, vi } from "vitest";
import { hasGtk } from "../../../test/support/backends.js";
import { PATIENCE, runProgram } from "./program.js";

const HELLO = `import { app, label } from "@ruiby/dsl"; await app(() => label("Hello")); console.log("closed");`;
const CHECK = `import { checkGtk } from "@ruiby/backend-gtk"; console.log(JSON.stringify(checkGtk()));`;

/** Runs a program in which `require("node-gtk")` does `instead`, given the real `load`. */
function runWithNodeGtk(instead: string, source: string, env = {}) {
  const preload = `
    const Module = require("node:module");
    const real = Module._load;
    Module._load = function (name, ...rest) {
      const load = () => real.call(this, name, ...rest);
      if (name !== "node-gtk") return load();
      ${instead}
    };`;
  return runProgram({ "main.mjs": source, "preload.cjs": preload }, env, ["--require", "./preload.cjs"]).ended;
}

const REMOVED = `return real.call(this, "node-gtk-removed", ...rest);`;
const without = (namespace: string) =>
  `const gi = load(); return { ...gi, require: (name, version) => gi.require(name === "${namespace}" ? "Absent" : name, version) };`;

function expectRemedy({ code, stdout, stderr }, remedy: RegExp) {
  expect({ code, stdout }).toEqual({ code: 1, stdout: "" });
  expect(stderr).toMatch(remedy);
  expect(stderr).not.toMatch(/^\s+at /m);
}

describe("without node-gtk", () => {
  test("headless works", async () => {
    expect(await runWithNodeGtk(REMOVED, HELLO, { RUIBY_BACKEND: "headless" })).toMatchObject({
      code: 0,
      stdout: "closed\n",
    });
  });

  test("asking for GTK prints what to install", async () => {
    expectRemedy(
      await runWithNodeGtk(REMOVED, HELLO),
      /apt install .*libgirepository1.0-dev[^]*npm install node-gtk[^]*RUIBY_BACKEND=headless/,
    );
  });

  test("checkGtk lists it as missing, with its packages", async () => {
    const checks = JSON.parse((await runWithNodeGtk(REMOVED, CHECK)).stdout);
    expect(checks[0]).toMatchObject({ name: "node-gtk", present: false, required: true });
    expect(checks[0].packages).toContain("libgirepository1.0-dev");
  });
});

test("a bad RUIBY_BACKEND names the good ones", async () => {
  expectRemedy(
    await runProgram({ "main.mjs": HELLO }, { RUIBY_BACKEND: "gkt" }).ended,
    /"gkt".*"gtk", "headless" and "web"/,
  );
});

describe.runIf(hasGtk)("with node-gtk", () => {
  test("a missing GTK names its package", async () => {
    expectRemedy(await runWithNodeGtk(without("Gtk"), HELLO), /apt install gir1.2-gtk-4.0/);
  });

  test("no display gives the remedy", async () => {
    expectRemedy(await runProgram({ "main.mjs": HELLO }).ended, /no display[^]*xvfb-run.*RUIBY_BACKEND=headless/);
  });

  test("a display that does not answer is named", async () => {
    const env = { WAYLAND_DISPLAY: "absent", GDK_BACKEND: "wayland", XDG_RUNTIME_DIR: "." };
    expectRemedy(await runProgram({ "main.mjs": HELLO }, env).ended, /cannot open the display "absent"/);
  });

  test("checkGtk finds GTK, and misses the display", async () => {
    const { stdout, stderr } = await runProgram({ "main.mjs": CHECK }).ended;
    const present = Object.fromEntries(JSON.parse(stdout).map((check) => [check.name, check.present]));
    expect(present).toMatchObject({ "node-gtk": true, "GTK 4": true, display: false, Xvfb: true, "SVG loader": true });
    expect(stderr).toBe("");
  });

  const mounting = (body: string, then: string) => `
    import { label, sourceEditor } from "@ruiby/dsl";
    import { mount } from "@ruiby/dsl/testing";
    const ui = await mount({ backend: "gtk" }, () => { ${body} });
    ${then}`;

  test("sourceEditor is plain text without GtkSourceView, and says so once", async () => {
    const source = mounting(
      `sourceEditor("a", { lang: "js", id: "code" }); sourceEditor("b");`,
      `await ui.type(ui.getById("code"), "!"); console.log(ui.read(ui.getById("code")).text); await ui.close();`,
    );
    const { code, stdout, stderr } = await runWithNodeGtk(without("GtkSource"), source);
    expect({ code, stdout }).toEqual({ code: 0, stdout: "a!\n" });
    expect(stderr.match(/gir1.2-gtksource-5/g)).toHaveLength(1);
  });

  const ICON = `import { icon } from "@ruiby/dsl";
    import { mount } from "@ruiby/dsl/testing";
    const ui = await mount({ backend: "gtk" }, () => icon("house"));
    const { pixels } = await ui.screenshot();
    console.log(pixels.some((level) => level < 100));
    await ui.close();`;
  const NO_LOADERS = { GDK_PIXBUF_MODULE_FILE: "/dev/null" };

  test("icons show without gdk-pixbuf's loader for SVG", async () => {
    expect(await runProgram({ "main.mjs": ICON }, NO_LOADERS).ended).toMatchObject({ stdout: "true\n", stderr: "" });
  });

  test("without librsvg too, they are blank, and the warning names its package and blames no file", async () => {
    const preload = `
      const koffi = require("koffi"), Module = require("node:module"), real = Module._load;
      const load = (file) => koffi.load(file.replace("librsvg", "libabsent"));
      Module._load = (name, ...rest) => (name === "koffi" ? { ...koffi, load } : real(name, ...rest));`;
    const files = { "main.mjs": ICON, "preload.cjs": preload };
    const { code, stdout, stderr } = await runProgram(files, NO_LOADERS, ["--require", "./preload.cjs"]).ended;
    expect({ code, stdout }).toEqual({ code: 0, stdout: "false\n" });
    expect(stderr).toMatch(
      /nothing that reads them[^]*apt install librsvg[^]*dnf install librsvg2[^]*pacman -S.* librsvg/,
    );
    expect(stderr).not.toMatch(/damaged|broken/);
  });

  test("a test without Xvfb says what to install", async () => {
    const { stderr } = await runProgram({ "main.mjs": mounting("", "") }, { PATH: "/nowhere" }).ended;
    expect(stderr).toMatch(/need Xvfb[^]*apt install xvfb/);
  });

  test.each(["ends", "is killed"])("a test's Xvfb stops when its process %s", async (how) => {
    const source = mounting(
      `label("Hi");`,
      `console.log("mounted"); process.stdin.resume().on("end", () => ui.close());`,
    );
    const { child, said, ended } = runProgram({ "main.mjs": source });
    await said("mounted");
    const childrenOf = (pid) => readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8").trim().split(" ");
    const [server] = childrenOf(childrenOf(child.pid)[0]);
    expect(readFileSync(`/proc/${server}/comm`, "utf8")).toBe("Xvfb\n");
    if (how === "ends") child.stdin.end();
    else child.kill("SIGKILL");
    await ended;
    await vi.waitFor(() => expect(existsSync(`/proc/${server}`)).toBe(false), PATIENCE);
  });
});
