import { misuse, quote, type RowsEvents, type RowsProps, type Text, type Widget } from "@ruiby/kernel";
import type { Cells } from "../cells.js";
import type { RowsState } from "../rows-state.js";
import { handOver, type EditHandler } from "./handing-over.js";
import { Presses } from "./presses.js";
import { Targets, type Onward, type Target } from "./targets.js";
import { isSameValue, readTyped, textToEdit, type Typed } from "./typed.js";
import { EditorWidgets, type FieldActions } from "./widgets.js";

/** An edit that has not landed yet. `typed` is a text, or the index of a choice. */
interface Draft<T> extends Target<T> {
  readonly choices: readonly Text[] | undefined;
  readonly first: string | number;
  typed: string | number;
  refusal: string;
}

/** How many rows to look through for a value that tells the type of an empty cell. */
const TYPE_REACH = 200;

/** Editing in place: which cell is open, what was typed into it, and where that lands. */
export class Editing<T> {
  readonly #targets: Targets<T>;
  readonly #presses: Presses<T>;
  #open: { readonly draft: Draft<T>; readonly widgets: EditorWidgets; isWanted: boolean } | undefined;
  /** Edits that an `async` handler refused while another was open. */
  readonly #waiting: Draft<T>[] = [];
  #isLanding = false;

