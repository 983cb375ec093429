import { mkdirSync } from "node:fs";
import { homedir } from "node:os";
import { basename, dirname, join, resolve, sep } from "node:path";
import { messageOf, toText, type ChooserRequest, type ImageSource, type RowModel } from "@ruiby/kernel";
import { PLAIN_COLUMN } from "@ruiby/kernel/layout";
import type { DialogTools } from "./dialog.js";
import { formatSize, itemsIn, matcherOf, statOf, type Item } from "./folder.js";

function iconOf(name: string, path: string): ImageSource {
  const look = 'fill="none" stroke="currentColor" stroke-width="1.4" stroke-linejoin="round" stroke-linecap="round"';
  return { name, format: "svg", bytes: Buffer.from(`<svg viewBox="0 0 16 16"><path ${look} d="${path}"/></svg>`) };
}

const ICONS = {
  folder: iconOf("folder", "M1.5 3h4.5l1.5 2h7v8.5h-13z"),
  file: iconOf("file", "M3.5 1.5h6l3.5 3.5v9.5h-9.5zM9.5 1.5v3.5h3.5"),
  up: iconOf("up", "M8 14v-12M3 7l5-5 5 5"),
  home: iconOf("home", "M2.5 7l5.5-5 5.5 5v7h-3.5v-4h-4v4h-3.5z"),
};

const COLUMNS = {
  columns: ["Name", "Size", "Modified"],
  columnStyles: [
    { ...PLAIN_COLUMN, hasIcons: true },
    { ...PLAIN_COLUMN, width: 100, align: "right" as const },
    { ...PLAIN_COLUMN, width: 160 },
  ],
};

/** A name as it has to be typed. A lone tilde would be the home folder. */
const typedName = (name: string): string => (name === "~" ? `.${sep}~` : name);

export const verbOf = ({ kind }: ChooserRequest): string =>
  kind === "readFile" ? "Open" : kind === "writeFile" ? "Save" : "Select";

class Listing implements RowModel {
  readonly count: number;
  readonly depth = (): number => 0;
  readonly fold = (): "leaf" => "leaf";

  constructor(
    readonly folder: string,
    readonly items: readonly Item[],
  ) {
    this.count = items.length;
  }

  text(row: number, column: number): string {
    const { name, isFolder } = this.items[row]!;
    const stat = column > 0 ? statOf(join(this.folder, name)) : undefined;
    if (!stat) return column === 0 ? toText(name) : "";
    return column === 2 ? toText(stat.mtime) : isFolder ? "" : formatSize(stat.size);
  }

  cell(row: number, column: number): { icon?: ImageSource } {
    return column === 0 ? { icon: this.items[row]!.isFolder ? ICONS.folder : ICONS.file } : {};
  }

  rowsFrom(old: RowModel, rows: readonly number[]): number[] {
    const names = old instanceof Listing && old.folder === this.folder ? old.items : [];
    return rows.map((row) => this.items.findIndex(({ name }) => name === names[row]?.name));
  }
}

/** Browses the machine that the app runs on. */
export function fillWithFiles({ body, button, complain, finish }: DialogTools, request: ChooserRequest): () => void {
  const { kind, initial, patterns } = request;
  const wantsFolder = kind === "readDir" || kind === "writeDir";
  const fits = matcherOf(patterns);
  const start = resolve(initial || ".");
  let listing = new Listing(start, []);
  let asked = "";
  /** The file that the user has been warned of replacing. */
  let replaced = "";

  const pathOf = (typed: string): string =>
    resolve(
      listing.folder,
      typed.replace(/^~(?=$|[\\/])/, () => homedir()),
    );

  function say(text: string, toReplace: string = ""): void {
    complain(text);
    replaced = toReplace;
    // On a slow line, a second click or Enter may be on its way already. It is no answer to this question.
    if (replaced) for (const { peer } of [button, name]) peer.ignoreEarlierInput();
    button.set({
      text: replaced ? "Replace" : verbOf(request),
      cssClass: [replaced ? "destructive-action" : "suggested-action"],
    });
  }

  function go(folder: string): void {
    const isShown = (item: Item): boolean =>
      (hidden.props.checked || !item.name.startsWith(".")) && (item.isFolder || (!wantsFolder && fits(item.name)));
    itemsIn((asked = folder)).then(
      (items) => {
        if (asked !== folder || body.peer.destroyed) return;
        listing = new Listing(folder, items.filter(isShown));
        rows.set({ model: listing, selection: [], reveal: { row: 0 } });
        place.set({ value: toText(folder) });
        say("");
      },
      (error: unknown) => say(`Cannot open this folder: ${messageOf(error)}`),
    );
  }

  function enter(folder: string): void {
    if (kind !== "writeFile" || pathOf(name.props.value) === folder) name.set({ value: "" });
    go(folder);
  }

  function acceptFolder(path: string, exists: boolean): void {
    if (exists || kind === "readDir") return say(`There is no folder “${basename(path)}”.`);
    try {
      mkdirSync(path, { recursive: true });
      finish(path);
    } catch (error) {
      say(`Cannot make this folder: ${messageOf(error)}`);
    }
  }

  function accept(): void {
    const path = pathOf(name.props.value);
    const stat = statOf(path);
    if (wantsFolder) return stat?.isDirectory() ? finish(path) : acceptFolder(path, stat !== undefined);
    if (name.props.value === "") return say("Choose a file, or type its name.");
    if (stat?.isDirectory()) return enter(path);
    if (kind === "readFile") return stat ? finish(path) : say(`There is no file “${basename(path)}”.`);
    const parent = ["/", sep].includes(name.props.value.at(-1)!) ? path : dirname(path);
    if (!statOf(parent)?.isDirectory()) return say(`There is no folder “${parent}”.`);
    if (stat && replaced !== path) return say(`“${basename(path)}” exists already.`, path);
    finish(path);
  }

  function pick(row: number | undefined): Item | undefined {
    const item = listing.items[row ?? -1];
    if (item && !(kind === "writeFile" && item.isFolder)) name.set({ value: typedName(item.name) });
    say("");
    return item;
  }

  const top = body.row();
  top.add("button", { icon: ICONS.up, name: "Up", tooltip: "Up" }, { click: () => enter(dirname(listing.folder)) });
  top.add("button", { icon: ICONS.home, name: "Home", tooltip: "Home" }, { click: () => enter(homedir()) });
  const place = top.add(
    "entry",
    { name: "Folder", expand: true },
    { activate: () => enter(pathOf(place.props.value)) },
  );
  const rows = body.add(
    "rows",
    { look: "grid", ...COLUMNS, name: "Files", expand: true },
    {
      select: ([row]) => void pick(row),
      activate(row) {
        const item = pick(row);
        if (item?.isFolder) enter(join(listing.folder, item.name));
        else accept();
      },
    },
  );
  const bottom = body.row();
  bottom.add("label", { text: "Name" });
  const placeholder =
    kind === "writeDir" ? "This folder, or a new one" : wantsFolder ? "This folder" : (patterns?.join(", ") ?? "");
  const name = bottom.add(
    "entry",
    { name: "Name", placeholder, expand: true },
    { activate: accept, change: () => say("") },
  );
  const hidden = bottom.add("toggle", { text: "Hidden files" }, { change: () => go(listing.folder) });

  let folder = start;
  while (!statOf(folder)?.isDirectory() && folder !== dirname(folder)) folder = dirname(folder);
  if (folder !== start && kind !== "readDir") name.set({ value: typedName(basename(start)) });
  listing = new Listing(folder, []);
  go(folder);
  name.focus();
  return accept;
}
