import { execFileSync } from "node:child_process";
import { readFileSync, readdirSync, renameSync, rmSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { parseColor } from "@ruiby/kernel";
import { expect, test } from "vitest";
import { hasGtk } from "../../../../test/support/backends.js";
import { nodeModules, scratchFolder } from "../../../../test/support/scratch.js";
import { startRuiby } from "../ruiby.js";
import { NO_BROWSER, expectWholePage, openPage, urlOf } from "../web.js";
import { pack, projectWith, run } from "./project.js";

/** It measures text, highlights a language that Prism loads late, and opens a chooser, so it loads every library. */
const MAIN = `import { app, askColor, label, plot, sourceEditor } from "@ruiby/dsl";
  await app(() => {
    label("Packed");
    sourceEditor("def twice(n): return 2 * n", { lang: "python" });
    plot(300, 200, { line: { data: [0, 1] } }, { title: "Rising" });
    void askColor();
  });`;

const bare = (home, more = {}) => ({ ...NO_BROWSER, PATH: "", HOME: home, DISPLAY: "", WAYLAND_DISPLAY: "", ...more });

test("an app that is packed with --web serves its page, far from the project and from Ruiby", async () => {
  const project = projectWith({ "src/main.ts": MAIN });
  expect(await pack(project, "-o", "out", "--web")).toMatchObject({ status: 0 });
  const moved = join(scratchFolder(), "moved");
  renameSync(join(project, "out"), moved);
  rmSync(dirname(project), { recursive: true });

  const started = startRuiby([], { command: join(moved, "notes"), env: bare(moved, { RUIBY_BACKEND: "web" }) });
  const url = await urlOf(started);
  await expectWholePage(url);
  const page = await openPage(url);
  for (const text of ["Packed", "def twice"]) await page.shows(text);
  page.report("drawing", "resize", { width: 300, height: 200, ink: parseColor("black") });
  await page.shows("Rising");
  expect(started.output).toEqual({ stdout: "", stderr: `${url}\n` });

  const paths = readdirSync(moved, { recursive: true });
  expect(paths.filter((path) => /playwright|probe|Condensed|prism.*\.min\.js$|\.map$|napi-rs/.test(path))).toEqual([]);
  const licences = readFileSync(join(moved, "notes-files/LICENSES.txt"), "utf8");
  for (const text of ["@ruiby/backend-web", "valibot", "Bitstream", "fontkit", "prismjs", "\nws "])
    expect(licences).toContain(text);
});

test("an app whose code chooses the web backend gets it unasked", async () => {
  const main = 'import { app, label } from "@ruiby/dsl"; await app({ backend: "web" }, () => label("Chosen"));';
  const project = projectWith({ "src/main.ts": main });
  await pack(project, "-o", "out");
  const started = startRuiby([], { command: join(project, "out/notes"), env: bare(project) });
  await (await openPage(await urlOf(started))).shows("Chosen");
});

test.runIf(hasGtk)("with --web, GTK is still the default, and its error offers the browser", async () => {
  const project = projectWith({ "src/main.ts": MAIN });
  await pack(project, "-o", "out", "--web");
  expect(await run([join(project, "out/notes")], { env: bare(project) })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/no display[^]*\nTo run in a browser.*display, set RUIBY_BACKEND=web\.\n$/),
  });
});

test.runIf(hasGtk)(
  "without --web, asking for it is an error, even with Ruiby installed in a folder above",
  async () => {
    const project = projectWith({ "src/main.ts": MAIN });
    await pack(project, "-o", "out");
    symlinkSync(nodeModules, join(project, "node_modules"));
    const start = (more?) => run([join(project, "out/notes")], { env: bare(project, more) });
    expect(await start({ RUIBY_BACKEND: "web" })).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^RuibyError: This program was packed without the "web" backend.*pack --web.*\n$/),
    });
    expect((await start()).stderr).toMatch(/no display[^]*xvfb-run\.\n$/);
    expect(readdirSync(join(project, "out"), { recursive: true }).join()).not.toMatch(/backend-web|dejavu|prismjs/);
  },
);

test.runIf(hasGtk)("a .deb with --web recommends GTK, and does not depend on it", async () => {
  const project = projectWith({ "src/main.ts": MAIN });
  await pack(project, "-o", "notes.deb", "--web");
  const field = (name) => execFileSync("dpkg-deb", ["-f", join(project, "notes.deb"), name], { encoding: "utf8" });
  expect(field("Depends")).toMatch(/^libc6 \(>= [\d.]+\), libstdc\+\+6\n$/);
  expect(field("Recommends")).toMatch(/gir1.2-gtk-4.0.*gir1.2-gtksource-5.*xdg-utils/);
});
