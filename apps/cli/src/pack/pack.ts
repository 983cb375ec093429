import { join, resolve } from "node:path";
import { RuibyError, SetupError, messageOf } from "@ruiby/kernel";
import { formatOf, type PackCommand } from "../arguments.js";
import { UsageError, write } from "../exit.js";
import { assembleApp, filesFolderOf } from "./app.js";
import { compress, tarOf } from "./archives.js";
import { backendsFor } from "./backends.js";
import { debNames, debOf } from "./deb.js";
import { checkRoom, writeArchive, writeFolder } from "./output.js";
import { readProject, type Project } from "./project.js";
import { Sources } from "./sources.js";
import { Tree, isFolder } from "./tree.js";

const progress = (step: string): void => void write(`${step}\n`, 2);
const note = (text: string): void => void write(`ruiby: ${text}\n`, 2);
const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(0)} MB`;
const tarFolderOf = ({ command, version }: Project): string => `${command}-${version.replace(/[^\w.+-]/g, "_")}`;

/** `output` is the archive if it has the ending of one, and otherwise the folder to put it in. */
function archiveIn(output: string, format: "tar" | "deb", project: Project): string {
  const name =
    format === "deb"
      ? `${Object.values(debNames(project)).join("_")}.deb`
      : `${tarFolderOf(project)}-linux-${process.arch}.tar.gz`;
  return formatOf(output) === format && !isFolder(output) ? output : join(output, name);
}

async function packProject({ folder, output: given, format, web }: PackCommand): Promise<void> {
  const project = readProject(folder, note);
  const [output, files] = [resolve(given), filesFolderOf(project)];
  const result = format === "folder" ? join(output, project.command) : archiveIn(output, format, project);
  if (format === "folder") checkRoom(output, project.command, files);

  progress(`Reading ${project.name} ${project.version}`);
  const sources = await new Sources(project, output, note).gather();
  const backends = backendsFor(sources, web, note);
  const app = assembleApp(project, sources, backends, progress, note);

  progress(`${format === "folder" ? "Writing" : "Compressing"} ${megabytes(app.size)}`);
  if (format === "folder") await writeFolder(output, app, project.command, files);
  else if (format === "deb") {
    const used = new Set([...sources.modules.values()].flatMap(({ names }) => [...names]));
    await writeArchive(result, await debOf(project, app, used, backends));
  } else {
    const tar = tarOf(new Tree().graft(tarFolderOf(project), app));
    await writeArchive(result, result.endsWith(".tar") ? tar : await compress(tar));
  }
  write(`${result}\n`);
}

/** Makes an app that needs no Node and no npm, and prints the path of what starts or installs it. */
export async function pack(command: PackCommand): Promise<void> {
  if (process.platform !== "linux") throw new SetupError("pack works on Linux only.");
  try {
    await packProject(command);
  } catch (error) {
    // A file that cannot be read, a bad picture and bad source are all faults of the project, and their messages say all.
    const isProjects = error instanceof RuibyError || typeof (error as { code?: unknown }).code === "string";
    throw isProjects && !(error instanceof SetupError) ? new UsageError(messageOf(error), { cause: error }) : error;
  }
}
