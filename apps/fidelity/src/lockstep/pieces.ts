// What random apps are made of. A new word joins the test with a line here, and its role with one in gestures.ts.
import * as ui from "@ruiby/dsl";
import type { CommonOptions, Handle } from "@ruiby/kernel";
import type { Task, Variables } from "./data.js";
import { lazyTree, lineSheet, taskSheet } from "./sheets.js";

/** What a piece is built with. */
export interface Kit extends Variables {
  readonly options: CommonOptions;
  /** A callback. Its calls must be the same on both backends. */
  readonly tell: (...values: unknown[]) => void;
  /** Builds the pieces inside it. `place` tells apart the copies of a repeated one. */
  readonly inside: (place?: unknown, wrap?: (build: () => void) => unknown) => void;
}

type Piece = (kit: Kit) => Handle<never>;

const WHOLE = { min: 0, max: 12 };
const SHARE = { min: 0, max: 1, by: 0.1 };

const rows = ({ options, tell }: Kit): object => ({
  ...options,
  height: 170,
  onActivate: (_: unknown, index: number) => tell("activate", index),
});

function taskRow({ tasks, tell }: Kit, task: Task): void {
  const save = (change: Partial<Task>): void => {
    tasks.value = tasks.value.map((other) => (other.id === task.id ? { ...other, ...change } : other));
  };
  ui.flowi({ id: `task-${task.id}` }, () => {
    ui.checkButton("Done", task.isDone, (isDone) => save({ isDone }));
    ui.entry(task.title, (title) => save({ title }));
    ui.ientry(task.hours, WHOLE, (hours) => save({ hours }));
    ui.button("Drop", () => tell((tasks.value = tasks.value.filter(({ id }) => id !== task.id))));
  });
}

/** A text with all that code can do to it. */
function editedText(kit: Kit, word: typeof ui.textArea): Handle<never> {
  const marks = kit.nameRange.map((range) => [{ ...range, bold: true, bg: "gold" }]);
  return ui.flowi(kit.options, () => {
    const options = { selection: kit.noteRange, marks, maxLines: 4, tabs: kit.isOpen, width: 200, height: 80 };
    const area = word(kit.note, options, kit.tell);
    ui.button("Insert", () => area.insert("né"));
    ui.button("Append", () => area.append("\nmore", { fg: "red" }));
    ui.button("Undo", { enabled: area.canUndo }, () => area.undo());
    ui.button("Redo", { enabled: area.canRedo }, () => area.redo());
  });
}

export const CONTROLS: Readonly<Record<string, Piece>> = {
  label: (kit) => ui.label(kit.name, kit.options),
  cutLabel: (kit) => ui.label(kit.note, { ...kit.options, ellipsize: kit.isOn, selectable: kit.isOn }),
  chat: (kit) =>
    ui.flowi(kit.options, () => {
      const view = ui.scrolled(200, 90, { follow: kit.isOn }, () => {
        ui.each(kit.lines, String, (line) => ui.labeli(line));
        ui.entry(kit.name, kit.tell);
      });
      ui.button("Top", () => view.scrollTo("start"));
    }),
  progress: (kit) => ui.progress(kit.share, kit.options),
  button: (kit) => ui.button("Add one", kit.options, () => kit.tell(++kit.amount.value)),
  checkButton: (kit) => ui.checkButton("On", kit.isOn, kit.options, kit.tell),
  switchButton: (kit) => ui.switchButton(kit.name, kit.isOpen, { ...kit.options, wrap: kit.isOn }, kit.tell),
  wrappedCheck: (kit) => ui.checkButton(kit.name, kit.isOpen, { ...kit.options, wrap: kit.isOn }, kit.tell),
  spinner: (kit) => ui.spinner(kit.isOpen, kit.options),
  toggleButton: (kit) => ui.toggleButton("Shut", "Open", kit.isOpen, kit.options, kit.tell),
  radios: (kit) => ui.vradioButtons(kit.towns, kit.position, kit.options, kit.tell),
  combo: (kit) => ui.combo(kit.towns, kit.town, kit.options, kit.tell),
  calendar: (kit) => ui.calendar(new Date(2024, 0, 31), kit.options, kit.tell),
  entry: (kit) => ui.entry(kit.name, kit.options, kit.tell),
  numberEntry: (kit) => ui.entry(kit.share, kit.options, kit.tell),
  textArea: (kit) => ui.textArea(kit.note, { ...kit.options, height: 80 }, kit.tell),
  sourceEditor: (kit) => ui.sourceEditor(kit.note, { ...kit.options, height: 80 }, kit.tell),
  markedArea: (kit) => editedText(kit, ui.textArea),
  markedSource: (kit) => editedText(kit, ui.sourceEditor),
  selectedEntry: (kit) =>
    ui.flowi(kit.options, () => {
      const field = ui.entry(kit.name, { selection: kit.nameRange }, kit.tell);
      ui.button("Insert", () => field.insert("😀"));
    }),
  ientry: (kit) => ui.ientry(kit.amount, { ...kit.options, ...WHOLE }, kit.tell),
  fentry: (kit) => ui.fentry(kit.share, { ...kit.options, ...SHARE }, kit.tell),
  islider: (kit) => ui.islider(kit.amount, { ...kit.options, ...WHOLE }, kit.tell),
  field: (kit) => ui.field("Name", kit.name, kit.options, kit.tell),
  list: (kit) => ui.list("", { ...rows(kit), data: kit.towns, selection: kit.picked, multiple: kit.isOn }, kit.tell),
  longList: (kit) => ui.list("Lines", { ...rows(kit), data: kit.lines, multiple: true }, kit.tell),
  longGrid: (kit) =>
    ui.grid(["Line", "Length"], { ...rows(kit), data: kit.lines, cells: (line) => [line, line.length] }, kit.tell),
  treeGrid(kit) {
    const branch = (town: string): ui.TreeRow => ({
      cells: [town],
      children: [1, 2].map((n) => ({ cells: [town + n] })),
    });
    return ui.treeGrid(["Town"], { ...rows(kit), data: kit.towns.map((towns) => towns.map(branch)) }, kit.tell);
  },
  taskSheet: (kit) => taskSheet(kit, rows(kit)),
  lineSheet: (kit) => lineSheet(kit, rows(kit)),
  lazyTree: (kit) => lazyTree(kit, rows(kit)),
  tasks: (kit) => ui.stacki(kit.options, () => ui.each(kit.tasks, "id", (task) => taskRow(kit, task))),
  menuBar: (kit) =>
    ui.menuBar(kit.options, () =>
      ui.menu("Go", () => {
        ui.menuCheckbutton("Open", kit.isOpen, kit.tell);
        ui.each(kit.towns, String, (town) => ui.menuButton(town, () => kit.tell((kit.town.value = town))));
      }),
    ),
  radioMenu: (kit) =>
    ui.menuBar(kit.options, () =>
      ui.menu("Towns", () => {
        ui.menuButton("First", () => (kit.position.value = 0));
        ui.menuRadioButtons(kit.towns, kit.position, { enabled: kit.isOn }, kit.tell);
      }),
    ),
  popup(kit) {
    const target = ui.label("Has a menu", kit.options);
    ui.popup(target, () => ui.ppItem("Reset", () => kit.tell((kit.amount.value = 0))));
    return target;
  },
  canvas: (kit) => ui.canvas(60, 40, { ...kit.options, key: kit.tell, keyRelease: kit.tell }),
  dropEntry: (kit) => ui.entry(kit.name, { ...kit.options, onDrop: kit.tell }, kit.tell),
  paste: (kit) => ui.button("Paste", kit.options, async () => kit.tell(await ui.pasteText())),
  tray: (kit) =>
    ui.tray("bell", kit.options, () => {
      ui.menuCheckbutton("Open", kit.isOpen, kit.tell);
      ui.each(kit.towns, String, (town) => ui.menuButton(town, async () => kit.tell(await ui.notify(town, kit.name))));
      ui.menuButton("Ask", async () => kit.tell(await ui.ask(kit.name)));
    }),
  openUri: (kit) => ui.button("Help", kit.options, async () => kit.tell(await ui.openUri("help:index"))),
  ask: (kit) => ui.button("Ask", kit.options, async () => kit.tell(await ui.ask(kit.name))),
  prompt: (kit) => ui.button("Prompt", kit.options, async () => kit.tell(await ui.prompt("Name", kit.name))),
};

