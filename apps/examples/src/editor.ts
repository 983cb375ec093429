// A text editor. It opens the file that its first argument names, and keeps that file's encoding and line ends.
import { basename } from "node:path";
import * as ui from "@ruiby/dsl";
import { DynVar, TextFile, batch, computed, type EditableTextHandle, type TextRange } from "@ruiby/dsl";

let file = new TextFile();
let area: EditableTextHandle;
let findField: ui.EditableEntryHandle;

const [text, saved] = [new DynVar(""), new DynVar("")];
const about = new DynVar({ name: "Untitled", encoding: file.encoding });
const selection = new DynVar<TextRange>({ start: 0, end: 0 });
const [query, querySelection] = [new DynVar(""), new DynVar<TextRange>({ start: 0, end: 0 })];
const [isFinding, matchesCase, wraps] = [new DynVar(false), new DynVar(false), new DynVar(true)];
const isChanged = computed(() => text.value !== saved.value);

const matches = computed((): TextRange[] => {
  if (!isFinding.value || query.value === "") return [];
  const pattern = new RegExp(query.value.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&"), matchesCase.value ? "gu" : "giu");
  return Array.from(text.value.matchAll(pattern), ({ index, 0: found }) => ({
    start: index,
    end: index + found.length,
  }));
});
const current = computed(() => {
  const { start, end } = selection.value;
  return matches.value.findIndex((match) => match.start === start && match.end === end);
});
const marks = computed(() =>
  matches.value.map(({ start, end }, at) => ({
    start,
    end,
    fg: "black",
    bg: at === current.value ? "#ff9f1a" : "#f9f06b",
  })),
);
const tally = computed(() => {
  const { length } = matches.value;
  if (current.value >= 0) return `${current.value + 1} of ${length}`;
  return query.value === "" ? "" : `${length || "No"} ${length === 1 ? "match" : "matches"}`;
});

const position = computed(() => {
  const before = text.value.slice(0, selection.value.start);
  let [line, lineStart] = [1, 0];
  for (let next; (next = before.indexOf("\n", lineStart) + 1) > 0; lineStart = next) line++;
  return `Line ${line}, column ${Array.from(before.slice(lineStart)).length + 1}`;
});

function noteFile(): void {
  saved.value = file.text;
  about.value = { name: basename(file.path) || "Untitled", encoding: file.encoding };
}

async function load(path: string): Promise<void> {
  try {
    file = new TextFile(path, { guessEncoding: true });
  } catch (failure) {
    return ui.error(failure as Error);
  }
  batch(() => {
    text.value = file.text;
    selection.value = { start: 0, end: 0 };
    noteFile();
  });
  area.focus();
}

/** Resolves to whether the text is now on disk. */
async function save(asksWhere: boolean = false): Promise<boolean> {
  const path = asksWhere || !file.path ? await ui.askFileToWrite(file.path || "Untitled.txt") : file.path;
  if (path === undefined) return false;
  try {
    if (path === file.path && file.hasChangedOnDisk) {
      const question = `Another program has changed "${about.value.name}". Replace its changes with yours?`;
      if ((await ui.choose(question, ["Replace", "Cancel"], { default: "Cancel" })) !== "Replace") return false;
    }
    await file.saveAs(path, text.value);
  } catch (failure) {
    await ui.error(failure as Error);
    return false;
  }
  noteFile();
  return true;
}

/** Resolves to whether the text may go. */
async function mayLeave(): Promise<boolean> {
  if (!isChanged.value) return true;
  const answer = await ui.choose(`Save the changes to "${about.value.name}"?`, ["Save", "Discard", "Cancel"]);
  return answer === "Discard" || (answer === "Save" && (await save()));
}

async function open(): Promise<void> {
  const path = (await mayLeave()) ? await ui.askFileToRead({ initial: file.path || undefined }) : undefined;
  if (path !== undefined) await load(path);
}

function startFinding(): void {
  const selected = text.value.slice(selection.value.start, selection.value.end);
  if (selected && !selected.includes("\n")) query.value = selected;
  isFinding.value = true;
  querySelection.value = { start: 0, end: Infinity };
  findField.focus();
}

function stopFinding(): void {
  isFinding.value = false;
  area.focus();
}

/** Selects the first match from an offset on, or the last before it. It goes round at the ends of the text. */
function findFrom(offset: number, way: 1 | -1): void {
  isFinding.value = true;
  const all = matches.value;
  const match = way > 0 ? all.find(({ start }) => start >= offset) : all.findLast(({ end }) => end <= offset);
  if (all.length > 0) selection.value = { ...(match ?? all.at(way > 0 ? 0 : -1)!) };
}
const findNext = (): void => findFrom(selection.value.end, 1);
const findPrevious = (): void => findFrom(selection.value.start, -1);

function addMenus(): void {
  ui.menu("File", () => {
    ui.menuButton("New", { shortcut: "Control+n" }, async () => (await mayLeave()) && load(""));
    ui.menuButton("Open…", { shortcut: "Control+o" }, open);
    ui.menuButton("Save", { shortcut: "Control+s" }, () => save());
    ui.menuButton("Save as…", { shortcut: "Control+Shift+s" }, () => save(true));
    ui.menuSeparator();
    ui.menuButton("Quit", { shortcut: "Control+q" }, async () => (await mayLeave()) && ui.ruibyExit());
  });
  ui.menu("Edit", () => {
    // Ctrl+Z and Ctrl+Y belong to whichever text has the focus.
    ui.menuButton("Undo", { enabled: area.canUndo }, () => area.undo());
    ui.menuButton("Redo", { enabled: area.canRedo }, () => area.redo());
    ui.menuSeparator();
    ui.menuButton("Find…", { shortcut: "Control+f" }, startFinding);
    ui.menuButton("Find next", { shortcut: "Control+g" }, findNext);
    ui.menuButton("Find previous", { shortcut: "Control+Shift+g" }, findPrevious);
  });
  ui.menu("View", () => ui.menuCheckbutton("Wrap lines", wraps));
}

function addFindBar(): void {
  const options = { name: "Find", placeholder: "Find", selection: querySelection, onEnter: findNext };
  findField = ui.entry(query, options, () => findFrom(selection.value.start, 1));
  ui.labeli(tally, { id: "tally", width: 90 });
  ui.sloti(ui.checkButton("Match case", matchesCase));
  ui.toolbarButton("chevron-up", "Previous match", findPrevious);
  ui.toolbarButton("chevron-down", "Next match", findNext);
  ui.toolbarButton("x", "Close the search", stopFinding);
}

const title = computed(() => `${isChanged.value ? "• " : ""}${about.value.name} – Editor`);

await ui.app({ title, width: 680, height: 460 }, () => {
  const menus = ui.menuBar();
  ui.flowi({ visible: isFinding }, addFindBar);
  area = ui.textArea(text, { name: "Text", monospace: true, wrap: wraps, tabs: true, selection, marks });
  ui.flowi(() => {
    ui.label(position, { id: "position", align: "left" });
    ui.labeli(about.map(({ encoding }) => encoding.toUpperCase()));
  });
  ui.appendTo(menus, addMenus);
  ui.shortcut("Escape", stopFinding);
  ui.onDelete(mayLeave);
  void load(process.argv[2] ?? "");
});
