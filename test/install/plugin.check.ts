import { beforeAll, expect, test } from "vitest";
import { blockIn } from "./support/docs.js";
import { HEADLESS, makeProject, registry, run, succeed, withPnpm } from "./support/user.js";

const guide = (text) => blockIn("docs/plugins.md", text);
const plugin = makeProject("badges", { "package.json": guide('"prepack"'), "badges.ts": guide("// badges.ts") });

const MAIN = `import { app } from "@ruiby/dsl";
  import { badge, badges } from "badges";
  await app({ plugins: [badges] }, () => console.log(badge("new").text));
  // @ts-expect-error The plugin's types are real ones.
  export const misuse = () => badge("new").noSuchMember;`;

beforeAll(() => succeed(plugin, guide("npm pack")));

/** With a kernel of its own, the plugin would be an error under `node`. */
async function expectToWork(project) {
  const compile = [`${plugin}/node_modules/.bin/tsc`, "main.ts", "--strict", "--module", "nodenext", "--types", "node"];
  expect(await run(project, compile)).toMatchObject({ stdout: "", status: 0 });
  expect(await run(project, ["node", "main.js"], HEADLESS)).toEqual({ status: 0, stdout: "new\n", stderr: "" });
}

test("a plugin that is made as the guide says installs with Ruiby in one command of npm", async () => {
  const project = makeProject("by npm", { "main.ts": MAIN });
  await succeed(project, `${guide("badges-1.0.0.tgz").trim().replace("/path/to", plugin)} @types/node@20; npm ci`);
  await expectToWork(project);
});

test("and in one of pnpm", async () => {
  const project = makeProject("by pnpm", { "main.ts": MAIN });
  const command = `${blockIn("README.md", "pnpm add").trim()} ${plugin}/badges-1.0.0.tgz @types/node@20`;
  await succeed(project, command, await withPnpm());
  await expectToWork(project);
});

test("a peer dependency, which the guide forbids, would be asked of the registry", async () => {
  const peer = { name: "peer", version: "1.0.0", peerDependencies: { "@ruiby/dsl": "*" } };
  const { status } = await run(makeProject("peer", { "package.json": JSON.stringify(peer) }), ["npm", "install"]);
  expect([status, registry.requests.pop()]).toEqual([1, "@ruiby/dsl"]);
});
