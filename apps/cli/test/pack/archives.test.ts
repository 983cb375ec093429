import { cpSync, existsSync, mkdirSync, readFileSync, readdirSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { hasGtk } from "../../../../test/support/backends.js";
import { scratchFolder } from "../../../../test/support/scratch.js";
import { IDENTITY, pack, projectWith, run } from "./project.js";

const LONG = `data/${"é long name ".repeat(12)}.txt`;
const FILES = {
  "src/main.ts": `import { readFileSync } from "node:fs"; import * as r from "@ruiby/dsl";
    console.log(readFileSync(new URL(${JSON.stringify(`../${LONG}`)}, import.meta.url), "utf8"), typeof r.sourceEditor);`,
  [LONG]: "Read",
};
// The system's programs must not load the libraries of another GTK.
const tool = (...command) => run(command, { env: { PATH: "/usr/sbin:/usr/bin:/sbin:/bin", LC_ALL: "C.UTF-8" } });

describe.runIf(hasGtk)("pack", () => {
  test("makes the same tarball of the same project, wherever and whenever it is", async () => {
    const project = projectWith(FILES);
    const copy = join(scratchFolder(), "other place");
    cpSync(project, copy, { recursive: true });
    utimesSync(join(copy, LONG), 5, 5);
    const [first, second] = await Promise.all([
      pack(project, "-o", "out", "-format", "tar"),
      pack("/", copy, "-o", join(copy, "a.tgz")),
    ]);
    expect([first.stdout, second.stdout]).toEqual([
      `${project}/out/notes-1.2.0-linux-${process.arch}.tar.gz\n`,
      `${copy}/a.tgz\n`,
    ]);
    expect(readFileSync(first.stdout.trim()).equals(readFileSync(second.stdout.trim()))).toBe(true);
    expect(await tool("tar", "-xf", join(copy, "a.tgz"), "-C", copy)).toMatchObject({ status: 0, stderr: "" });
    expect((await run([join(copy, "notes-1.2.0/notes")], { env: {} })).stdout).toBe("Read function\n");
  }, 180_000);

  test("makes a .deb that dpkg installs and removes, and in which texts stay text", async () => {
    const name = 'Notes \\n %f "$(id)"; <b>é';
    const project = projectWith(FILES, {
      name: "My_Notes",
      version: "1.2.0-rc.1",
      description: "Keeps notes\\s\n\nExec=evil\r\nDepends: evil",
      author: { name: "A\nPre-Depends: evil", email: "a@example.org" },
      ruiby: { ...IDENTITY, name, icon: "notebook-pen" },
    });
    const deb = (await pack(project, "-o", "out", "-format", "deb")).stdout.trim();
    expect(deb).toMatch(/out\/my-notes_1.2.0~rc.1_\w+.deb$/);
    const field = async (key) => (await tool("dpkg-deb", "--field", deb, key)).stdout.trimEnd();
    expect(await field("Description")).toBe("Keeps notes\\s\n Exec=evil\n Depends: evil");
    expect([await field("Maintainer"), await field("Pre-Depends")]).toEqual([
      "A Pre-Depends: evil <a@example.org>",
      "",
    ]);
    expect(await field("Depends")).toMatch(
      /^libc6 \(>= 2\.\d+\), .*gir1.2-gtk-4.0.*librsvg2-common, gir1.2-gtksource-5$/,
    );

    const root = scratchFolder();
    mkdirSync(join(root, "var/lib/dpkg"), { recursive: true });
    writeFileSync(join(root, "var/lib/dpkg/status"), "");
    const dpkg = (...args) => tool("dpkg", `--root=${root}`, "--log=/dev/null", "--force-depends,not-root", ...args);
    expect(await dpkg("--install", deb)).toMatchObject({ status: 0 });
    expect(await dpkg("--verify", "my-notes")).toMatchObject({ status: 0, stdout: "" });
    expect((await run([join(root, "usr/bin/my-notes")], { env: {} })).stdout).toBe("Read function\n");

    const entry = join(root, "usr/share/applications/org.example.Notes.desktop");
    expect(await tool("desktop-file-validate", entry)).toEqual({ status: 0, stdout: "", stderr: "" });
    const reader =
      "import sys; from gi.repository import GLib; f = GLib.KeyFile(); f.load_from_file(sys.argv[1], 0); [print(f.get_string('Desktop Entry', k)) for k in sys.argv[2:]]";
    const { stdout } = await tool("/usr/bin/python3", "-c", reader, entry, "Name", "Comment", "Exec", "Icon");
    expect(stdout.trimEnd().split("\n")).toEqual([name, "Keeps notes\\s", "/usr/bin/my-notes", "org.example.Notes"]);
    for (const path of ["icons/hicolor/scalable/apps/org.example.Notes.svg", "doc/my-notes/copyright"])
      expect(existsSync(join(root, "usr/share", path)), path).toBe(true);

    expect(await dpkg("--remove", "my-notes")).toMatchObject({ status: 0 });
    expect(readdirSync(root)).toEqual(["var"]);
  }, 180_000);
});
