// Puts together the files of a packed app, whatever format they are then written in.
import { dirname, join, relative } from "node:path";
import { forShell } from "../shell.js";
import type { Backends } from "./backends.js";
import { licenceOfPackage, licenceText } from "./licences.js";
import { addNode, licencesOfNode } from "./node.js";
import { Packages } from "./packages.js";
import { ANY } from "./places.js";
import { MARK, readManifest, type Project } from "./project.js";
import { isWithin, scopeOf, upFrom } from "./resolve.js";
import { addRuiby, shareForApp, type Needs } from "./ruiby.js";
import { packedName, type Sources } from "./sources.js";
import { Tree } from "./tree.js";

export const LICENCES = "LICENSES.txt";

const NEEDS_DECODER = /\.(?:gif|webp|bmp|ico)$|^data:image\/(?:gif|webp|bmp|x-icon)/i;
const FOR_DEVELOPERS = [
  "scripts",
  "dependencies",
  "devDependencies",
  "optionalDependencies",
  "peerDependencies",
  "overrides",
  "workspaces",
  "allowScripts",
];

/** The folder, beside the file that starts an app, that has all the rest. */
export const filesFolderOf = ({ command }: Project): string => `${command}-files`;

/** It needs no PATH, and may be reached through a link. */
const launcher = (files: string, flags: readonly string[], main: string, { gtk }: Backends): string => `#!/bin/sh
${gtk ? "" : 'export RUIBY_BACKEND="${RUIBY_BACKEND:-web}"\n'}self=$0
if [ -L "$self" ]; then self=$(command -p readlink -f -- "$self"); fi
case $self in /*) ;; *) self=./$self ;; esac
files=\${self%/*}/${forShell(files)}
exec ${['"$files/node/bin/node"', ...flags].join(" ")} "$files"/${forShell(main)} "$@"
`;

function packedManifest({ id, name, main, icon }: Project, folder: string): object {
  const kept = Object.entries(readManifest(folder)).filter(([key]) => !FOR_DEVELOPERS.includes(key));
  const shownIcon = icon?.startsWith("/") ? relative(folder, icon) : icon;
  const ruiby = { id, name, main: relative(folder, packedName(main)), icon: shownIcon };
  return { ...Object.fromEntries(kept), ruiby, packedByRuiby: true };
}

/** Adds the app's own files, and gives the path in the tree of any file of the project. */
function addSources(tree: Tree, project: Project, { modules, assets, folders }: Sources): (file: string) => string {
  const all = [...modules.keys(), ...assets, ...folders];
  const top = upFrom(project.folder).find((folder) => all.every((path) => isWithin(path, folder)))!;
  const placeOf = (path: string): string => join("app", relative(top, path));
  const writeManifest = (folder: string, manifest: object): void =>
    tree.write(placeOf(join(folder, "package.json")), `${JSON.stringify(manifest, null, 2)}\n`);
  // A program knows itself by the package.json nearest above it, which may not be the project's.
  for (const folder of [project.folder, scopeOf(project.main) ?? project.folder])
    if (isWithin(folder, top)) writeManifest(folder, packedManifest(project, folder));
  for (const file of assets) if (!tree.has(placeOf(file))) tree.copy(placeOf(file), file);
  for (const folder of folders) tree.add(placeOf(folder), { kind: "folder" });
  for (const [file, { code }] of modules) {
    tree.write(placeOf(packedName(file)), code);
    const scope = scopeOf(file);
    if (scope && isWithin(scope, top) && !tree.has(placeOf(join(scope, "package.json"))))
      writeManifest(scope, { type: readManifest(scope).type });
  }
  return placeOf;
}

function needsOf(tree: Tree, project: Project, { modules, ruibyPackages }: Sources, backends: Backends): Needs {
  // Packages and data are not parsed. It is enough to know whether they speak of a thing at all.
  const others = tree.files.filter(([path]) => !/\.(?:md|node)$/i.test(path));
  const texts = [...modules.values()].flatMap((module) => module.texts).concat(project.icon ?? []);
  const icons = others.flatMap(([, bytes]) =>
    bytes.includes("famfamfam")
      ? Array.from(bytes.toString("latin1").matchAll(/famfamfam(?:\/(\w*)(?=["'`\s,]))?/g), ([, name]) => name ?? "")
      : [],
  );
  const isComputed =
    texts.some((text) => text.includes("famfamfam") && text.includes(ANY)) ||
    icons.some((name) => name === "" || name.endsWith("_"));
  return {
    ...backends,
    headlessPeers:
      ruibyPackages.has("@ruiby/backend-headless") ||
      others.some(([, bytes]) => bytes.includes("@ruiby/backend-headless")),
    decoders:
      project.listed.packages?.includes("@napi-rs/image") === true ||
      [...texts, ...others.map(([path]) => path).filter((path) => path.startsWith("app/"))].some((text) =>
        NEEDS_DECODER.test(text),
      ),
    famfamfam: (name) => isComputed || icons.includes(name),
  };
}

/** The file that starts the app, and its folder of files. `progress` is told of each step. */
export function assembleApp(
  project: Project,
  sources: Sources,
  backends: Backends,
  progress: (step: string) => void,
  note: (text: string) => void,
): Tree {
  const files = new Tree();
  const placeOf = addSources(files, project, sources);

  progress("Adding packages");
  const packages = new Packages(files);
  // What is placed for an outer folder must not hide what an inner one has been given.
  const wanted = sources.packages.toSorted((a, b) => dirname(a.importer).length - dirname(b.importer).length);
  for (const { name, folder, importer } of wanted)
    packages.place(name, folder, placeOf(dirname(importer)), shareForApp);
  packages.finish();
  const needs = needsOf(files, project, sources, backends);
  if (
    !needs.decoders &&
    !project.listed.packages &&
    [...sources.modules.values()].some((module) => module.showsAnyPicture)
  )
    note(
      'The app shows pictures that it chooses as it runs. For more than PNG, JPEG and SVG, list "@napi-rs/image" in "ruiby.pack.packages".',
    );

  progress(`Adding Ruiby and Node ${process.versions.node}`);
  const ownPackages = addRuiby(files, packages, needs);
  packages.finish();
  const flags = addNode(files);

  const linked = [...sources.modules.keys()].flatMap((file) => scopeOf(file) ?? []).sort();
  const held = [project.folder, ...linked, ...ownPackages, ...packages.placed.values()];
  files.write(LICENCES, licenceText([...[...new Set(held)].map(licenceOfPackage), ...licencesOfNode(files)]));
  files.write(MARK, '"ruiby pack" made this folder, and replaces all of it when it runs again.\n');

  const app = new Tree().graft(filesFolderOf(project), files);
  app.write(
    project.command,
    launcher(filesFolderOf(project), flags, placeOf(packedName(project.main)), backends),
    true,
  );
  return app;
}