  constructor(
    private readonly widget: Widget<RowsProps, RowsEvents>,
    private readonly state: RowsState<T>,
    private readonly cells: Cells<T>,
    private readonly onEdit: EditHandler<T> | undefined,
    /** Selects the row at a position, as the user's doing. */
    private readonly select: (position: number) => void,
  ) {
    const targets = (this.#targets = new Targets(widget, state, cells));
    const presses = (this.#presses = new Presses(targets, onEdit));
    state.onShown = () => {
      this.#follow();
      presses.follow();
    };
    widget.on("edit", (cell) =>
      this.#whenFree(state.at(cell!.row)[1], cell!.column, (target) => this.#begin(target, true)),
    );
    widget.on("press", (cell) =>
      this.#whenFree(state.at(cell!.row)[1], cell!.column, (target) => presses.press(target)),
    );
    widget.on("select", () => presses.closeNote());
    widget.keep("editing", this, (old) => this.#takeOver(old));
  }

  get isOpen(): boolean {
    return this.#open !== undefined;
  }

  /** Starts an edit from code. */
  edit(item: T, column: number): void {
    const { widget, state } = this;
    widget.assertAlive("edit a cell");
    const position = state.positionOf(item);
    if (state.rowOf(position) < 0)
      throw misuse(`cannot edit ${quote(item)}: it is not among the rows that show.`, widget.word);
    if (!this.#targets.hasField(state.itemAt(position), column))
      throw misuse(
        `cannot edit column ${quote(column)} of ${quote(item)}: it is not an editable text or choice.`,
        widget.word,
      );
    this.#whenFree(position, column, (target) => this.#begin(target, true));
  }

  /** Commits the open edit, and says whether none is left open. */
  finish(): boolean {
    const open = this.#open;
    if (!open || this.#isLanding) return true;
    const { draft, widgets } = open;
    this.#isLanding = true;
    try {
      if (draft.typed !== draft.first && this.#targets.locate(draft)) draft.refusal = this.#land(draft);
    } finally {
      this.#isLanding = false;
    }
    if (!draft.refusal || this.#open !== open || this.widget.destroyed) return this.#close(draft);
    widgets.say(draft.refusal);
    this.#follow(true);
    return false;
  }

  /** The open edit has to land first, which may move or remove the row that the user aimed at. */
  #whenFree(position: number, column: number, act: (target: Target<T>) => void): void {
    const target = this.#targets.at(position, column);
    this.#presses.closeNote();
    if (!this.finish()) this.#open!.widgets.focus();
    else if (this.#targets.locate(target)) return act(target);
    this.#targets.release(target);
  }

  #begin(target: Target<T>, opensList: boolean): void {
    const { cells, state } = this;
    const { mark, column } = target;
    const value = cells.valueAt(mark.item, column);
    const choices = cells.columns[column]!.choices && cells.choicesOf(mark.item, column);
    const typed = choices ? choices.findIndex((choice) => isSameValue(choice, value)) : textToEdit(value);
    this.#show({ ...target, choices, first: typed, typed, refusal: "" }, opensList, true).focus();
    if (!state.positions.includes(mark.position)) this.select(mark.position);
  }

  #show(draft: Draft<T>, opensList: boolean, isNew: boolean): EditorWidgets {
    // A handler that starts an edit does so while the one that it was given is still open.
    if (this.#open) this.#close(this.#open.draft);
    const { mark, column, title, typed } = draft;
    const choices = draft.choices?.map((choice) => this.cells.textFor(choice, mark.item, column));
    const actions: FieldActions = {
      change: (now) => {
        [draft.typed, draft.refusal] = [now, ""];
        widgets.say("");
        this.#follow(true);
      },
      commit: (onward) => this.#commit(draft, onward),
      leave: () => draft.refusal || this.finish(),
      cancel: () => this.#close(draft),
      check: () => (this.finish() ? "" : draft.refusal),
    };
    const widgets = new EditorWidgets(
      this.widget,
      { name: title, typed, choices, opensList, selectsAll: isNew },
      actions,
    );
    widgets.say(draft.refusal);
    this.#open = { draft, widgets, isWanted: false };
    this.#follow(isNew);
    return widgets;
  }

  #close(draft: Draft<T>): true {
    this.#targets.release(draft);
    if (this.#open?.draft !== draft) return true;
    this.#open.widgets.destroy();
    this.#open = undefined;
    if (this.#waiting.length > 0) this.widget.defer(() => this.#resume());
    return true;
  }

  #resume(): void {
    while (!this.#open && this.#waiting.length > 0) {
      const draft = this.#waiting.shift()!;
      if (this.#targets.placeOf(draft)) this.#show(draft, false, true).focus();
      else this.#targets.release(draft);
    }
  }

  /** The next cell is chosen first, since the edit may sort its row away from its neighbours. */
  #commit(draft: Draft<T>, onward: Onward): void {
    const next = this.#targets.beside(draft, onward);
    const place = this.finish() && !this.#open && next && this.#targets.placeOf(next);
    if (place && (onward === "next" || onward === "previous")) return this.#begin(next, false);
    if (place) {
      if (onward !== "stay") this.select(next.mark.position);
      this.widget.defer(() => this.widget.set("reveal", this.#targets.placeOf(next) ?? null));
    }
    if (next) this.widget.defer(() => this.#targets.release(next));
  }

  /** Gives the reason if the edit is refused. */
  #land(draft: Draft<T>): string {
    const { mark, column } = draft;
    if (!this.#targets.hasField(mark.item, column)) return "This cell can no longer be changed.";
    const typed = this.#read(draft);
    if ("refusal" in typed) return typed.refusal;
    if (isSameValue(typed.value, this.cells.valueAt(mark.item, column))) return "";
    return handOver(this.#targets, this.onEdit, [draft, typed.value], (target, refusal) => {
      this.#waiting.push({ ...draft, ...target, refusal });
      this.#resume();
    });
  }

  #read({ mark, column, typed, choices }: Draft<T>): Typed {
    if (typeof typed === "number") return { value: choices![typed] };
    let like = this.cells.valueAt(mark.item, column);
    for (let position = 0; position < Math.min(TYPE_REACH, this.state.length); position++)
      like ??= this.cells.valueAt(this.state.itemAt(position), column);
    return readTyped(typed, like);
  }

  /** It waits for the end of the tick, since data that is cleared and filled again has not lost its rows. */
  #follow(reveals: boolean = false): void {
    if (!this.#open) return;
    this.#open.isWanted ||= reveals;
    this.widget.defer(() => this.#place());
  }

  #place(): void {
    const open = this.#open;
    const cell = open && this.#targets.placeOf(open.draft);
    // A row that is folded away is still there to take its edit.
    if (open && !cell && !this.finish()) this.#close(open.draft);
    if (!cell) return;
    open.widgets.moveTo(cell);
    if (open.isWanted) this.widget.set("reveal", { ...cell });
    open.isWanted = false;
  }

  #takeOver(old: Editing<T>): void {
    if (!old.#open) return;
    const { draft } = old.#open;
    this.state.adopt(draft.mark, old.state);
    if (!this.#targets.locate(draft)) return this.#targets.release(draft);
    this.#show(draft, false, false);
    this.#place();
  }
}
