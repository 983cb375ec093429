import { beforeAll, describe } from "vitest";
import { blockIn } from "./support/docs.js";
import { TOOLS, addProgram, testUsage } from "./support/usage.js";
import { makeProject, succeed, withPnpm } from "./support/user.js";

const command = blockIn("README.md", "pnpm add");

describe.each([
  ["latest", {}],
  ["10", { ".pnpmfile.cjs": blockIn("docs/troubleshooting.md", "readPackage") }],
])("installed by pnpm@%s as the docs say, and then again from its lock file", (version, files) => {
  const project = makeProject(`app-${version}`, files);

  beforeAll(async () => {
    const env = await withPnpm(version);
    await succeed(project, command, env);
    await succeed(project, ["pnpm", "add", "-D", ...TOOLS], env);
    await succeed(project, "rm -r node_modules; pnpm install --frozen-lockfile", env);
    addProgram(project);
  });

  testUsage(project, (name) => command.includes(`${name}@link:`));
});
