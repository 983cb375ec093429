import type { Axis, Point, Rect } from "@ruiby/kernel";
import {
  NO_RECT,
  addInsets,
  alignIn,
  either,
  exactly,
  measureBox,
  shrink,
  type Extent,
  type LayoutChild,
} from "@ruiby/kernel/layout";
import { put } from "../dom.js";
import type { Metrics } from "../style/styles.js";
import type { Typeface } from "../text/typeface.js";
import { ViewNode } from "./node.js";

const MOST_EXTENTS = 1000;
const STATES = / is-\w+/g;
const STATES_AND_ID = / (?:is|i)-\S+/g;

/**
 * The layer of a `View` that measures and arranges it, by the kernel's rules and not by the browser's. A mirrored
 * window is laid out like any other, and its elements count from the right.
 */
export abstract class LaidOutView<P extends object = object, A extends object = object>
  extends ViewNode<P, A>
  implements LayoutChild
{
  /** Relative to its parent, before any scrolling. */
  rect: Rect = NO_RECT;
  protected needsArranging: boolean = true;
  #style: Metrics | undefined;
  /** By the length across: widths under even keys, and heights under odd ones. */
  readonly #extents = new Map<number, Extent>();
  #trades: boolean | undefined;

  get style(): Metrics {
    if (this.#style) return this.#style;
    const { styles } = this.desk;
    const { className, style } = this.element;
    const classes = styles.statesMayResize ? className : className.replace(styles.usesIds ? STATES : STATES_AND_ID, "");
    const key = `${classes} ${style.padding} ${this.props.font ? JSON.stringify(this.props.font) : ""}`;
    return (this.#style = styles.metricsOf(this.element, this.outerStyle, key));
  }

  /** That of the element around its own. */
  protected get outerStyle(): Metrics | undefined {
    return this.parent?.style;
  }

  get face(): Typeface {
    return this.style.face;
  }

  invalidate(): void {
    this.#forget();
    for (let view = this.parent; view; view = view.parent) view.#forget();
    this.desk.schedule();
  }

  invalidateAll(): void {
    this.#forgetAll();
    this.invalidate();
  }

  #forget(): void {
    if (this.#extents.size > 0) this.#extents.clear();
    this.#trades = undefined;
    this.needsArranging = true;
  }

  #forgetAll(): void {
    this.#forget();
    this.#style = undefined;
    for (const view of this.children) view.#forgetAll();
    for (const view of this.pieces) view.#forgetAll();
  }

  get trades(): boolean {
    return (this.#trades ??= this.tradesWidthForHeight());
  }

  /** Whether its height depends on its width. */
  protected tradesWidthForHeight(): boolean {
    return this.children.some((child) => child.trades);
  }

  measure(axis: Axis, across: number): Extent {
    const isWidth = axis === "horizontal";
    const isFree = across < 0 || !this.trades;
    const given = isFree ? -1 : Math.max(across, this.measure(isWidth ? "vertical" : "horizontal", -1).minimum);
    const key = 2 * given + (isWidth ? 0 : 1);
    let extent = this.#extents.get(key);
    if (!extent) {
      extent = measureBox(this, axis, given, (side, inner) => this.measureContent(side, inner));
      if (this.#extents.size > MOST_EXTENTS) this.#extents.clear();
      this.#extents.set(key, extent);
    }
    return extent;
  }

  /** By default all children lie over each other. */
  protected measureContent(axis: Axis, across: number): Extent {
    return this.visibleChildren.reduce((extent, child) => either(extent, child.measure(axis, across)), exactly(0));
  }

  /** Takes its place in `room`, which is in its parent's coordinates. */
  allocate(room: Rect): void {
    const { rect: old, props } = this;
    const margins = addInsets(props.margins, this.style.margin);
    const { x, y, width, height } = (this.rect = shrink(alignIn(this, room, props.halign, props.valign), margins));
    const isSame = !this.needsArranging && old.width === width && old.height === height;
    if (!isSame || old.x !== x || old.y !== y) this.desk.moved.add(this.self);
    if (isSame) return;
    this.needsArranging = false;
    this.arrange(this.content);
  }

  /** Gives its children their room. It may measure, and so must leave the elements to `place`. */
  protected arrange(content: Rect): void {
    for (const child of this.contents) child.allocate(content);
  }

  /** Moves its elements to where the layout wants them. */
  place(): void {
    const { rect, style } = this;
    const { left = 0, top = 0 } = this.outerStyle?.border ?? {};
    put(this.element, { ...rect, x: rect.x - left - style.margin.left, y: rect.y - top - style.margin.top });
  }

  /** Moves an element of its own to an area in its coordinates. */
  protected putInside(element: HTMLElement, area: Rect): void {
    const { left, top } = this.style.border;
    put(element, { ...area, x: area.x - left, y: area.y - top });
  }

  /** Its whole area, in its own coordinates. */
  get box(): Rect {
    return { ...this.rect, x: 0, y: 0 };
  }

  /** What its border and padding leave of `box`. */
  get content(): Rect {
    return shrink(this.box, addInsets(this.style.padding, this.style.border));
  }

  /** Where it is now, relative to its window's body. */
  get bounds(): Rect {
    return this.visible ? this.window.areaOf(this.element) : NO_RECT;
  }

  /** Where an element is, in this view's coordinates. */
  areaOf(element: Element): Rect {
    const [own, { left, right, top, width, height }] = [this.element, element].map((one) =>
      one.getBoundingClientRect(),
    ) as [DOMRect, DOMRect];
    return { x: this.desk.isMirrored ? own.right - right : left - own.left, y: top - own.top, width, height };
  }

  /** A point of the browser's viewport, in this view's coordinates. */
  toLocal({ x, y }: Point): Point {
    const { left, right, top } = this.element.getBoundingClientRect();
    return { x: this.desk.isMirrored ? right - x - 1 : x - left, y: y - top };
  }
}