const inView = (kit: Kit): unknown => ui.scrolled(560, 420, () => kit.inside());

export const CONTAINERS: Readonly<Record<string, Piece>> = {
  stack: (kit) => ui.stacki(kit.options, () => kit.inside()),
  dropZone: (kit) => ui.stacki({ ...kit.options, onDrop: kit.tell }, () => kit.inside()),
  flow: (kit) => ui.flowi(kit.options, () => kit.inside()),
  frame: (kit) => ui.framei(kit.town, kit.options, () => kit.inside()),
  notebook: (kit) =>
    ui.notebook({ ...kit.options, page: kit.position, onChange: kit.tell }, () =>
      kit.inside(undefined, (build) => ui.page("Page", build)),
    ),
  pages: (kit) =>
    ui.notebook(kit.options, () => ui.each(kit.towns, String, (town) => ui.page(town, () => kit.inside(town)))),
  closablePages: (kit) =>
    ui.notebook({ ...kit.options, page: kit.position, onChange: kit.tell }, () =>
      ui.each(kit.towns, String, (town) => {
        const onClose = (): void => kit.tell((kit.towns.value = kit.towns.value.filter((other) => other !== town)));
        ui.page(town, { onClose }, () => kit.inside(town));
      }),
    ),
  accordion: (kit) =>
    ui.accordion({ ...kit.options, onChange: kit.tell }, () =>
      kit.inside(undefined, (build) => ui.aitem("Item", build)),
    ),
  buttonExpand: (kit) => ui.buttonExpand("More", { ...kit.options, open: kit.isOpen }, () => kit.inside()),
  when: (kit) => ui.stacki(kit.options, () => ui.when(kit.isOn, () => kit.inside())),
  each: (kit) => ui.stacki(kit.options, () => ui.each(kit.tasks, "id", ({ id }) => ui.stacki(() => kit.inside(id)))),
  refreshed(kit) {
    const box = ui.stacki(kit.options);
    kit.town.observe(() => ui.clearAppendTo(box, () => kit.inside()));
    return box;
  },
  dialog: (kit) => ui.button("Dialog", kit.options, async () => kit.tell(await ui.dialog("Dialog", () => inView(kit)))),
  shyWindow(kit) {
    let window: Handle<never> | undefined;
    const options = { title: "Shy", visible: kit.isOn, maximized: kit.isOpen };
    return ui.button("Shy window", kit.options, () => {
      if (window?.destroyed !== false) window = ui.openWindow(options, () => inView(kit));
    });
  },
  window(kit) {
    let window: Handle<never> | undefined;
    return ui.button("Window", kit.options, () => {
      if (window?.destroyed !== false) window = ui.openWindow({ title: "Other" }, () => inView(kit));
    });
  },
};
