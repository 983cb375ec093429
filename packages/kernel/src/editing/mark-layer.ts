import type { TextEdit } from "./edit.js";
import { countBefore, type StyledRun } from "./marks.js";

/** Where marks are after some edits. What is put in belongs to a mark only if the mark goes on at both sides of it. */
export function marksAfter(marks: readonly StyledRun[], edits: readonly TextEdit[]): StyledRun[] {
  const shifts = [0];
  for (const { start, end, text } of edits) shifts.push(shifts.at(-1)! + text.length - (end - start));
  const moved: StyledRun[] = [];
  for (const mark of marks) {
    const before = countBefore(edits, (edit) => edit.start > mark.start);
    const start = Math.max(mark.start, edits[before - 1]?.end ?? 0) + shifts[before]!;
    const inside = countBefore(edits, (edit) => edit.end >= mark.end);
    const end = Math.min(mark.end, edits[inside]?.start ?? Infinity) + shifts[inside]!;
    if (start < end) moved.push({ start, end, style: mark.style });
  }
  return moved;
}

/** Marks that stay with their text. To add one, or to drop the start of the text, costs the same however many there are. */
export class MarkLayer {
  #marks: StyledRun[];
  /** How much of the text has been dropped since the offsets in `#marks` were right. */
  #dropped = 0;
  #tidyCount = 0;

  constructor(marks: StyledRun[] = []) {
    this.#marks = marks;
  }

  get marks(): readonly StyledRun[] {
    this.#tidy();
    return this.#marks;
  }

  add({ start, end, style }: StyledRun): void {
    const count = this.#marks.push({ start: start + this.#dropped, end: end + this.#dropped, style });
    if (count > 2 * this.#tidyCount) this.#tidy();
  }

  dropStart(length: number): void {
    this.#dropped += length;
  }

  edit(edits: readonly TextEdit[]): void {
    if (this.#marks.length > 0) this.#marks = marksAfter(this.marks, edits);
  }

  #tidy(): void {
    if (this.#dropped > 0) this.#marks = marksAfter(this.#marks, [{ start: 0, end: this.#dropped, text: "" }]);
    [this.#dropped, this.#tidyCount] = [0, this.#marks.length];
  }
}
