import {
  addShortcut,
  addWidget,
  asPart,
  asWord,
  buildInside,
  parseChord,
  primitives,
  widgetOf,
  type CellEditorEvents,
  type CellEditorProps,
  type CellPlace,
  type Widget,
} from "@ruiby/kernel";
import { setCheck } from "../forms/validation.js";
import { entry } from "../text/entries.js";

const NOTE = { bg: "#c01c28", fg: "#ffffff", margins: [4, 8] };

/** Where the user goes from a cell that they have edited. */
export type Onward = "stay" | "next" | "previous" | "up" | "down";

const KEYS: Readonly<Record<string, Onward>> = {
  Tab: "next",
  "Shift+Tab": "previous",
  ArrowUp: "up",
  ArrowDown: "down",
};

/** What a field starts with. */
export interface FieldSetup {
  readonly name: string;
  /** The text, or the index of the choice. */
  readonly typed: string | number;
  readonly choices?: readonly string[];
  readonly opensList: boolean;
  readonly selectsAll: boolean;
}

/** What the user does in a field. */
export interface FieldActions {
  change(typed: string | number): void;
  commit(onward: Onward): void;
  leave(): void;
  cancel(): void;
  /** Ends the edit for a dialog that is about to be accepted, and gives what is wrong. */
  check(): string;
}

/** The widgets over a cell: a note that says why an edit was refused, and mostly a field. */
export class EditorWidgets {
  readonly #editor: Widget<CellEditorProps, CellEditorEvents>;
  #note!: Widget;
  #message!: Widget<{ text: string }>;
  #field: Widget | undefined;

  constructor(rows: Widget, field?: FieldSetup, actions?: FieldActions) {
    const add = (): Widget<CellEditorProps, CellEditorEvents> => {
      const editor = addWidget(primitives.cellEditor, { props: { opensList: field?.opensList } });
      buildInside(editor, () => {
        const { bg, fg, margins } = NOTE;
        this.#note = asWord("note", () => addWidget(primitives.box, { options: { bg, visible: false } }));
        const label = { props: { wrap: true, align: "left" }, options: { fg, margins } };
        this.#message = buildInside(this.#note, () => addWidget(primitives.label, label));
        if (field && actions) this.#field = field.choices ? addCombo(editor, field, actions) : addEntry(field, actions);
      });
      return editor;
    };
    this.#editor = asWord("cellEditor", () => buildInside(rows, add));
    if (actions) this.#listen(actions);
  }

  moveTo(cell: CellPlace): void {
    const { row, column } = this.#editor.props.cell;
    if (row !== cell.row || column !== cell.column) this.#editor.set("cell", cell);
  }

  focus(): void {
    this.#field?.handle.focus();
  }

  /** An empty message takes the note away. */
  say(message: string): void {
    this.#message.set("text", message);
    this.#note.set("visible", message !== "");
    this.#field?.set("cssClass", message ? ["error"] : []);
  }

  destroy(): void {
    this.#editor.destroy();
  }

  #listen(actions: FieldActions): void {
    const editor = this.#editor;
    editor.on("leave", () => actions.leave());
    setCheck(editor, () => actions.check());
    addShortcut(editor, parseChord("Escape"), () => actions.cancel());
    for (const [key, onward] of Object.entries(KEYS))
      addShortcut(editor, parseChord(key), () => actions.commit(onward));
    // The field has no use for these, and the view around it would scroll the cell away.
    for (const key of ["PageUp", "PageDown"]) addShortcut(editor, parseChord(key), () => {});
  }
}

function addEntry({ name, typed, selectsAll }: FieldSetup, actions: FieldActions): Widget {
  const text = String(typed);
  const selection = selectsAll ? { start: 0, end: text.length } : undefined;
  const onEnter = (): void => actions.commit("stay");
  return widgetOf(asPart(entry)(text, { name, selection, onEnter }, (now) => actions.change(now)));
}

function addCombo(editor: Widget<object, CellEditorEvents>, field: FieldSetup, actions: FieldActions): Widget {
  const { name, typed, choices } = field;
  const combo = addWidget(primitives.combo, { props: { choices, index: typed }, options: { name } });
  combo.on("change", (index) => actions.change(index));
  editor.on("listClosed", () => actions.commit("stay"));
  return combo;
}
