import type { Axis, Insets, Point, Rect } from "@ruiby/kernel";
import { alignIn, measureBox, type Extent, type LayoutChild } from "@ruiby/kernel/layout";
import { NO_RECT, addInsets, either, exactly, relative, shift, shrink } from "../geometry.js";
import { mirrorPoint, mirrorRect } from "../mirror.js";
import { NONE } from "./context.js";
import { ViewNode } from "./node.js";
import type { View } from "./view.js";

const REMEMBERED_EXTENTS = 4096;

/** The layer of a `View` that measures and arranges it, with the CSS box around its content. */
export abstract class LaidOutView<P extends object = object, E extends object = object>
  extends ViewNode<P, E>
  implements LayoutChild
{
  /** Relative to its parent. */
  rect: Rect = NO_RECT;
  protected needsArranging: boolean = true;

  #width: Extent | undefined;
  #height: Extent | undefined;
  /** The extents for given lengths across: widths under even keys, and heights under odd ones. */
  #extents: Map<number, Extent> | undefined;
  #trades: boolean | undefined;

  invalidate(): void {
    this.toolkit.epoch++;
    this.#forget();
    for (let view = this.parent; view; view = view.parent) view.#forget();
  }

  /** Forgets the sizes of all that is inside it too. */
  invalidateAll(): void {
    this.invalidate();
    this.#forgetInside();
  }

  /** The views that it is made of, other than the widget's children. */
  protected get pieces(): readonly View[] {
    return NONE;
  }

  #forget(): void {
    this.#width = this.#height = this.#extents = this.#trades = undefined;
    this.needsArranging = true;
  }

  #forgetInside(): void {
    for (const view of [...this.children, ...this.pieces]) {
      view.#forget();
      view.#forgetInside();
    }
  }

  get trades(): boolean {
    return (this.#trades ??= this.tradesWidthForHeight());
  }

  /** Whether its height depends on its width. */
  protected tradesWidthForHeight(): boolean {
    return this.children.some((child) => child.trades);
  }

  get #margins(): Insets {
    return addInsets(this.props.margins, this.style.margin);
  }

  measure(axis: Axis, across: number): Extent {
    const isWidth = axis === "horizontal";
    if (across < 0 || !this.trades) {
      return isWidth
        ? (this.#width ??= this.#measureAfresh(axis, -1))
        : (this.#height ??= this.#measureAfresh(axis, -1));
    }
    const given = Math.max(across, this.measure(isWidth ? "vertical" : "horizontal", -1).minimum);
    const key = given * 2 + (isWidth ? 0 : 1);
    const extent = this.#extents?.get(key) ?? this.#measureAfresh(axis, given);
    if (!this.#extents || this.#extents.size > REMEMBERED_EXTENTS) this.#extents = new Map();
    this.#extents.set(key, extent);
    return extent;
  }

  #measureAfresh(axis: Axis, given: number): Extent {
    return measureBox(this, axis, given, (side, inner) => this.measureContent(side, inner));
  }

  /** By default all children lie over each other. */
  protected measureContent(axis: Axis, across: number): Extent {
    return this.visibleChildren.reduce((extent, child) => either(extent, child.measure(axis, across)), exactly(0));
  }

  /** Takes its place in `room`, which is in its parent's coordinates. */
  allocate(room: Rect): void {
    const before = this.rect;
    this.rect = shrink(alignIn(this, room, this.props.halign, this.props.valign), this.#margins);
    if (!this.needsArranging && before.width === this.rect.width && before.height === this.rect.height) return;
    this.needsArranging = false;
    this.arrange(this.content);
  }

  protected arrange(content: Rect): void {
    for (const child of this.contents) child.allocate(content);
  }

  /** Its whole area, in its own coordinates. */
  get box(): Rect {
    return { x: 0, y: 0, width: this.rect.width, height: this.rect.height };
  }

  /** What its border and padding leave of `box`. */
  get content(): Rect {
    return shrink(this.box, addInsets(this.style.padding, this.style.border));
  }

  /** Its corner, relative to the window's body. */
  get origin(): Point {
    const { x, y } = this.parent?.origin ?? NO_RECT;
    return { x: x + this.rect.x, y: y + this.rect.y };
  }

  get bounds(): Rect {
    if (!this.visible) return NO_RECT;
    const { x, y } = this.origin;
    return { x, y, width: this.rect.width, height: this.rect.height };
  }

  /** Whether its content keeps its left and right in a mirrored window, as a drawing does. */
  protected get staysUpright(): boolean {
    return false;
  }

  /** Whether its content is turned back from the window's mirror. It then works with the real left and right. */
  get isTurnedBack(): boolean {
    return this.toolkit.isMirrored && this.staysUpright;
  }

  /** A point of the window, as its own handlers see it. */
  toLocal(point: Point): Point {
    const local = relative(point, this.origin);
    return this.isTurnedBack ? mirrorPoint(local, this.content) : local;
  }

  /** Where a part of it really shows in the window's body. By default, that is all of it. */
  shownAt(part?: Rect): Rect {
    if (!this.visible) return NO_RECT;
    const area = !part ? this.bounds : shift(this.isTurnedBack ? mirrorRect(part, this.content) : part, this.origin);
    return this.toolkit.isMirrored ? mirrorRect(area, this.window.box) : area;
  }
}
