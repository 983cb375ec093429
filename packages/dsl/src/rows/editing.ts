import {
  ClockToken,
  isThenable,
  messageOf,
  misuse,
  quote,
  type CellPlace,
  type Dispose,
  type RowsEvents,
  type RowsProps,
  type Text,
  type Widget,
} from "@ruiby/kernel";
import { readTyped, textToEdit, type Typed } from "./cell-text.js";
import type { Cells } from "./cells.js";
import type { CellValue } from "./columns.js";
import { EditorWidgets, type Onward } from "./editor-widgets.js";
import type { RowMark } from "./row-marks.js";
import type { RowsState } from "./rows-state.js";

/** Writes an edit into the app's data. It refuses it by giving `false`, or a text that says why. */
export type EditHandler<T> = (row: T, column: number, value: CellValue) => unknown;

/** A cell that is followed through new data and new columns. */
interface Target<T> {
  readonly mark: RowMark<T>;
  column: number;
  readonly title: string;
}

/** An edit that has not landed yet. `typed` is a text, or the index of a choice. */
interface Draft<T> extends Target<T> {
  readonly choices: readonly Text[] | undefined;
  readonly first: string | number;
  typed: string | number;
  refusal: string;
}

const REFUSED = "That value is not allowed here.";
const NOTE_MS = 5000;
/** How far to look for the next cell that can be edited, and for a value that tells the type of an empty cell. */
const REACH = 200;

const refusalIn = (answer: unknown): string => (answer === false ? REFUSED : typeof answer === "string" ? answer : "");

/** Editing in place: which cell is open, what was typed into it, and where that lands. */
export class Editing<T> {
  #open: { readonly draft: Draft<T>; readonly widgets: EditorWidgets; isWanted: boolean } | undefined;
  /** Why a click on a check box was refused. */
  #note: { readonly target: Target<T>; readonly widgets: EditorWidgets; readonly stop: Dispose } | undefined;
  /** Edits that an `async` handler refused while another was open. */
  readonly #waiting: Draft<T>[] = [];
  #isAsking = false;

