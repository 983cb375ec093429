import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchProject } from "../../../../test/support/scratch.js";

const COUNTER = `import { app, ruibyExit, stockVar } from "@ruiby/dsl";
  const starts = stockVar("starts", 0);
  console.log(++starts.value);
  await app(() => ruibyExit());`;
const WITH_ID = '{ "ruiby": { "id": "org.example.Notes" } }';

function project() {
  const root = scratchProject({});
  const data = join(root, "data/ruiby");
  const env = { ...process.env, RUIBY_BACKEND: "headless", RUIBY_STOCK_FILE: "", XDG_DATA_HOME: join(root, "data") };
  mkdirSync(join(root, "app"));
  writeFileSync(join(root, "app/main.mjs"), COUNTER);
  return {
    declare: (manifest) => writeFileSync(join(root, "app/package.json"), manifest),
    move: () => cpSync(join(root, "app"), join(root, "moved"), { recursive: true }),
    run: (folder = "app") => spawnSync(process.execPath, [join(root, folder, "main.mjs")], { env, encoding: "utf8" }),
    files: () => Object.fromEntries(readdirSync(data).map((name) => [name, readFileSync(join(data, name), "utf8")])),
  };
}

test("an app with an id keeps its stock when it moves", () => {
  const { declare, move, run, files } = project();
  declare(WITH_ID);
  move();
  expect([run().stdout, run("moved").stdout]).toEqual(["1\n", "2\n"]);
  expect(Object.keys(files())).toEqual(["org.example.Notes.json"]);
});

test("an app that gains an id takes over its stock once, and leaves the old file as it is", () => {
  const { declare, run, files } = project();
  run();
  const before = files();
  declare(WITH_ID);
  expect([run().stdout, run().stdout]).toEqual(["2\n", "3\n"]);
  expect(files()).toEqual({ ...before, "org.example.Notes.json": expect.stringContaining("3") });
});

test("a package.json with a byte order mark and Windows line ends is read", () => {
  const { declare, run, files } = project();
  declare(`\uFEFF${WITH_ID.replaceAll(" ", "\r\n")}`);
  run();
  expect(Object.keys(files())).toEqual(["org.example.Notes.json"]);
});

test.each([
  ['{ "ruiby": { "id": "../../escape" } }', /"ruiby.id" is "..\/..\/escape". Write it like "org.example.Notes"/],
  ['{ "ruiby": { "Id": "a.b" } }', /no member "Id". Did you mean "id"/],
  ['{ "ruiby": { "name": 7 } }', /"ruiby.name" must be one line of text/],
  ['{ "ruiby": "a.b" }', /"ruiby" must be an object/],
])("%s is refused, with its file and its fault", (manifest, fault) => {
  const { declare, run } = project();
  declare(manifest);
  const { status, stdout, stderr } = run();
  expect([status, stdout, stderr]).toEqual([1, "", expect.stringContaining("app/package.json")]);
  expect(stderr).toMatch(fault);
});
