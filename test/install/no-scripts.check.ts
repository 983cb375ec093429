// The web backend needs no system package and no install script.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { startRuiby } from "../../apps/cli/test/ruiby.js";
import { NO_BROWSER, expectWholePage, openPage, urlOf } from "../../apps/cli/test/web.js";
import { makeProject, run, succeed, tarball } from "./support/user.js";

describe("installed with no install scripts", () => {
  const project = makeProject("no scripts", {
    "package.json": '{ "name": "notes", "type": "module", "ruiby": { "id": "org.example.Notes" } }',
    "main.ts": 'import { app, label } from "@ruiby/dsl"; const text: string = "Served"; await app(() => label(text));',
  });
  const ruiby = join(project, "node_modules/.bin/ruiby");

  async function expectServed(command: string, args: string[]): Promise<void> {
    const url = await urlOf(startRuiby(args, { cwd: project, command, env: { ...NO_BROWSER, RUIBY_BACKEND: "" } }));
    await expectWholePage(url);
    await (await openPage(url)).shows("Served");
  }

  beforeAll(() => succeed(project, ["npm", "install", "--ignore-scripts", tarball]));

  test("ruiby --web runs a TypeScript app, with no playwright-core", async () => {
    await expectServed(ruiby, ["--web", "main.ts"]);
    expect(existsSync(join(project, "node_modules/playwright-core"))).toBe(false);
  });

  test.each([
    [["main.ts"], 3, /node-gtk[^]*ruiby --web/],
    [["pack", "-o", "out"], 3, /node-gtk is not installed.*ruiby pack --web/],
  ])("ruiby %j exits with %d, and offers the browser", async (args, status, message) => {
    expect(await run(project, [ruiby, ...args])).toMatchObject({ status, stderr: expect.stringMatching(message) });
  });

  test("ruiby pack --web makes an app that opens in a browser unasked", async () => {
    expect(await run(project, [ruiby, "pack", "-o", "out", "--web"])).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("only in a browser"),
    });
    await expectServed(join(project, "out/notes"), []);
  });
});
