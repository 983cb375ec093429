// Browses a folder as a tree that loads as it opens: `ruiby file-browser.ts ~/Documents`. F2 renames.
// A folder that is dropped on it opens, and a file is shown in its folder.
import { constants, lstatSync, mkdirSync, renameSync, rmdirSync, unlinkSync, writeFileSync } from "node:fs";
import { access, lstat, readdir, realpath, stat } from "node:fs/promises";
import { basename, dirname, extname, join, resolve, sep } from "node:path";
import {
  DynVar,
  app,
  askDirToRead,
  checkButton,
  computed,
  copyText,
  edit,
  error,
  flowi,
  label,
  labeli,
  openUri,
  popup,
  ppItem,
  ppSeparator,
  shortcut,
  sloti,
  toolbarButton,
  treeGrid,
  type Column,
  type Dropped,
  type EditableRowsHandle,
} from "@ruiby/dsl";

interface Entry {
  /** It outlives a rename, so that the row stays selected and unfolded. */
  readonly id: string;
  path: string;
  readonly kind: keyof typeof ICONS;
  readonly size?: number;
  readonly modified?: Date;
  readonly children?: () => Promise<Entry[]>;
}

const ICONS = {
  Folder: "folder",
  File: "file",
  "Link to a folder": "folder-symlink",
  "Link to a file": "file-symlink",
  "Broken link": "unlink",
  "Link loop": "repeat",
  "Special file": "cog",
  Unreadable: "lock",
};
const FILE_ICONS = Object.entries({
  "file-image": /^\.(png|jpe?g|gif|svg|webp)$/i,
  "file-code": /^\.([jt]s|json|py|rb|c|html|css|sh)$/i,
  "file-text": /^\.(txt|md|pdf|csv|log)$/i,
  "file-archive": /^\.(zip|gz|xz|tar|deb)$/i,
});

const [folder, showsHidden] = [new DynVar(""), new DynVar(false)];
const [entries, selection] = [new DynVar<readonly Entry[]>([]), new DynVar<readonly Entry[]>([])];
const nameOf = ({ path }: Entry): string => basename(path);
const codeOf = (failure: unknown): string | undefined => (failure as NodeJS.ErrnoException).code;
const byName = new Intl.Collator("en", { numeric: true });
let tree: EditableRowsHandle<Entry>;
let visits = 0;

/** `above` has the real paths of the folders that lead here. A link to one of them would unfold for ever. */
async function describe(path: string, parentId: string, above: readonly string[]): Promise<Entry> {
  const own = await lstat(path, { bigint: true }).catch(() => undefined);
  if (!own) return { id: path, path, kind: "Unreadable" };
  // Hard links share their number, so only their names tell them apart.
  const id = `${parentId}/${own.dev}:${own.ino}${own.nlink > 1 && !own.isDirectory() ? basename(path) : ""}`;
  const [entry, isLink] = [{ id, path, modified: own.mtime }, own.isSymbolicLink()];
  try {
    const stats = isLink ? await stat(path) : own;
    if (stats.isFile()) return { ...entry, kind: isLink ? "Link to a file" : "File", size: Number(stats.size) };
    if (!stats.isDirectory()) return { ...entry, kind: "Special file" };
    if (isLink && above.includes(await realpath(path))) return { ...entry, kind: "Link loop" };
    await access(path, constants.R_OK);
    return { ...entry, kind: isLink ? "Link to a folder" : "Folder", children: () => read(path, id, above) };
  } catch (failure) {
    if (!isLink || codeOf(failure) === "EACCES") return { ...entry, kind: "Unreadable" };
    return { ...entry, kind: codeOf(failure) === "ELOOP" ? "Link loop" : "Broken link" };
  }
}

async function read(path: string, id: string, above: readonly string[]): Promise<Entry[]> {
  const names = (await readdir(path)).filter((name) => showsHidden.value || !name.startsWith("."));
  const trail = [...above, await realpath(path)];
  const found = await Promise.all(names.sort(byName.compare).map((name) => describe(join(path, name), id, trail)));
  return found.sort((a, b) => Number(!a.children) - Number(!b.children));
}

/** Each folder gets a new function for its children, so those that are unfolded load again. */
async function browse(path: string | undefined): Promise<void> {
  if (path === undefined) return;
  const visit = ++visits;
  const found = await read(resolve(path), "", []).catch(error);
  if (found && visit === visits) [folder.value, entries.value] = [resolve(path), found];
}

const refresh = (): Promise<void> => browse(folder.value);
const open = async ({ path, children, size }: Entry): Promise<unknown> =>
  children ? browse(path) : size !== undefined && (await edit(path).catch(error)) && refresh();