  constructor(
    private readonly widget: Widget<RowsProps, RowsEvents>,
    private readonly state: RowsState<T>,
    private readonly cells: Cells<T>,
    private readonly onEdit: EditHandler<T> | undefined,
    /** Selects the row at a position, as the user's doing. */
    private readonly select: (position: number) => void,
  ) {
    state.onShown = () => this.#follow();
    widget.on("edit", (cell) => this.#whenFree(cell!, (target) => this.#begin(target, true)));
    widget.on("press", (cell) => this.#whenFree(cell!, (target) => this.#press(target)));
    widget.on("select", () => this.#closeNote());
    widget.own(() => this.#note?.stop());
    widget.keep("editing", this, (old) => this.#takeOver(old));
  }

  get isOpen(): boolean {
    return this.#open !== undefined;
  }

  /** Starts an edit from code. */
  edit(item: T, column: number): void {
    const { word } = this.widget;
    this.widget.assertAlive("edit a cell");
    const position = this.state.positionOf(item);
    if (this.state.rowOf(position) < 0)
      throw misuse(`cannot edit ${quote(item)}: it is not among the rows that show.`, word);
    if (!this.#isTyped(this.state.itemAt(position), column))
      throw misuse(
        `cannot edit column ${quote(column)} of ${quote(item)}: it is not an editable text or choice.`,
        word,
      );
    this.#whenFree({ row: this.state.rowOf(position), column }, (target) => this.#begin(target, true));
  }

  /** Commits the open edit, and says whether none is left open. */
  finish(): boolean {
    const open = this.#open;
    if (!open || this.#isAsking) return true;
    const { draft, widgets } = open;
    if (draft.typed !== draft.first && this.#locate(draft)) draft.refusal = this.#land(draft);
    if (this.widget.destroyed) return true;
    if (!draft.refusal || this.#open !== open) return this.#close(draft);
    widgets.say(draft.refusal);
    this.#reveal();
    return false;
  }

  /** The open edit has to land first, which may move or remove the row that the user aimed at. */
  #whenFree({ row, column }: CellPlace, act: (target: Target<T>) => void): void {
    const target = this.#targetAt(this.state.at(row)[1], column);
    this.#closeNote();
    if (!this.finish()) this.#open!.widgets.focus();
    else if (!this.widget.destroyed && this.#locate(target)) return act(target);
    this.state.release(target.mark);
  }

  #targetAt(position: number, column: number): Target<T> {
    return { mark: this.state.mark(position), column, title: this.cells.columns[column]!.title };
  }

  /** Says whether the cell is still there. Its column may have moved. */
  #locate(target: Target<T>): boolean {
    const { columns } = this.cells;
    if (columns[target.column]?.title !== target.title)
      target.column = columns.findIndex(({ title }) => title === target.title);
    return target.column >= 0 && target.mark.position >= 0;
  }

  #isTyped(item: T, column: number): boolean {
    return this.cells.isEditable(item, column) && this.cells.columns[column]!.style.kind !== "check";
  }

  #begin(target: Target<T>, opensList: boolean): void {
    const { cells, state } = this;
    const { mark, column } = target;
    const value = cells.valueAt(mark.item, column);
    const choices = cells.columns[column]!.choices && cells.choicesOf(mark.item, column);
    const typed = choices ? choices.findIndex((choice) => isSameValue(choice, value)) : textToEdit(value);
    this.#show({ ...target, choices, first: typed, typed, refusal: "" }, opensList).focus();
    if (!state.positions.includes(mark.position)) this.select(mark.position);
  }

  #show(draft: Draft<T>, opensList: boolean, isNew: boolean = true): EditorWidgets {
    // An edit that a handler has started meanwhile has nothing typed in it.
    if (this.#open) this.#close(this.#open.draft, false);
    const { mark, column, title, typed } = draft;
    const choices = draft.choices?.map((choice) => this.cells.textFor(choice, mark.item, column));
    const widgets = new EditorWidgets(
      this.widget,
      { name: title, typed, choices, opensList, selectsAll: isNew },
      {
        change: (now) => {
          [draft.typed, draft.refusal] = [now, ""];
          widgets.say("");
          this.#reveal();
        },
        commit: (onward) => this.#commit(draft, onward),
        leave: () => draft.refusal || this.finish(),
        cancel: () => this.#close(draft),
        check: () => (this.finish() ? "" : draft.refusal),
      },
    );
    widgets.say(draft.refusal);
    this.#open = { draft, widgets, isWanted: isNew };
    this.#follow();
    return widgets;
  }

  #close(draft: Draft<T>, resumes: boolean = true): true {
    this.state.release(draft.mark);
    if (this.#open?.draft !== draft) return true;
    this.#open.widgets.destroy();
    this.#open = undefined;
    if (resumes && this.#waiting.length > 0) this.widget.defer(() => this.#resume());
    return true;
  }

  #resume(): void {
    const draft = this.#open ? undefined : this.#waiting.shift();
    if (draft && this.#locate(draft)) this.#show(draft, false).focus();
    else if (draft) this.#close(draft);
  }

  /** The next cell is chosen first, since the edit may sort its row away from its neighbours. */
  #commit(draft: Draft<T>, onward: Onward): void {
    const next = this.#locate(draft) ? this.#neighbourOf(draft, onward) : undefined;
    const goesOn = this.finish() && !this.widget.destroyed && !this.#open;
    if (!next) return;
    if (goesOn && this.#locate(next)) {
      if (onward === "next" || onward === "previous") return this.#begin(next, false);
      this.select(next.mark.position);
      this.widget.set("reveal", { row: this.state.rowOf(next.mark.position), column: next.column });
    }
    this.state.release(next.mark);
  }

  #neighbourOf({ mark, column }: Target<T>, onward: Onward): Target<T> | undefined {
    if (onward === "stay") return undefined;
    const { length } = this.cells.columns;
    const step = { next: 1, previous: -1, down: length, up: -length }[onward];
    const start = this.state.rowOf(mark.position) * length + column;
    const end = Math.min(this.widget.props.model.count * length, start + REACH * length);
    for (let at = start + step; at >= Math.max(0, start - REACH * length) && at < end; at += step) {
      const [item, position] = this.state.at(Math.floor(at / length));
      const fits = position >= 0 && (onward === "up" || onward === "down" || this.#isTyped(item, at % length));
      if (fits) return this.#targetAt(position, at % length);
    }
    return undefined;
  }

  /** Hands an edit to the app, and gives the reason if it is refused. */
  #land(draft: Draft<T>): string {
    const { mark, column } = draft;
    if (!this.#isTyped(mark.item, column)) return "This cell can no longer be changed.";
    const typed = this.#read(draft);
    if ("refusal" in typed) return typed.refusal;
    if (isSameValue(typed.value, this.cells.valueAt(mark.item, column))) return "";
    return this.#ask(draft, typed.value, (target, refusal) => {
      this.#waiting.push({ ...draft, ...target, refusal });
      this.#resume();
    });
  }

  #read({ mark, column, typed, choices }: Draft<T>): Typed {
    if (typeof typed === "number") return { value: choices![typed] };
    let like = this.cells.valueAt(mark.item, column);
    for (let position = 0; position < Math.min(REACH, this.state.length); position++)
      like ??= this.cells.valueAt(this.state.itemAt(position), column);
    return readTyped(typed, like);
  }

  /** The user goes on while an `async` handler works. If that refuses in the end, `onLateRefusal` gets the cell. */
  #ask(cell: Target<T>, value: unknown, onLateRefusal: (target: Target<T>, refusal: string) => void): string {
    const { widget, state } = this;
    const target = this.#targetAt(cell.mark.position, cell.column);
    const fail = (error: unknown): string => (widget.app.report(error), messageOf(error) || REFUSED);
    let answer: unknown;
    this.#isAsking = true;
    try {
      answer = state.write(target.mark, () => this.onEdit?.(target.mark.item, target.column, value));
    } catch (error) {
      answer = fail(error);
    } finally {
      this.#isAsking = false;
    }
    const end = (refusal: string): void =>
      refusal && !widget.destroyed ? onLateRefusal(target, refusal) : state.release(target.mark);
    if (!isThenable(answer)) widget.defer(() => end(""));
    else void Promise.resolve(answer).then(refusalIn, fail).then(end);
    return refusalIn(answer);
  }

  #press(target: Target<T>): void {
    const { mark, column } = target;
    const { onClick } = this.cells.columns[column]!;
    if (onClick) {
      this.state.release(mark);
      return void this.widget.scope.guard(() => onClick(mark.item));
    }
    const value = this.cells.valueAt(mark.item, column);
    const say = (refused: Target<T>, refusal: string): void => this.#showNote(refused, refusal);
    const refusal = this.#ask(target, typeof value === "number" ? Number(!value) : !value, say);
    if (refusal && !this.widget.destroyed) say(target, refusal);
    else this.state.release(mark);
  }

