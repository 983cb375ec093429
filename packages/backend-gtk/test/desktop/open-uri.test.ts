import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { hasGtk } from "../../../../test/support/backends.js";
import { useDesktop } from "../../../../test/support/desktop.js";
import { scratchFolder } from "../../../../test/support/scratch.js";
import { PATIENCE } from "../program.js";
import { runApp } from "./app.js";

const TYPES = ["x-scheme-handler/https", "text/plain", "application/octet-stream"];

/** A user whose only program writes down its arguments. */
function userWithViewer() {
  const home = scratchFolder();
  const record = join(home, "record");
  mkdirSync(join(home, "applications"));
  writeFileSync(join(home, "viewer"), `#!/bin/sh\nprintf '%s\\n' "$#" "$@" >> "${record}"\n`, { mode: 0o755 });
  writeFileSync(
    join(home, "applications/viewer.desktop"),
    `[Desktop Entry]\nType=Application\nName=Viewer\nExec=${home}/viewer %U\nMimeType=${TYPES.join(";")};\n`,
  );
  writeFileSync(
    join(home, "mimeapps.list"),
    `[Default Applications]\n${TYPES.map((type) => `${type}=viewer.desktop\n`).join("")}`,
  );
  const folders = ["XDG_DATA_HOME", "XDG_DATA_DIRS", "XDG_CONFIG_HOME", "XDG_CONFIG_DIRS"];
  const env = {
    ...Object.fromEntries(folders.map((name) => [name, home])),
    GIO_USE_VFS: "local",
    GSETTINGS_BACKEND: "memory",
  };
  return { home, env, opened: () => readFileSync(record, "utf8").trimEnd().split("\n") };
}

describe.runIf(hasGtk)("openUri", () => {
  const desktop = useDesktop();

  test("hands a URL or a file to the user's program as one argument", async () => {
    const { home, env, opened } = userWithViewer();
    const file = join(home, "a b; $(touch made) 'é' 100%.txt");
    writeFileSync(file, "text");
    const url = "https://example.org/?a=$(id)&b=`id`;c";
    const { tell, said, cwd } = runApp("", "", { ...desktop.env, ...env });
    for (const [turn, uri] of [url, file].entries()) {
      tell(`r.openUri(${JSON.stringify(uri)}).then((done) => say(${turn}, done))`);
      await said(`${turn} true`);
      await vi.waitFor(() => expect(opened().slice(turn * 2)).toEqual(["1", uri]), PATIENCE);
    }
    expect(existsSync(join(cwd, "made"))).toBe(false);
    // GLib must not have taken over the signal by which Node learns that a child has ended.
    tell(`import("node:child_process").then(({ execFile }) => execFile("true", () => say("child ended")))`);
    await said("child ended");
  });

  test("warns when nothing opens it, and the app goes on", async () => {
    const body = `r.openUri("nothing:x").then(async (first) => { say(first, await r.openUri("gone.txt")); window.close(); })`;
    const { stdout, stderr } = await runApp("", body, { ...desktop.env, ...userWithViewer().env }).ended;
    expect(stdout).toBe("false false\nclosed\n");
    expect(stderr).toMatch(/openUri\(\): cannot open "nothing:x": .+\n.*cannot open "file:.*gone.txt": .*No such file/);
  });
});
