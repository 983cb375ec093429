import type { Point, Rect, Size } from "../values/geometry.js";

/** A scrolled view that has just been laid out. */
export interface ScrolledView<N> {
  /** The size of what shows. */
  readonly page: Size;
  /** How far down it is scrolled when the end shows. */
  readonly last: number;
  /** Where a widget lies among all that scrolls. One that is hidden or gone lies nowhere. */
  areaOf(node: N): Rect | undefined;
}

const between = (value: number, a: number, b: number): number =>
  Math.max(Math.min(a, b), Math.min(value, Math.max(a, b)));

/** Decides where code takes a scrolled view: to what it has asked for, and along with the end. */
export class ScrollCourse<N extends object> {
  #follows = false;
  #isAtEnd = true;
  #goal: "start" | "end" | N | undefined;

  /** Whether it has a say in the next layout. */
  get isActive(): boolean {
    return this.#follows || this.#goal !== undefined;
  }

  follow(follows: boolean): void {
    if (follows && !this.#follows) this.#isAtEnd = true;
    this.#follows = follows;
  }

  /** The goal waits for the next layout of the view, however long that takes. */
  aim(goal: "start" | "end" | N): void {
    this.#goal = goal;
  }

  /** Call it when the view has been scrolled, and when a layout has put it in its place. */
  note(top: number, last: number): void {
    this.#isAtEnd = top >= last - 0.5;
  }

  /** Where a view that would be scrolled to `offset` has to be. Call it after each layout. */
  steer(offset: Point, view: ScrolledView<N>): Point {
    const { page, last } = view;
    const goal = this.#goal;
    this.#goal = undefined;
    const y = this.#follows && this.#isAtEnd ? last : offset.y;
    if (typeof goal === "string") return { x: offset.x, y: goal === "start" ? 0 : last };
    const area = goal && view.areaOf(goal);
    if (!area) return { x: offset.x, y };
    return {
      x: between(offset.x, area.x, area.x + area.width - page.width),
      y: area.height > page.height ? area.y : between(y, area.y, area.y + area.height - page.height),
    };
  }
}