  #showNote(target: Target<T>, refusal: string): void {
    this.#closeNote();
    const widgets = new EditorWidgets(this.widget);
    widgets.say(refusal);
    this.#note = { target, widgets, stop: this.widget.app.get(ClockToken).schedule(NOTE_MS, () => this.#closeNote()) };
    this.#follow();
  }

  #closeNote(): void {
    if (!this.#note) return;
    this.#note.stop();
    this.#note.widgets.destroy();
    this.state.release(this.#note.target.mark);
    this.#note = undefined;
  }

  #reveal(): void {
    if (this.#open) this.#open.isWanted = true;
    this.#follow();
  }

  /** It waits for the end of the tick, since data that is cleared and filled again has not lost its rows. */
  #follow(): void {
    if (this.#open || this.#note) this.widget.defer(() => this.#place());
  }

  #place(): void {
    const cellOf = (target: Target<T>): CellPlace | undefined => {
      const row = this.#locate(target) ? this.state.rowOf(target.mark.position) : -1;
      return row < 0 ? undefined : { row, column: target.column };
    };
    // A row that is folded away is still there to take its edit.
    if (this.#open && !cellOf(this.#open.draft) && !this.finish()) this.#close(this.#open.draft);
    const [open, noted] = [this.#open, this.#note && cellOf(this.#note.target)];
    if (noted) this.#note!.widgets.moveTo(noted);
    else this.#closeNote();
    const cell = open && cellOf(open.draft);
    if (!cell) return;
    open.widgets.moveTo(cell);
    if (open.isWanted) this.widget.set("reveal", { ...cell });
    open.isWanted = false;
  }

  #takeOver(old: Editing<T>): void {
    if (!old.#open) return;
    const draft = { ...old.#open.draft, mark: this.state.adopt(old.#open.draft.mark, old.state) };
    if (!this.#locate(draft)) return this.state.release(draft.mark);
    this.#show(draft, false, false);
    this.#place();
  }
}

const isSameValue = (a: unknown, b: unknown): boolean =>
  Object.is(a, b) || (a instanceof Date && b instanceof Date && a.getTime() === b.getTime());
