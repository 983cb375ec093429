import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { blockIn } from "./support/docs.js";
import { HEADLESS, root, run, scratch, succeed, tarball, withPnpm } from "./support/user.js";

const made = join(scratch, `2 "Café" & Ada's 日記`);
const clone = join(scratch, "clone");
const GIT = "git -c user.name=test -c user.email=test@example.org -c commit.gpgsign=false";

beforeAll(async () => {
  await succeed(scratch, [join(root, "node_modules/.bin/ruiby"), "new", made]);
  await succeed(made, `npm install; git init; git add .; ${GIT} commit -m Start; git clone . ${clone}`);
  await succeed(clone, ["npm", "ci"]);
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

test("its copy of Ruiby has the files that npm pack takes", async () => {
  const listing = (file) => succeed(made, `tar -tvzf ${file} | awk '{ print $6, $3, substr($1, 4, 1) }' | sort`);
  expect(await listing("vendor/*.tgz")).toBe(await listing(tarball));
});

test("a project makes another, which needs nothing of the first and also installs with pnpm", async () => {
  const second = join(scratch, "ruiby");
  await succeed(made, ["npx", "--no", "ruiby", "new", second]);
  const vendored = (project) => succeed(project, "sha256sum vendor/*");
  expect(await vendored(second)).toBe(await vendored(made));
  rmSync(made, { recursive: true });
  const env = await withPnpm();
  await succeed(second, ["pnpm", "install"], env);
  await expectScriptsToWork(second, "pnpm", env);
});

test("the tutorial's app fails the first golden, and its test then passes with a new one", async () => {
  for (const file of ["main.ts", "main.test.ts"])
    writeFileSync(join(clone, "src", file), blockIn("docs/tutorial.md", `// ${file}`));
  expect(await run(clone, "npm test")).toMatchObject({ status: 1, stderr: expect.stringContaining("main.png") });
  expect(await run(clone, blockIn("docs/tutorial.md", "npm test -- -u"))).toMatchObject({ status: 0 });
});
