import { ScrollCourse } from "@ruiby/kernel";
import type { Axis, KeyChord, Point, Rect, ScrollProps, AllSetters, Size } from "@ruiby/kernel";
import { ARROWS, isBare, listStep, takesFocus } from "@ruiby/kernel/input";
import type { Extent } from "@ruiby/kernel/layout";
import { exactly, relative, shift } from "../geometry.js";
import type { Press, Wheel } from "../input/pointer.js";
import type { Context } from "../paint/skia.js";
import type { ViewContext } from "../view/context.js";
import { View } from "../view/view.js";
import { anchorOf } from "./scroll-anchor.js";
import { LEAST_VIEW, Scroller } from "./scroller.js";

/** A view onto a child that may be larger. */
export abstract class Viewport<P extends object> extends View<P> {
  readonly #scroller = new Scroller(this, () => ({ port: this.content, size: this.#size }));
  readonly #anchor = anchorOf(this, () => this.#scroller.offset.y);
  #top = 0;
  protected readonly course: ScrollCourse<View> = new ScrollCourse();

  override get scrolls(): boolean {
    return true;
  }

  protected override get clips(): boolean {
    return this.scrolls;
  }

  protected override arrange(content: Rect): void {
    const place = (): void => super.arrange(relative({ ...content, ...this.#size }, this.#scroller.offset));
    place();
    const { shift: moved } = this.#anchor;
    if (moved !== 0) {
      this.#scroller.moveTo({ y: this.#top + moved });
      place();
    }
    if (this.course.isActive) {
      this.#steer(content);
      place();
    }
    // As in GTK, contents that shrink and grow again leave the view where it had to go.
    this.#scroller.moveTo(this.#scroller.offset);
    this.#top = this.#scroller.offset.y;
    this.#anchor.note(this, this.#top, this.#top + content.height);
    this.course.note(this.#top, this.#scroller.farthest.y);
  }

  #steer(content: Rect): void {
    const { offset, farthest } = this.#scroller;
    const corner = relative(shift(content, this.origin), offset);
    const areaOf = (view: View): Rect | undefined => (view.visible ? relative(view.bounds, corner) : undefined);
    this.#scroller.moveTo(this.course.steer(offset, { page: content, last: farthest.y, areaOf }));
  }

  protected override covers(point: Point): boolean {
    return this.#scroller.barAt(point) !== undefined;
  }

  override scrollTo(area: Rect): void {
    this.#scroller.show(shift(relative(area, this.content), this.#scroller.offset));
    this.#moved(true);
  }

  override onWheel(wheel: Wheel): boolean {
    return this.#moved(this.#scroller.wheel(wheel));
  }

  override onPress(press: Press): boolean {
    return this.#moved(this.#scroller.press(press));
  }

  override onDrag(press: Press): void {
    this.#moved(this.#scroller.drag(press));
  }

  /** With nothing inside that takes the keyboard, it takes it itself, so that keys can scroll it. */
  override get focusable(): boolean {
    return this.scrolls && !this.contents.some(takesFocus);
  }

  protected override get ring(): undefined {
    return undefined;
  }

  override onKey(chord: KeyChord): boolean {
    const { width, height } = this.content;
    const { x, y } = this.#scroller.offset;
    const arrow = ARROWS[chord.key];
    const paged = isBare(chord) && !arrow ? listStep(chord.key, y, this.#size.height, height * 0.9) : undefined;
    if (arrow && chord.control)
      this.#scroller.moveTo({ x: x + (arrow[0] * width) / 10, y: y + (arrow[1] * height) / 10 });
    else if (paged !== undefined) this.#scroller.moveTo({ y: paged });
    else return false;
    return this.#moved(true);
  }

  protected override paintOverlay(g: Context): void {
    this.#scroller.paint(g);
  }

  /** A viewport gives its child the minimum size, or its own if that is more. */
  get #size(): Size {
    const { content } = this;
    if (!this.scrolls) return { width: content.width, height: content.height };
    const width = Math.max(content.width, super.measureContent("horizontal", -1).minimum);
    return { width, height: Math.max(content.height, super.measureContent("vertical", width).minimum) };
  }

  #moved(did: boolean): boolean {
    if (!did) return false;
    this.course.note(this.#scroller.offset.y, this.#scroller.farthest.y);
    this.arrange(this.content);
    return true;
  }
}

export class Scroll extends Viewport<ScrollProps> {
  readonly node = "scrolledwindow";
  readonly set: AllSetters<ScrollProps>;

  constructor(context: ViewContext<ScrollProps>) {
    super(context);
    this.set = {
      ...this.storing("horizontal"),
      follow: (follows) => {
        this.course.follow(follows);
        this.invalidate();
      },
      scrollTo: (request) => {
        const goal = request && (typeof request.goal === "string" ? request.goal : context.peerOf!(request.goal));
        if (goal) this.course.aim(goal);
        this.invalidate();
      },
    };
  }

  protected override tradesWidthForHeight(): boolean {
    return false;
  }

  protected override measureContent(axis: Axis): Extent {
    if (axis === "vertical" || this.props.horizontal) return exactly(LEAST_VIEW);
    return exactly(super.measureContent(axis, -1).minimum);
  }
}
