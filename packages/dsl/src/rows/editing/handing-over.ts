import { isThenable, messageOf } from "@ruiby/kernel";
import type { CellValue } from "../columns.js";
import type { Target, Targets } from "./targets.js";
import { isSameValue } from "./typed.js";

/** Writes an edit into the app's data. It refuses it by giving `false`, or a text that says why. */
export type EditHandler<T> = (row: T, column: number, value: CellValue) => unknown;

/** Gets the cell, which it has to release, and the reason. */
export type LateRefusal<T> = (target: Target<T>, refusal: string) => void;

const REFUSED = "That value is not allowed here.";

const refusalIn = (answer: unknown): string => (answer === false ? REFUSED : typeof answer === "string" ? answer : "");

/** Gives a cell's new value to the app, and returns the reason if that is refused. The user goes on while an `async` handler works. */
export function handOver<T>(
  targets: Targets<T>,
  onEdit: EditHandler<T> | undefined,
  [cell, value]: readonly [Target<T>, unknown],
  onLateRefusal: LateRefusal<T>,
): string {
  const { widget, state, cells } = targets;
  const target = targets.at(cell.mark.position, cell.column);
  const { mark, column } = target;
  const fail = (error: unknown): string => {
    widget.app.report(error);
    return messageOf(error) || REFUSED;
  };
  const { item: before } = mark;
  const isKept = (item: T, at: number): boolean =>
    at === column || isSameValue(cells.valueAt(item, at), cells.valueAt(before, at));
  // The app may have corrected the value, or changed other cells with it. A row that shows neither is another one.
  const isResult = (item: T): boolean =>
    isSameValue(cells.valueAt(item, column), value) || cells.columns.every((_, at) => isKept(item, at));
  const finishWriting = state.startWriting(mark, isResult);
  const end = (refusal: string): void => {
    finishWriting();
    if (refusal && !widget.destroyed) onLateRefusal(target, refusal);
    else targets.release(target);
  };
  let answer: unknown;
  try {
    answer = onEdit?.(mark.item, column, value);
  } catch (error) {
    answer = fail(error);
  }
  // In a batch, the new data comes only after the handler has returned.
  if (!isThenable(answer)) widget.defer(() => end(""));
  else void widget.scope.guard(() => Promise.resolve(answer).then(refusalIn, fail).then(end));
  return refusalIn(answer);
}
