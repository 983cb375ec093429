// Other versions of GTK and Node, from conda-forge. Only the checks of those versions need this.
import { existsSync, mkdirSync, readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { capture, stage } from "./shell.mjs";

const CACHE = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "ruiby", "conda");

const gtkTest = (name) => `packages/backend-gtk/test/${name}.test.ts`;

/**
 * conda-forge has no GtkSourceView for 4.14, so the system's is used there. Its GTK has no video, and borrows the
 * system's module. That module needs GTK's Wayland code, which this 4.14 is built without.
 */
export const GTK_VERSIONS = {
  4.14: { extras: [], hasVideo: false, untestable: ["video", "desktop/wayland", "desktop/tray"].map(gtkTest) },
  4.22: { extras: ["gtksourceview"], hasVideo: true, untestable: [] },
};

/** Installs packages into a folder of their own, once, and gives the folder. */
function install(name, packages, finish = () => {}) {
  const prefix = join(CACHE, name);
  const stamp = join(prefix, "ready");
  if (existsSync(stamp)) return prefix;
  if (!capture("micromamba", ["--version"]).ok) {
    console.error(`${name} comes from conda-forge, and needs micromamba on the PATH. See CONTRIBUTING.md.`);
    process.exit(1);
  }
  rmSync(prefix, { recursive: true, force: true });
  const channel = ["--override-channels", "-c", "conda-forge"];
  stage(`Installing ${name}`, "micromamba", ["create", "-y", "-q", "-p", prefix, ...channel, ...packages]);
  finish(prefix);
  writeFileSync(stamp, "");
  return prefix;
}

/** The folder of a Node, with `bin/node` and its headers. */
export const installNode = (major) => install(`node-${major}`, [`nodejs=${major}`]);

const systemLibraries = () => capture("pkg-config", ["--variable=libdir", "gobject-introspection-1.0"]).output.trim();

/** Only these: the system's other modules would clash with the newer GTK's own. */
function borrowMediaModules(prefix) {
  const media = join(systemLibraries(), "gtk-4.0/4.0.0/media");
  const borrowed = join(prefix, "borrowed/media");
  mkdirSync(borrowed, { recursive: true });
  for (const file of existsSync(media) ? readdirSync(media) : []) {
    if (file.endsWith(".so")) symlinkSync(join(media, file), join(borrowed, file));
  }
}

/** The variables that put a program on this version of GTK. node-gtk needs no rebuild for it. */
export function gtkEnvironment(version) {
  if (!Object.hasOwn(GTK_VERSIONS, version)) {
    console.error(`"${version}" is not one of the GTK versions: ${Object.keys(GTK_VERSIONS).join(", ")}.`);
    process.exit(2);
  }
  const { extras, hasVideo } = GTK_VERSIONS[version];
  const packages = [`gtk4=${version}`, "gobject-introspection", "adwaita-icon-theme", "librsvg", ...extras];
  const prefix = install(`gtk-${version}`, packages, (folder) => {
    // With the system's older schemas, the file chooser aborts.
    stage("Compiling its schemas", join(folder, "bin/glib-compile-schemas"), [join(folder, "share/glib-2.0/schemas")]);
    // No loader is listed but the built-in PNG and JPEG, as on the distributions that have dropped the one for SVG.
    writeFileSync(join(folder, "loaders.cache"), "");
    if (hasVideo) borrowMediaModules(folder);
  });
  return {
    LD_LIBRARY_PATH: join(prefix, "lib"),
    GI_TYPELIB_PATH: [join(prefix, "lib"), systemLibraries()].map((lib) => join(lib, "girepository-1.0")).join(":"),
    XDG_DATA_DIRS: `${join(prefix, "share")}:/usr/share`,
    GTK_PATH: join(prefix, "borrowed"),
    GDK_PIXBUF_MODULE_FILE: join(prefix, "loaders.cache"),
    FONTCONFIG_FILE: "/etc/fonts/fonts.conf",
    FONTCONFIG_PATH: "/etc/fonts",
  };
}
