import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "vitest";
import { nodeModules, scratchProject } from "./support/scratch.js";

const FILES = {
  "plugin.ts": `import { ClockToken, definePlugin, defineWord, inject, injectable, token, currentApp, type Clock } from "@ruiby/kernel";
    import { label } from "@ruiby/dsl";
    @injectable()
    class Almanac {
      constructor(@inject(ClockToken) readonly clock: Clock) {}
    }
    const AlmanacToken = token<Almanac>("almanac");
    export const year = defineWord("year", () => label(new Date(currentApp().get(AlmanacToken).clock.now()).getFullYear()));
    export const almanac = definePlugin({ name: "almanac", words: [year], setup: (container) => void container.register(AlmanacToken, { useClass: Almanac }) });`,
  "main.ts": `import { mount } from "@ruiby/dsl/testing";
    import { almanac, year } from "./plugin.js";
    const ui = await mount({ plugins: [almanac] }, () => year());
    console.log("The year is", ui.read(ui.getByRole("label")).text);
    await ui.close();`,
  "main.test.ts": `import { test } from "vitest"; test("runs", () => import("./main.js"));`,
  "tsconfig.json": JSON.stringify({
    compilerOptions: {
      strict: true,
      module: "nodenext",
      target: "es2022",
      types: ["node"],
      experimentalDecorators: true,
      skipLibCheck: true,
      outDir: "out",
    },
    files: ["main.ts", "plugin.ts"],
  }),
};

test.each([
  ["tsc", "tsc -p . && node out/main.js"],
  ["tsx", "tsx main.ts"],
  ["vitest", "vitest run --disable-console-intercept"],
  ["vitest's threads", "vitest run --disable-console-intercept --pool=threads"],
  ["vitest's vmThreads", "vitest run --disable-console-intercept --pool=vmThreads"],
  ["ruiby", "ruiby main.ts"],
  [
    "a bundler",
    "esbuild main.ts --bundle --platform=node --format=esm --log-level=error --outfile=all.js && node all.js",
  ],
])("one plugin, with injection, works under %s", (_runner, command) => {
  const env = { PATH: `${join(nodeModules, ".bin")}:${process.env.PATH}`, HOME: process.env.HOME };
  const { stdout, stderr, status } = spawnSync("sh", ["-c", command], {
    cwd: scratchProject(FILES),
    env,
    encoding: "utf8",
  });
  expect([stdout, stderr, status]).toEqual([expect.stringContaining("The year is 2025"), "", 0]);
});
