import type { Axis, KeyChord, Rect, Size } from "@ruiby/kernel";
import { ARROWS, ScrollAnchor, ScrollCourse, isBare, listStep, takesFocus } from "@ruiby/kernel/input";
import {
  NO_RECT,
  along,
  exactly,
  measureOverflow,
  outgrows,
  relative,
  shift,
  type Extent,
  type LayoutItem,
} from "@ruiby/kernel/layout";
import { make } from "../dom.js";
import type { Press, Wheel } from "../input/pointer.js";
import type { Context } from "../view/node.js";
import { View, type Use } from "../view/view.js";
import { LEAST_VIEW, Scroller } from "./scroller.js";

const HAVE_OWN_VIEWS = ["scroll", "menuBar"];

/** A view onto a child that may be larger. */
abstract class Viewport<P extends object> extends View<P> {
  protected readonly course: ScrollCourse<View> = new ScrollCourse();
  readonly #port = make("div", "port", this.element);
  readonly #sheet = make("div", "sheet", this.#port);
  #whole: Size = NO_RECT;
  readonly #scroller = new Scroller(this, {
    frame: this.element,
    port: this.#port,
    extents: () => ({ page: this.content, whole: this.#whole }),
    moved: () => this.#note(),
  });
  readonly #anchor = new ScrollAnchor<View>({
    childrenOf: (view) => (view !== this && HAVE_OWN_VIEWS.includes(view.kind!) ? [] : view.contents),
    edgesOf: (view) => {
      const area = this.#areaOf(view);
      return area && { top: area.y, bottom: area.y + area.height };
    },
    hasFocus: (view) => this.window.focus.view?.lineage.includes(view) === true,
  });
  #top: number | undefined;

  override get slot(): HTMLElement {
    return this.#sheet;
  }

  override get scrolls(): boolean {
    return true;
  }

  /** With nothing inside that takes the keyboard, it takes it itself, so that keys can scroll it. */
  override get focusable(): boolean {
    return this.scrolls && !this.contents.some(takesFocus);
  }

  /** A viewport gives its child the minimum size, or its own if that is more. */
  protected override arrange(content: Rect): void {
    const least = (axis: Axis, across: number): number =>
      this.scrolls ? super.measureContent(axis, across).minimum : 0;
    const width = Math.max(content.width, least("horizontal", -1));
    this.#whole = { width, height: Math.max(content.height, least("vertical", width)) };
    super.arrange({ ...content, ...this.#whole });
    const [scroller, moved] = [this.#scroller, this.#anchor.shift];
    if (moved !== 0) scroller.moveTo({ y: this.#top! + moved });
    if (this.#top === undefined && this.props.kept) this.course.note(scroller.offset.y, scroller.farthest.y);
    const view = { page: content, last: scroller.farthest.y, areaOf: (inner: View) => this.#areaOf(inner) };
    if (this.course.isActive) scroller.moveTo(this.course.steer(scroller.offset, view));
  }

  override place(): void {
    const { padding } = this.style;
    super.place();
    this.#port.classList.toggle("still", !this.scrolls);
    this.#sheet.style.width = `${this.#whole.width + along("horizontal", padding)}px`;
    this.#sheet.style.height = `${this.#whole.height + along("vertical", padding)}px`;
    // The browser would have to lay out here, with other elements still to move.
    this.desk.afterLayout(this.#note);
  }

  override scrollTo(element: Element): void {
    const area = shift(relative(this.areaOf(element), this.content), this.#scroller.offset);
    this.#scroller.scrollTo(this.#scroller.nearest(area));
  }

  override onWheel(wheel: Wheel): boolean {
    return this.#scroller.wheel(wheel);
  }

  override onPress(press: Press): Use {
    return this.#scroller.press(press);
  }

  override onDrag(press: Press): void {
    this.#scroller.drag(press);
  }

  override onKey(chord: KeyChord): Use {
    const [{ width, height }, { x, y }, arrow] = [this.content, this.#scroller.offset, ARROWS[chord.key]];
    if (!this.scrolls) return false;
    if (arrow)
      return (
        chord.control && this.#scroller.scrollTo({ x: x + (arrow[0] * width) / 10, y: y + (arrow[1] * height) / 10 })
      );
    const paged = isBare(chord) ? listStep(chord.key, y, this.#whole.height, height * 0.9) : undefined;
    return paged !== undefined && this.#scroller.scrollTo({ y: paged });
  }

  readonly #note = (): void => {
    const scroller = this.#scroller;
    scroller.show();
    this.#top = scroller.offset.y;
    this.#anchor.note(this, this.#top, this.#top + this.content.height);
    this.course.note(this.#top, scroller.farthest.y);
  };

  /** Where a view lies among all that scrolls. */
  #areaOf(view: View): Rect | undefined {
    if (!view.visible) return undefined;
    let area = relative(view.rect, this.content);
    for (let outer = view.parent; outer && outer !== this; outer = outer.parent)
      area = shift(area, outer instanceof Viewport ? relative(outer.rect, outer.#scroller.offset) : outer.rect);
    return area;
  }
}

interface ScrollProps {
  horizontal: boolean;
  follow: boolean;
  scrollTo?: "start" | "end" | number;
}

export class Scroll extends Viewport<ScrollProps> {
  constructor(context: Context) {
    super(context, "scrolledwindow");
  }

  protected override show({ follow, scrollTo }: Partial<ScrollProps>): void {
    const goal = typeof scrollTo === "number" ? this.desk.views.get(scrollTo) : scrollTo;
    if (follow !== undefined) this.course.follow(follow);
    if (goal) this.course.aim(goal);
  }

  protected override tradesWidthForHeight(): boolean {
    return false;
  }

  protected override measureContent(axis: Axis): Extent {
    return exactly(axis === "vertical" || this.props.horizontal ? LEAST_VIEW : super.measureContent(axis, -1).minimum);
  }
}

/** The body of a dialog, which scrolls only once it is too large for the screen. */
export class Overflow extends Viewport<object> {
  readonly #body: LayoutItem = { measure: (axis, across) => super.measureContent(axis, across) };
  #hasOutgrown = false;

  constructor(context: Context) {
    super(context, "widget");
  }

  override get scrolls(): boolean {
    return this.#hasOutgrown;
  }

  protected override measureContent(axis: Axis, across: number): Extent {
    return measureOverflow(this.#body, this.desk.screen, axis, across);
  }

  protected override arrange(content: Rect): void {
    this.#hasOutgrown ||= outgrows(this.#body, this.desk.screen, content.width);
    super.arrange(content);
  }
}
