import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { hasGtk } from "../../../test/support/backends.js";
import { useDesktop } from "../../../test/support/desktop.js";
import { nodeModules } from "../../../test/support/scratch.js";
import { namesFor } from "../src/new/names.js";
import { bareFolder, bin, ruiby, startRuiby } from "./ruiby.js";

const read = (...path) => readFileSync(join(...path), "utf8");
const listing = (folder) => readdirSync(folder, { recursive: true }).sort((a, b) => (a < b ? -1 : 1));

test.each([
  ["notes", "Notes", "notes", "Notes"],
  ["my-notes_2", "My Notes 2", "my-notes-2", "MyNotes2"],
  ["My  Notes ", "My Notes", "my-notes", "MyNotes"],
  [`Ada's "Café"`, `Ada's "Café"`, "adas-cafe", "AdasCafe"],
  ["2048", "2048", "2048", "_2048"],
  [".hidden.app", ".hidden.app", "hidden-app", "HiddenApp"],
  ["two\nlines", "two lines", "two-lines", "TwoLines"],
  ["Ruiby", "Ruiby", "ruiby-app", "Ruiby"],
  ["http", "Http", "http-app", "Http"],
  ["x", "X", "x-app", "X"],
])("the folder %j gives the title %j, the package %s and the id org.example.%s", (folder, title, packageName, id) => {
  expect(namesFor(folder, ["ruiby"])).toEqual({ title, packageName, id: `org.example.${id}` });
});

test("names that differ only in another script, or far from their start, get different ids", () => {
  const folders = ["日記", "メモ", "Заметки 2", "Задачи 2", "🙂", "🙃", `${"a".repeat(200)}1`, `${"a".repeat(200)}2`];
  expect(new Set(folders.map((folder) => namesFor(folder, []).id)).size).toBe(folders.length);
});

test("any folder gives a name that npm and Debian take, an id that D-Bus takes, and a title of one line", () => {
  const folders = fc.oneof(fc.string({ maxLength: 255, size: "max" }), fc.string({ unit: "binary" }));
  const property = fc.property(folders, (folder) => {
    expect(namesFor(folder, [])).toEqual({
      title: expect.stringMatching(/^(?!\s)\P{Cc}+$/u),
      packageName: expect.stringMatching(/^[a-z\d][a-z\d-]{1,99}$/),
      id: expect.stringMatching(/^org\.example\.[A-Z_]\w{0,99}$/),
    });
  });
  fc.assert(property, { seed: 17, numRuns: 1000 });
});

test("a project with an odd name passes its own test, and the first step leads to it", async () => {
  const [cwd, name] = [bareFolder(), `-1 <b>"Ada's" $HOME \`日記\``];
  const { status, stdout, stderr } = await ruiby(["new", "--", name], { cwd, env: { RUIBY_LOOK: "gtk-4.8" } });
  expect([status, stderr, stdout]).toEqual([0, "", expect.stringMatching(/npm install.*npm start.*npm test.*pack/s)]);
  const project = join(cwd, name);
  const shell = (script) =>
    execFileSync("sh", ["-ec", `${/cd .*/.exec(stdout)[0]}; ${script}`], { cwd, encoding: "utf8" });
  expect(shell("pwd")).toBe(`${project}\n`);
  expect(JSON.parse(read(project, "package.json")).ruiby).toMatchObject({
    name,
    main: "src/main.ts",
    icon: "icon.svg",
  });
  expect(read(project, "README.md").split("\n")[0]).toBe(`# -1 \\<b\\>"Ada's" \\$HOME \\\`日記\\\``);
  symlinkSync(nodeModules, join(project, "node_modules"));
  expect(shell("NO_COLOR=1 npm test")).toContain("1 passed");
});

test("a path that the tools cannot work in gets its project, and a warning", async () => {
  expect(await ruiby(["new", "C# notes"])).toEqual({
    status: 0,
    stdout: expect.stringContaining("Made C# notes"),
    stderr: expect.stringMatching(/fail in a path with "#". Rename or move ".*C# notes"/),
  });
});

test("it fills the current folder around what is there", async () => {
  const cwd = join(bareFolder(), "diary");
  mkdirSync(join(cwd, "src"), { recursive: true });
  writeFileSync(join(cwd, "src/mine.ts"), "mine");
  const { status, stdout } = await ruiby(["new", "."], { cwd });
  expect([status, stdout.includes("cd "), read(cwd, "src/mine.ts")]).toEqual([0, false, "mine"]);
  expect(JSON.parse(read(cwd, "package.json"))).toMatchObject({ name: "diary", ruiby: { id: "org.example.Diary" } });
  expect(listing(cwd)).toEqual(expect.arrayContaining([".gitignore", ".github/workflows/ci.yml"]));
});

test("it names all that is in the way, and writes nothing", async () => {
  const cwd = bareFolder({ "README.md": "mine", src: "a file" });
  symlinkSync("nowhere", join(cwd, "icon.svg"));
  const { status, stderr } = await ruiby(["new", "."], { cwd });
  expect([status, stderr]).toEqual([2, expect.stringContaining("already has README.md, icon.svg, src. Nothing")]);
  expect([listing(cwd), read(cwd, "README.md")]).toEqual([["README.md", "icon.svg", "src"], "mine"]);
});

test.each([
  [["new"], "new takes a folder"],
  [["new", ""], "new takes a folder"],
  [["new", "a", "b"], "too many arguments"],
  [["new", "file"], 'file" is not a folder'],
  [["new", "file/app"], 'file" is not a folder'],
  [["new", `deep/${"a".repeat(300)}`], "name too long"],
])("%j is refused", async (args, message) => {
  const cwd = bareFolder({ file: "" });
  const { status, stderr } = await ruiby(args, { cwd });
  expect([status, stderr, listing(cwd)]).toEqual([2, expect.stringContaining(message), ["file"]]);
});

test("when the last file does not fit, the others and their folders go again", async () => {
  const cwd = bareFolder({ mine: "" });
  const { status, stderr } = await ruiby(["-c", `ulimit -f 1000; exec "${bin()}" new a/b`], { cwd, command: "sh" });
  expect([status, stderr, listing(cwd)]).toEqual([2, expect.stringContaining("file too large"), ["mine"]]);
});

describe.runIf(hasGtk)("in a real window", () => {
  const { env, window } = useDesktop();

  test("the app has its name as the title, and keeps what is typed under its id", async () => {
    const cwd = bareFolder();
    await ruiby(["new", "my-diary"], { cwd });
    const { ended } = startRuiby(["my-diary/src/main.ts"], { cwd, env });
    const diary = await window("My Diary");
    await diary.type("Ada");
    await expect.poll(() => read(cwd, "ruiby/org.example.MyDiary.json"), { timeout: 30_000 }).toContain('"Ada"');
    await diary.close();
    expect(await ended).toEqual({ status: 0, stdout: "", stderr: "" });
  });
});
