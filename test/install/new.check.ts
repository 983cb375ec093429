import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { hasGtk } from "../support/backends.js";
import { useDesktop } from "../support/desktop.js";
import { blockIn } from "./support/docs.js";
import { HEADLESS, WITH_GTK, root, run, scratch, succeed, tarball, withPnpm } from "./support/user.js";

const second = join(scratch, "second/ruiby");
const made = join(scratch, `2 "Café" & Ada's 日記`);
const clone = join(scratch, "clone");
const GIT = "git -c user.name=test -c user.email=test@example.org -c commit.gpgsign=false";
let pnpm;

beforeAll(async () => {
  await succeed(scratch, [join(root, "node_modules/.bin/ruiby"), "new", made]);
  await succeed(made, `npm install; git init; git add .; ${GIT} commit -m Start; git clone . ${clone}`);
  await succeed(clone, ["npm", "ci"], WITH_GTK);
});

async function expectScriptsToWork(project, manager = "npm", env = {}) {
  const script = (name) => run(project, [manager, "--silent", "run", name], { ...HEADLESS, ...env });
  expect(await script("start")).toMatchObject({ status: 0, stdout: "" });
  expect(await script("test")).toMatchObject({ status: 0, stdout: expect.stringContaining("1 passed") });
}

test.each([
  ["npm install", made],
  ["git clone and npm ci", clone],
])("after %s the scripts work, and leave nothing to commit", async (_steps, project) => {
  await expectScriptsToWork(project);
  expect(await succeed(project, "git status --porcelain")).toBe("");
});

test("without GTK, the script pack says what to do", async () => {
  expect(await run(made, "npm run pack")).toMatchObject({ status: 3, stderr: expect.stringContaining("ruiby doctor") });
});

test("its copy of Ruiby has the files that npm pack takes", async () => {
  const listing = (file) => succeed(made, `tar -tvzf ${file} | awk '{ print $6, $3, substr($1, 4, 1) }' | sort`);
  expect(await listing("vendor/*.tgz")).toBe(await listing(tarball));
});

test("a project makes another, which needs nothing of the first and also installs with pnpm", async () => {
  await succeed(made, ["npx", "--no", "ruiby", "new", second]);
  const vendored = (project) => succeed(project, "sha256sum vendor/*");
  expect(await vendored(second)).toBe(await vendored(made));
  rmSync(made, { recursive: true });
  pnpm = await withPnpm();
  await succeed(second, ["pnpm", "install"], { ...pnpm, ...WITH_GTK });
  await expectScriptsToWork(second, "pnpm", pnpm);
}, 900_000);

describe.runIf(hasGtk)("the script pack makes an app that opens with no PATH", () => {
  const desktop = useDesktop();

  test.each([
    ["npm", clone],
    ["pnpm", second],
  ])("under %s", async (manager, project) => {
    const launcher = await succeed(project, [manager, "--silent", "run", "pack"], manager === "pnpm" ? pnpm : {});
    const { name, ruiby } = JSON.parse(readFileSync(join(project, "package.json"), "utf8"));
    expect(launcher).toBe(join(project, "out", name));
    const ended = run("/", [launcher], { ...desktop.env, PATH: "" });
    const window = await desktop.window(ruiby.name.replace(/[^\w ]+/g, ".*"));
    await window.type("Ada");
    await window.close();
    expect(await ended).toEqual({ status: 0, stdout: "", stderr: "" });
    expect(readFileSync(join(scratch, "ruiby", `${ruiby.id}.json`), "utf8")).toContain('"name": "Ada"');
  });
});

test("the tutorial's app fails the first golden, and its test then passes with a new one", async () => {
  for (const file of ["main.ts", "main.test.ts"])
    writeFileSync(join(clone, "src", file), blockIn("docs/tutorial.md", `// ${file}`));
  expect(await run(clone, "npm test")).toMatchObject({ status: 1, stderr: expect.stringContaining("main.png") });
  expect(await run(clone, blockIn("docs/tutorial.md", "npm test -- -u"))).toMatchObject({ status: 0 });
});