async function showDropped({ files: [file] }: Dropped): Promise<void> {
  if (file === undefined) return error("Drop a file or a folder that is on this computer.");
  const { kind, children, path } = await describe(resolve(file), "", []);
  if (children) return browse(path);
  if (kind === "Unreadable") return error(`Cannot read "${path}".`);
  if (basename(path).startsWith(".")) showsHidden.value = true;
  await browse(dirname(path));
  selection.value = entries.value.filter((entry) => entry.path === path);
  tree.focus();
}

/** A rename replaces whatever has the new name. So this first takes the name, which fails if it is in use. */
function renameSafely(from: string, to: string): void {
  const isFolder = lstatSync(from).isDirectory();
  if (isFolder) mkdirSync(to);
  else writeFileSync(to, "", { flag: "wx" });
  try {
    renameSync(from, to);
  } catch (failure) {
    (isFolder ? rmdirSync : unlinkSync)(to);
    throw failure;
  }
}

function rename(entry: Entry, name: string): string | undefined {
  if (name.trim() === "") return "Type a name.";
  if (name === "." || name === "..") return `A name cannot be "${name}".`;
  if (name.includes("/") || name.includes(sep)) return "A name cannot have a slash.";
  if (/\p{Cc}/u.test(name)) return "A name cannot have a tab or a line break.";
  const path = join(dirname(entry.path), name);
  try {
    renameSafely(entry.path, path);
  } catch (failure) {
    if (codeOf(failure) === "EEXIST") return `"${name}" exists already.`;
    return `Cannot rename it: ${(failure as Error).message.replace(/^\w+: ([^,]*)[^]*/, "$1")}.`;
  }
  entry.path = path;
  void refresh();
  return undefined;
}

function formatSize(bytes: number): string {
  const power = Math.min(4, Math.floor(Math.log10(Math.max(1, bytes * 1.00005)) / 3));
  return `${(bytes / 1000 ** power).toFixed(power && 1)} ${["B", "kB", "MB", "GB", "TB"][power]}`;
}

const iconOf = ({ kind, path }: Entry): string =>
  (kind === "File" && FILE_ICONS.find(([, pattern]) => pattern.test(extname(path)))?.[0]) || ICONS[kind];
const fg = ({ children, size }: Entry): string | undefined => (children || size !== undefined ? undefined : "gray");
const columns: Column<Entry>[] = [
  { title: "Name", cell: nameOf, icon: iconOf, fg, editable: true, editsOnDoubleClick: false },
  {
    title: "Size",
    cell: "size",
    width: 90,
    align: "right",
    format: (_, { size }) => (size === undefined ? "" : formatSize(size)),
  },
  { title: "Kind", cell: "kind", width: 130, fg },
  {
    title: "Modified",
    cell: "modified",
    width: 140,
    format: (_, { modified }) => modified?.toLocaleString("sv").slice(0, -3),
  },
];

await app({ title: "Files", width: 680, height: 440 }, () => {
  const goUp = (): Promise<void> => browse(dirname(folder.value));
  flowi(() => {
    toolbarButton("arrow-up", "Parent folder", { enabled: folder.map((path) => dirname(path) !== path) }, goUp);
    toolbarButton("folder-open", "Another folder", async () => browse(await askDirToRead(folder.value)));
    label(
      computed(() => basename(folder.value) || folder.value),
      { font: "bold", align: "left", tooltip: folder },
    );
    sloti(checkButton("Hidden files", showsHidden, refresh));
  });
  tree = treeGrid<Entry>(columns, {
    name: "Files",
    data: entries,
    selection,
    key: ({ id }) => id,
    onActivate: open,
    onDrop: showDropped,
    onEdit: (entry, _column, name) => rename(entry, String(name)),
  });
  popup(tree, () => {
    const enabled = selection.map(({ length }) => length > 0);
    ppItem("Open", { enabled }, () => open(selection.value[0]!));
    ppItem("Open in its program", { enabled }, () => openUri(selection.value[0]!.path));
    ppItem("Rename", { enabled, shortcut: "F2" }, () => tree.edit(selection.value[0]!, 0));
    ppItem("Copy the path", { enabled }, () => copyText(selection.value[0]!.path));
    ppSeparator();
    ppItem("Refresh", { shortcut: "F5" }, refresh);
  });
  labeli(
    entries.map(({ length }) => (length === 1 ? "1 item" : `${length} items`)),
    { align: "left" },
  );
  shortcut("Alt+ArrowUp", goUp);
  tree.focus();
  void browse(process.argv[2] ?? ".");
});
