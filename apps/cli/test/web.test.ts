import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { basename, join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { hasGtk } from "../../../test/support/backends.js";
import { useDesktop } from "../../../test/support/desktop.js";
import { nodeModules } from "../../../test/support/scratch.js";
import { bareFolder, bin, ruiby, startRuiby } from "./ruiby.js";
import { NO_BROWSER, URL_LINE, expectWholePage, openPage, urlOf } from "./web.js";

const NO_DISPLAY = { ...NO_BROWSER, DISPLAY: "", WAYLAND_DISPLAY: "" };
const HELLO = 'import { app, label } from "@ruiby/dsl"; await app(() => label(`Hello ${process.argv.slice(2)}`));';
const PRINT_LIBRARIES = "print(JSON.stringify(process.report.getReport().sharedObjects))";

/** Only a file's own name counts: the C++ runtime may lie in a folder such as gtk-4.14. */
const drawingLibrariesIn = (printed) =>
  JSON.parse(printed).flatMap((file) => /gtk|skia|koffi/.exec(basename(file)) ?? []);

describe("ruiby --web", () => {
  test.each([
    [["--web", "app.ts", "--web"], "Hello --web", "ruiby"],
    [["-title", "Asking", "--web", "label(~Sure?~)"], "Sure?", "ruiby"],
    [["--web", "demo"], "Ruiby gallery", "ruiby"],
    [["--web"], "Ruiby gallery", "ruiby_demo"],
    [["sketchi", "--web", "app.ts"], "app.ts", "ruiby"],
    [["icons", "--web", "bell-off"], "bell-off", "ruiby"],
  ])("%j prints one line, and shows %j to a page (%s)", async (args, text, name) => {
    const cwd = bareFolder({ "app.ts": HELLO });
    const started = startRuiby(args, { cwd, env: NO_DISPLAY, command: bin(name) });
    const url = await urlOf(started);
    await (await openPage(url)).shows(text);
    expect(started.output).toEqual({ stdout: "", stderr: `${url}\n` });
  });

  test("a one-liner keeps its output and its status", async () => {
    const { status, stdout } = await ruiby(["--web", "print(~yes~); exit(7)"], { env: NO_DISPLAY });
    expect([status, stdout]).toEqual([7, "yes\n"]);
  });

  test("loads neither GTK nor Skia, and serves the whole page", async () => {
    const started = startRuiby(["--web", PRINT_LIBRARIES], { env: NO_DISPLAY });
    await expectWholePage(await urlOf(started));
    await started.until("stdout", /\n$/);
    expect(drawingLibrariesIn(started.output.stdout)).toEqual([]);
  });

  test("exits with 3 for a port that is taken", async () => {
    const server = createServer().listen(0, "127.0.0.1");
    onTestFinished(() => void server.close());
    await once(server, "listening");
    const env = { ...NO_DISPLAY, RUIBY_WEB_PORT: String(server.address().port) };
    expect(await ruiby(["--web", "label(1)"], { env })).toMatchObject({
      status: 3,
      stderr: expect.stringMatching(/^ruiby: Cannot listen on port.*\n$/),
    });
  });

  test.each([
    [["--web"], "give code or a file to run"],
    [["--web=no", "label(1)"], "--web takes no value"],
    [["--web", "shot", "app.ts"], "unknown option --web"],
    [["--web", "--watch"], "--watch needs an app"],
  ])("exits with 2 for %j", async (args, message) => {
    expect(await ruiby(args)).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
  });

  test("tray() warns once, and the app keeps its window", async () => {
    const program = `import { app, tray } from "@ruiby/dsl";
      await app({ visible: false }, (window) => {
        tray("bell", { hideOnClose: true });
        tray("house", { onAvailable: (is) => setTimeout(() => (console.log(is, window.visible), window.close())) });
      });`;
    const cwd = bareFolder({ "app.ts": program });
    const { status, stdout, stderr } = await ruiby(["--web", "app.ts"], { cwd, env: NO_DISPLAY });
    expect([status, stdout, stderr.replace(URL_LINE, "URL")]).toEqual([
      0,
      "false true\n",
      `URL\nruiby: tray(): the "web" backend has no tray, so the app's window stays open.\n`,
    ]);
  });
});

describe("ruiby --watch", () => {
  /** It prints whether it was to open a browser, and opens none. */
  const saying = (word, options = "{}") => `import { app, label } from "@ruiby/dsl";
    const opens = process.env.RUIBY_WEB_OPEN !== "0";
    process.env.RUIBY_WEB_OPEN = "0";
    await app(${options}, () => console.log(label("${word}").text, opens));`;
  const env = { ...NO_DISPLAY, RUIBY_WEB_OPEN: undefined };
  const RESTARTED = 4003;

  test.each([
    [["--watch", "--web"], "{}"],
    [["--watch"], '{ backend: "web" }'],
  ])(
    "%j with the options %s keeps one URL, and opens the browser for the first run that serves",
    async (flags, options) => {
      const cwd = bareFolder({ "app.ts": "throw new Error('early');" });
      const save = (word) => writeFileSync(join(cwd, "app.ts"), saying(word, options));
      const started = startRuiby([...flags, "app.ts"], { cwd, env });
      await started.until("stderr", /Waiting for the next save/);
      save("first");
      const url = await urlOf(started);
      const page = await openPage(url);
      await page.shows("first");
      save("second");
      await started.until("stdout", /^first true\nsecond false\n$/);

      // A page that was told that the app has ended would not come back.
      const CUT_OFF = 1006;
      expect(await page.closed).toBe(CUT_OFF);
      expect(await (await openPage(url, JSON.parse(page.received[0]).app)).closed).toBe(RESTARTED);
      await (await openPage(url)).shows("second");
    },
  );

  test("keeps the user's own secret, and refuses a bad port", async () => {
    const cwd = bareFolder({ "app.ts": HELLO });
    const [args, secret] = [["--web", "--watch", "app.ts"], "s".repeat(22)];
    const own = { ...NO_DISPLAY, RUIBY_WEB_SECRET: secret, RUIBY_WEB_PORT: "0" };
    expect(new URL(await urlOf(startRuiby(args, { cwd, env: own }))).pathname).toBe(`/${secret}/`);
    expect(await ruiby(args, { cwd, env: { ...NO_DISPLAY, RUIBY_WEB_PORT: "http" } })).toMatchObject({
      status: 3,
      stderr: expect.stringContaining('RUIBY_WEB_PORT is "http"'),
    });
  });
});

const WITHOUT_NODE_GTK = `const Module = require("node:module"), real = Module._load;
  Module._load = (name, ...rest) => real(name === "node-gtk" ? "node-gtk-removed" : name, ...rest);`;
const pretend = (platform) => `Object.defineProperty(process, "platform", { value: "${platform}" });`;
const namingBackend = (options) => `import { app, currentApp } from "@ruiby/dsl";
  await app(${options}, (window) => { console.log(currentApp().backend.name); window.close(); });`;

/** Runs the command as if on another system, with no node-gtk. Skia loads first, as it picks its binary by the system. */
function onSystem(platform, args, { env = {}, options = "{}" } = {}) {
  const skia = JSON.stringify(join(nodeModules, "@napi-rs/canvas"));
  const cwd = bareFolder({
    "preload.cjs": `${WITHOUT_NODE_GTK} ${args[0] === "doctor" ? `require(${skia});` : ""} ${pretend(platform)}`,
    "app.js": namingBackend(options),
  });
  return ruiby(["--require", "./preload.cjs", bin(), ...args], {
    cwd,
    command: process.execPath,
    env: { ...NO_DISPLAY, HOME: cwd, LOCALAPPDATA: cwd, RUIBY_BACKEND: "", ...env },
  });
}

describe("without GTK", () => {
  test.each(["darwin", "win32"])("an app on %s opens in a browser", async (platform) => {
    const { status, stdout, stderr } = await onSystem(platform, ["app.js"]);
    expect([status, stdout, stderr.replace(URL_LINE, "URL")]).toEqual([0, "web\n", "URL\n"]);
  });

  test.each([
    ["linux", {}, "use ruiby --web, or set RUIBY_BACKEND=web."],
    ["darwin", { env: { RUIBY_BACKEND: "gtk" } }, "use ruiby --web, or set RUIBY_BACKEND=web."],
    ["darwin", { options: '{ backend: "gtk" }' }, 'give the option backend: "web".'],
  ])("an app on %s with %j fails, and says: %s", async (platform, setup, remedy) => {
    const { status, stdout, stderr } = await onSystem(platform, ["app.js"], setup);
    expect([status, stdout, stderr.split("\n").at(-2)]).toEqual([
      3,
      "",
      `To run in a browser, which needs no GTK and no display, ${remedy}`,
    ]);
    expect(stderr).toContain("needs the package node-gtk");
  });

  test("doctor on Linux offers the browser beside what to install", async () => {
    const { status, stdout } = await onSystem("linux", ["doctor"]);
    expect([status, stdout]).toEqual([1, expect.stringMatching(/apt install[^]*still run in a browser: ruiby --web/)]);
  });

  test("doctor on macOS finds nothing wrong", async () => {
    const { status, stdout } = await onSystem("darwin", ["doctor"]);
    expect([status, stdout]).toEqual([0, expect.stringMatching(/\n\nGTK is optional.*open in a browser\.\n$/)]);
  });
});

test("doctor checks the headless renderer, whichever backend is chosen", async () => {
  const { stdout } = await ruiby(["doctor"], { env: { ...NO_DISPLAY, RUIBY_BACKEND: "web" } });
  expect(stdout).toMatch(/^ok +headless renderer +.*(?:skia|canvas)/im);
});

describe.runIf(hasGtk)("with GTK", () => {
  const desktop = useDesktop();

  /** GTK is loaded first, since the names of its libraries depend on the system. */
  function onMac(options) {
    const loading = '(await import("@ruiby/backend-gtk")).checkGtk();';
    const cwd = bareFolder({ "app.js": `${loading} ${pretend("darwin")} ${namingBackend(options)}` });
    return ruiby(["app.js"], { cwd, env: { ...desktop.env, ...NO_BROWSER, HOME: cwd, RUIBY_BACKEND: "" } });
  }

  test("the libraries that --web goes without are seen in an app on GTK", async () => {
    const env = { ...desktop.env, RUIBY_BACKEND: "gtk" };
    const { stdout } = await ruiby([`${PRINT_LIBRARIES}; exit(0)`], { env });
    expect(drawingLibrariesIn(stdout)).toContain("gtk");
  });

  test("a missing display offers the browser, with the same status", async () => {
    const { status, stderr } = await ruiby(["label(1)"], { env: { ...NO_DISPLAY, RUIBY_BACKEND: "" } });
    expect([status, stderr]).toEqual([3, expect.stringMatching(/no display[^]*\nTo run in a browser.*ruiby --web/)]);
  });

  test("an app on macOS stays on GTK", async () => {
    expect(await onMac("{}")).toMatchObject({ status: 0, stdout: "gtk\n" });
  });

  test("a fault of the app is not taken for a missing GTK", async () => {
    expect(await onMac('{ fonts: ["absent.ttf"] }')).toMatchObject({
      status: 3,
      stderr: expect.stringMatching(/^ruiby: Cannot load the font file.*\n$/),
    });
  });
});
