import {
  chmodSync,
  existsSync,
  mkdirSync,
  readFileSync,
  readdirSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { hasGtk } from "../../../../test/support/backends.js";
import { useDesktop } from "../../../../test/support/desktop.js";
import { scratchFolder } from "../../../../test/support/scratch.js";
import { IDENTITY, notesIn, pack, projectWith, run } from "./project.js";

const GIF = Buffer.from("R0lGODlhAQABAIAAAAD/AAAAACH5BAAAAAAALAAAAAABAAEAAAICRAEAOw==", "base64");
const AS_ANOTHER_USER =
  process.getuid() === 0 ? ["/usr/bin/setpriv", "--reuid=65534", "--regid=65534", "--clear-groups"] : [];

const npmPackage = (path, manifest, files) =>
  Object.fromEntries(
    Object.entries({ "package.json": { name: path.split("/").at(-1), version: "1.0.0", ...manifest }, ...files }).map(
      ([name, text]) => [`node_modules/${path}/${name}`, text],
    ),
  );

const EVERYTHING = {
  "src/main.ts": `
    import { readFileSync, readdirSync } from "node:fs";
    import { createRequire } from "node:module";
    import { dirname, join } from "node:path";
    import { fileURLToPath } from "node:url";
    import { app, icon, image, ruibyExit, thread } from "@ruiby/dsl";
    import { badge, badges } from "badges";
    import greeter from "greeter";
    import { fromLinked } from "linked";
    import words from "words";
    import { Size } from "./util";
    const here = dirname(fileURLToPath(import.meta.url));
    let language = "en";
    language = process.argv[2];
    const direction = process.argv[3];
    const read = (file: URL | string) => readFileSync(file, "utf8");
    const found: Record<string, unknown> = {
      size: Size.Large, greeter, words, fromLinked,
      named: read(new URL("../data/50%25%20é.txt", import.meta.url)),
      joined: read(join(here, "..", "data", "joined.txt")),
      pattern: read(new URL(\`../texts/\${language}.txt\`, import.meta.url)),
      folder: readdirSync(new URL("../sounds/", import.meta.url)),
      version: createRequire(import.meta.url)("../package.json").version,
      nested: (await import(import.meta.resolve("./util/index.ts"))).Size.Large,
      locale: (await import(\`./locales/\${language}.ts\`)).default,
    };
    await app({ plugins: [badges] }, () => {
      icon("arrow-" + direction);
      icon("famfamfam/accept");
      image(new URL("../data/dot.gif", import.meta.url));
      found.badge = badge().text;
      const calls = { report: (value: number) => (found.thread = value) };
      thread(new URL("./work.js", import.meta.url), { calls }).done.then(() => {
        console.log(JSON.stringify(found));
        ruibyExit(7);
      });
    });`,
  "src/util/index.ts": "export enum Size { Large = 3 }",
  "src/work.ts": `import { gui } from "@ruiby/dsl/thread"; import { Size } from "./util/index.js"; await gui.call("report", Size.Large * 2);`,
  "src/locales/fr.ts": `export default "Bonjour" as string;`,
  "src/unused.ts": "",
  "data/50% é.txt": "named",
  "data/joined.txt": "joined",
  "data/dot.gif": GIF,
  "data/unused.txt": "",
  "texts/fr.txt": "Salut",
  "texts/unused.odt": "",
  "sounds/ring.ogg": "",
  "sounds/.unused": "",
  ".env": "SECRET=unused",
  ...npmPackage(
    "words",
    { version: "2.0.0", license: "0BSD" },
    { "index.js": "module.exports = 2;", LICENSE: "The words licence" },
  ),
  ...npmPackage("greeter/node_modules/words", {}, { "index.js": "module.exports = 1;" }),
  ...npmPackage(
    "greeter",
    { dependencies: { words: "1" }, optionalDependencies: { absent: "1" } },
    {
      "index.js": `module.exports = require("fs").readFileSync(__dirname + "/hi.txt") + require("words");`,
      "hi.txt": "Hi ",
    },
  ),
  ...npmPackage(
    "badges",
    { type: "module", exports: "./index.js", peerDependencies: { ruiby: "*" } },
    {
      "index.js": `import { headlessPeer } from "@ruiby/backend-headless";
        import { definePlugin, defineWord, label } from "@ruiby/dsl";
        export const badge = defineWord("badge", () => label(typeof headlessPeer));
        export const badges = definePlugin({ name: "badges", words: [badge] });`,
    },
  ),
  ...npmPackage("unused", {}, { "index.js": "" }),
  "../linked/package.json": { name: "linked", exports: "./index.ts" },
  "../linked/index.ts": `import { readFileSync } from "node:fs"; export const fromLinked: string = readFileSync(new URL("own.txt", import.meta.url), "utf8");`,
  "../linked/own.txt": "linked",
  "../linked/unused.txt": "",
};

describe.runIf(hasGtk)("a packed folder", () => {
  const desktop = useDesktop();
  const bare = (home) => ({ env: { ...desktop.env, PATH: "", HOME: home, XDG_CACHE_HOME: home }, cwd: "/" });

  /** A folder that any user may enter, and a home in it that any may write. */
  function openFolder() {
    const folder = scratchFolder();
    mkdirSync(join(folder, "home"));
    chmodSync(folder, 0o755);
    chmodSync(join(folder, "home"), 0o777);
    return [folder, join(folder, "home")];
  }

  test("runs elsewhere, as another user with no PATH, with all that it uses and nothing else", async () => {
    const project = projectWith(EVERYTHING);
    symlinkSync("../../linked", join(project, "node_modules/linked"));
    const umask = process.umask(0o077);
    const packing = pack(project, "-o", "out");
    process.umask(umask);
    const packed = await packing;
    expect([packed.status, packed.stdout, notesIn(packed)]).toEqual([0, `${project}/out/notes\n`, []]);

    const [folder, home] = openFolder();
    const moved = join(folder, "it's #1 $HOME é");
    renameSync(join(project, "out"), moved);
    chmodSync(moved, 0o755);
    rmSync(dirname(project), { recursive: true });
    symlinkSync(join(moved, "notes"), join(folder, "link"));
    const { status, stdout, stderr } = await run([...AS_ANOTHER_USER, join(folder, "link"), "fr", "up"], bare(home));
    expect([status, stderr]).toEqual([7, ""]);
    expect(JSON.parse(stdout)).toEqual({
      size: 3,
      greeter: "Hi 1",
      words: 2,
      fromLinked: "linked",
      named: "named",
      joined: "joined",
      pattern: "Salut",
      folder: ["ring.ogg"],
      version: "1.2.0",
      nested: 3,
      locale: "Bonjour",
      badge: "function",
      thread: 6,
    });

    const paths = readdirSync(moved, { recursive: true });
    expect(
      paths.filter((path) =>
        /unused|\.env$|\.ts$|\.map$|esbuild|napi-rs\/canvas|loader-hooks|testing|probe|conformance|vitest/.test(path),
      ),
    ).toEqual([]);
    expect(paths.filter((path) => /famfamfam.*png$/.test(path)).map((path) => path.split("/").at(-1))).toEqual([
      "png",
      "accept.png",
    ]);
    const licences = readFileSync(join(moved, "notes-files/LICENSES.txt"), "utf8");
    for (const text of ["words 2.0.0 (0BSD)", "The words licence", "Lucide Icons", "node-gtk", "tsyringe", "Node.js"])
      expect(licences).toContain(text);
  });

  test("keeps its stock across a move and an upgrade, even with no id", async () => {
    const counting = (step) => `import { app, stockVar } from "@ruiby/dsl";
      const runs = stockVar("runs", 0);
      await app((window) => { console.log(runs.value += ${step}); window.close(); });`;
    const project = projectWith(
      { "src/main.ts": counting(1) },
      { name: "@acme/notes", type: undefined, ruiby: undefined },
    );
    const [folder, home] = openFolder();
    const count = async (place) => (await run([join(place, "notes")], bare(home))).stdout;
    expect(notesIn(await pack(project, "-o", join(folder, "a")))).toEqual([expect.stringContaining('no "ruiby.id"')]);
    expect(await count(join(folder, "a"))).toBe("1\n");
    renameSync(join(folder, "a"), join(folder, "b"));
    writeFileSync(join(folder, "b/mine.txt"), "");
    expect(await count(join(folder, "b"))).toBe("2\n");
    writeFileSync(join(project, "src/main.ts"), counting(10));
    await pack(project, "-o", join(folder, "b"));
    expect([await count(join(folder, "b")), readdirSync(join(folder, "b"))]).toEqual([
      "12\n",
      ["mine.txt", "notes", "notes-files"],
    ]);
  });

  test("says what is missing: GTK, the headless backend, an icon or a decoder", async () => {
    const main = `import { app, icon, image } from "@ruiby/dsl";
      await app((window) => { icon(process.argv[2]); image(process.argv[3]); window.close(); });`;
    const project = projectWith({ "src/main.ts": main, picture: GIF, "broken/libgirepository-1.0.so.1": "" });
    expect(notesIn(await pack(project, "-o", "out"))).toEqual([expect.stringContaining('list "@napi-rs/image"')]);
    const { env } = bare(project);
    const start = (more) =>
      run([join(project, "out/notes"), "sav", join(project, "picture")], { env: { ...env, ...more } });
    const noGtk = await start({ LD_LIBRARY_PATH: join(project, "broken") });
    expect(noGtk).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/GTK 4 did not load.*\nOn Debian or Ubuntu: sudo apt install gir1.2-gtk-4.0/),
    });
    expect(noGtk.stderr).not.toMatch(/npm|headless|build-essential|^\s+at /m);
    expect((await start({ RUIBY_BACKEND: "headless" })).stderr).toMatch(/^RuibyError: This program is packed.*\n$/);
    expect((await start({})).stderr).toMatch(
      /no icon "sav". The nearest names are "save".*\n.*packed without the decoders/,
    );
  });

  test("holds what package.json lists, for code that does not show its needs", async () => {
    const main = `import { readFileSync } from "node:fs";
      const [file, name] = process.argv.slice(2);
      console.log(readFileSync(new URL(file, import.meta.url), "utf8"), (await import(name)).default, "data/loose.txt");`;
    const files = {
      "src/main.ts": main,
      "data/loose.txt": "a",
      "data/private.txt": "",
      ...npmPackage("late", {}, { "index.js": "module.exports = 5" }),
    };
    expect(notesIn(await pack(projectWith(files), "-o", "out")).toSorted()).toEqual([
      expect.stringMatching(/"data\/loose.txt" is not packed.* new URL\("..\/data\/loose.txt", import.meta.url\)/),
      expect.stringMatching(/main.ts: name is computed.*"packages"/),
      expect.stringMatching(/main.ts: new URL\(file, import.meta.url\) is computed.*"pack": \{ "files"/),
    ]);
    const listed = { files: ["data/*.txt", "!data/private.txt"], packages: ["late"] };
    const project = projectWith(files, { ruiby: { ...IDENTITY, pack: listed } });
    expect(notesIn(await pack(project, "-o", "out"))).toEqual([]);
    expect((await run([join(project, "out/notes"), "../data/loose.txt", "late"], bare(project))).stdout).toBe(
      "a 5 data/loose.txt\n",
    );
    expect(existsSync(join(project, "out/notes-files/app/data/private.txt"))).toBe(false);
  });
});
