import { ClockToken, type Dispose } from "@ruiby/kernel";
import { handOver, type EditHandler } from "./handing-over.js";
import type { Target, Targets } from "./targets.js";
import { EditorWidgets } from "./widgets.js";

const NOTE_MS = 5000;

/** What the buttons and the check boxes in a grid do. A box that is refused says why, for a while. */
export class Presses<T> {
  #note: { readonly target: Target<T>; readonly widgets: EditorWidgets; readonly stop: Dispose } | undefined;

  constructor(
    private readonly targets: Targets<T>,
    private readonly onEdit: EditHandler<T> | undefined,
  ) {
    targets.widget.own(() => this.#note?.stop());
  }

  /** It releases the target. */
  press(target: Target<T>): void {
    const { targets } = this;
    const { mark, column } = target;
    const { onClick } = targets.cells.columns[column]!;
    if (onClick) {
      targets.release(target);
      return void targets.widget.scope.guard(() => onClick(mark.item));
    }
    const value = targets.cells.valueAt(mark.item, column);
    const toggled = typeof value === "number" ? Number(!value) : !value;
    const refusal = handOver(targets, this.onEdit, [target, toggled], (late, reason) => this.#say(late, reason));
    if (refusal && !targets.widget.destroyed) this.#say(target, refusal);
    else targets.release(target);
  }

  /** Keeps the note at its cell. */
  follow(): void {
    if (!this.#note) return;
    this.targets.widget.defer(() => {
      const place = this.#note && this.targets.placeOf(this.#note.target);
      if (place) this.#note!.widgets.moveTo(place);
      else this.closeNote();
    });
  }

  closeNote(): void {
    if (!this.#note) return;
    this.#note.stop();
    this.#note.widgets.destroy();
    this.targets.release(this.#note.target);
    this.#note = undefined;
  }

  #say(target: Target<T>, refusal: string): void {
    const { widget } = this.targets;
    this.closeNote();
    const widgets = new EditorWidgets(widget);
    widgets.say(refusal);
    this.#note = { target, widgets, stop: widget.app.get(ClockToken).schedule(NOTE_MS, () => this.closeNote()) };
    this.follow();
  }
}
