import { createHash } from "node:crypto";
import { quote } from "@ruiby/kernel";
import { UsageError } from "../exit.js";
import { LICENCES, filesFolderOf } from "./app.js";
import { arOf, compress, tarOf } from "./archives.js";
import type { Backends } from "./backends.js";
import { addDesktopEntry, oneLine } from "./desktop-entry.js";
import { neededGlibc } from "./elf.js";
import type { Project } from "./project.js";
import { Tree } from "./tree.js";

const ARCHITECTURES: Record<string, string | undefined> = {
  x64: "amd64",
  ia32: "i386",
  arm: "armhf",
  ppc64: "ppc64el",
};

const FOR_GTK = [
  "gir1.2-gtk-4.0 (>= 4.8)",
  "gir1.2-girepository-2.0",
  "libgirepository-1.0-1",
  "libharfbuzz-gobject0",
  "librsvg2-common",
];

/** What a word needs beyond GTK. */
const FOR_WORDS: Readonly<Record<string, string>> = {
  sourceEditor: "gir1.2-gtksource-5",
  video: "libgtk-4-media-gstreamer | libgtk-4-1 (>= 4.20), gstreamer1.0-plugins-base, gstreamer1.0-plugins-good",
};

/** A package's name, version and architecture, as Debian allows them to be spelled. */
export function debNames({ command, version }: Project): { name: string; version: string; architecture: string } {
  const name = command
    .toLowerCase()
    .replace(/[^a-z\d+.-]+/g, "-")
    .replace(/^[+.-]+|-+$/g, "");
  if (name.length < 2)
    throw new UsageError(
      `a .deb needs a "name" with two or more ASCII letters or digits in package.json, not ${quote(command)}.`,
    );
  if (!/^\d[a-z\d.+-]*$/i.test(version))
    throw new UsageError(`a .deb needs a "version" such as "1.2.0" in package.json, not ${quote(version)}.`);
  // To dpkg, a tilde makes a pre-release older than its release, and a hyphen starts a revision.
  return {
    name,
    version: version.replace("-", "~").replaceAll("-", "."),
    architecture: ARCHITECTURES[process.arch] ?? process.arch,
  };
}

function maintainerOf({ manifest: { author }, name }: Project): string {
  const given =
    typeof author === "string"
      ? author.replace(/\s*\([^)]*\)\s*$/, "")
      : [author?.name, author?.email && `<${author.email}>`].join(" ");
  return oneLine(given) || `The authors of ${name}`;
}

/** An app that can run in a browser must also install on a server, so it only recommends GTK. */
function relationsOf(used: ReadonlySet<string>, { gtk, web }: Backends): { depends: string[]; recommends: string[] } {
  const forWords = Object.entries(FOR_WORDS).flatMap(([word, needed]) => (used.has(word) ? [needed] : []));
  const [forGtk, bus] = [[...FOR_GTK, ...forWords], "default-dbus-session-bus | dbus-session-bus"];
  if (!web) return { depends: forGtk, recommends: [bus] };
  return { depends: [], recommends: [...(gtk ? [...forGtk, bus] : []), "xdg-utils"] };
}

/** `used` has the names that the app's code uses. */
export async function debOf(
  project: Project,
  app: Tree,
  used: ReadonlySet<string>,
  backends: Backends,
): Promise<Buffer> {
  const { name, version, architecture } = debNames(project);
  const { description } = project.manifest;
  const [summary = project.name, ...details] = (typeof description === "string" ? description : "")
    .split(/[\r\n]/)
    .map(oneLine)
    .filter(Boolean);

  // A folder of this name right in /usr/lib could be another package's, as for an app that is called "systemd".
  const home = `lib/${project.id}`;
  const data = new Tree().graft(`usr/${home}`, app);
  data.add(`usr/bin/${name}`, { kind: "link", target: `../${home}/${project.command}` });
  data.write(`usr/share/doc/${name}/copyright`, new Map(app.files).get(`${filesFolderOf(project)}/${LICENCES}`)!);
  addDesktopEntry(data, project, `/usr/bin/${name}`, summary);

  const glibc = `libc6 (>= ${neededGlibc(app.files.map(([, bytes]) => bytes))})`;
  const { depends, recommends } = relationsOf(used, backends);
  const fields = {
    Package: name,
    Version: version,
    Architecture: architecture,
    Maintainer: maintainerOf(project),
    "Installed-Size": Math.ceil(data.size / 1024),
    Depends: [glibc, "libstdc++6", ...depends].join(", "),
    Recommends: recommends.join(", "),
    Section: "utils",
    Priority: "optional",
    Description: [summary, ...details].join("\n "),
  };
  const control = new Tree();
  control.write(
    "control",
    Object.entries(fields)
      .map(([field, value]) => `${field}: ${value}\n`)
      .join(""),
  );
  const sumOf = (bytes: Buffer): string => createHash("md5").update(bytes).digest("hex");
  const broken = data.entries.find(([path]) => path.includes("\n"));
  if (broken) throw new UsageError(`a .deb cannot hold ${quote(broken[0])}, which has a line break in its name.`);
  control.write("md5sums", data.files.map(([path, bytes]) => `${sumOf(bytes)}  ${path}\n`).join(""));
  return arOf({
    "debian-binary": Buffer.from("2.0\n"),
    "control.tar.gz": await compress(tarOf(control, "./")),
    "data.tar.gz": await compress(tarOf(data, "./")),
  });
}
