import { existsSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { hasGtk } from "../support/backends.js";
import { useDesktop } from "../support/desktop.js";
import { TOOLS, addProgram, testUsage } from "./support/usage.js";
import { WITH_GTK, makeProject, root, run, succeed, tarball } from "./support/user.js";

const WAYS = [
  ["a tarball", hasGtk, tarball],
  ["a git URL", false, `git+file://${root.replace(/\/$/, "")}#${await succeed(root, ["git", "rev-parse", "HEAD"])}`],
];

describe.each(WAYS)("installed from %s, and then again by npm ci (GTK: %s)", (way, withGtk, source) => {
  const project = makeProject(way);
  // npm warns of the setting that keeps node-gtk from building, and npx builds nothing.
  const npx = (command, env?) =>
    run(project, ["npx", "--no", "--", ...command], { npm_config_build_from_source: undefined, ...env });

  beforeAll(async () => {
    const env = withGtk ? WITH_GTK : {};
    await succeed(project, ["npm", "install", source]);
    await succeed(project, ["npm", "ci"], env);
    await succeed(project, ["npm", "install", "-D", ...TOOLS], env);
    addProgram(project);
  });

  testUsage(project);

  if (withGtk) {
    const { env, window } = useDesktop();
    test("npx ruiby demo opens a real window", async () => {
      const ended = npx(["ruiby", "demo"], env);
      await (await window("Ruiby gallery")).close();
      expect(await ended).toEqual({ status: 0, stdout: "", stderr: "" });
    });
  } else {
    test("asking for GTK says what to install, with no stack trace", async () => {
      const { status, stderr } = await npx(["ruiby", "demo"]);
      expect([
        existsSync(join(project, "node_modules/node-gtk")),
        status,
        /apt(-get)? install/.test(stderr),
        /^\s+at /m.test(stderr),
      ]).toEqual([false, 3, true, false]);
    });
  }
});
