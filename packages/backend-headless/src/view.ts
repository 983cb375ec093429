import type { Axis, Child, CommonEvents, CommonProps, Insets, KeyChord, Part, Peer } from "@ruiby/kernel";
import type { PeerContext, Placement, Point, Reading, Rect, Setters, WidgetView } from "@ruiby/kernel";
import { alignIn, type Extent, type LayoutChild } from "@ruiby/kernel/layout";
import { NO_INSETS, NO_RECT, addInsets, along, contains, either, exactly } from "./geometry.js";
import { intersect, overlaps, relative, shift, shrink } from "./geometry.js";
import type { FocusCause } from "./input/focus.js";
import type { Press, Wheel } from "./input/pointer.js";
import { OVERDRAW, clipped, paintRing, stampBox } from "./paint/shapes.js";
import type { Context } from "./paint/skia.js";
import type { Look, State, Style } from "./style/style.js";
import type { Palette } from "./style/theme.js";
import type { Toolkit } from "./toolkit.js";
import type { WindowView } from "./widgets/window.js";

/** What a view is made from. */
export interface ViewContext<P extends object = object, E extends object = object> {
  readonly toolkit: Toolkit;
  readonly parent: View | undefined;
  readonly props: P & CommonProps;
  /** Absent in a view that is a piece of another, such as a button's label. */
  readonly widget?: WidgetView;
  readonly emit: PeerContext<P, E>["emit"];
}

/** What a test can read from a view, beyond what all views have. */
export type Contents = Pick<Reading, "text" | "value" | "checked" | "caret">;

/** A piece of a view, with its bounds in the view's coordinates. They are absent while it does not show. */
export interface Piece extends Contents {
  readonly bounds?: Rect;
}

const NONE: readonly never[] = [];
const EXPANDING: Placement = { expand: true };
const REMEMBERED_EXTENTS = 4096;

function reportNothing(): void {}

/** The context of a view that is a piece of `parent`. */
export function pieceOf<P extends object>(parent: View, props: P & Partial<CommonProps>): ViewContext<P> {
  const plain: CommonProps = {
    id: "",
    name: "",
    tooltip: "",
    cssClass: NONE,
    shortcuts: NONE,
    enabled: true,
    visible: true,
    width: 0,
    height: 0,
    margins: NO_INSETS,
    halign: "fill",
    valign: "fill",
    bg: null,
    fg: null,
    font: null,
  };
  return { toolkit: parent.toolkit, parent, props: Object.assign(plain, props), emit: reportNothing };
}

/**
 * A rectangle that measures, arranges and paints itself and takes input, as a GtkWidget does. Its coordinates start
 * at the corner of its border. Subclasses deal with the content, and this class with the CSS box around it.
 */
export abstract class View<P extends object = object, E extends object = object> implements Peer, LayoutChild {
  /** Its name in style sheets. */
  abstract readonly node: string;
  readonly toolkit: Toolkit;
  readonly parent: View | undefined;
  readonly window: WindowView;
  readonly widget: WidgetView | undefined;
  /** What the setters have delivered. */
  readonly props: P & CommonProps;
  children: readonly View[] = NONE;
  placement: Placement = EXPANDING;
  /** Relative to its parent. */
  rect: Rect = NO_RECT;
  /** The menus that open on a right click, the newest last. */
  contextMenus: readonly { openAt(point: Point, byKey?: boolean): void }[] = NONE;
  destroyed: boolean = false;
  protected needsArranging: boolean = true;

  readonly #emit: (event: string, payload: unknown) => void;
  #width: Extent | undefined;
  #height: Extent | undefined;
  /** The extents for given lengths across: widths under even keys, and heights under odd ones. */
  #extents: Map<number, Extent> | undefined;
  #trades: boolean | undefined;
  #style: Style | undefined;
  #styleEpoch = -1;

  constructor({ toolkit, parent, props, widget, emit }: ViewContext<P, E>) {
    this.toolkit = toolkit;
    this.parent = parent;
    this.window = parent?.window ?? (this as View as WindowView);
    this.widget = widget;
    this.props = widget ? { ...props } : props;
    this.#emit = emit as (event: string, payload: unknown) => void;
  }

  // The tree

  /** The view that holds the widget's children. */
  get host(): View {
    return this;
  }

  /** Itself, then each view around it. */
  get lineage(): View[] {
    const views: View[] = [this];
    for (let view = this.parent; view; view = view.parent) views.push(view);
    return views;
  }

  setChildren(children: readonly Child[]): void {
    const { host } = this;
    for (const { peer, placement } of children) (peer as View).placement = placement;
    host.children = children.map(({ peer }) => peer as View);
    host.invalidate();
  }

  destroy(): void {
    this.destroyed = true;
  }

  emit<K extends keyof (E & CommonEvents) & string>(event: K, payload: (E & CommonEvents)[K]): void {
    this.#emit(event, payload);
  }

  /** Setters that store their value, which is all that most properties need. */
  protected storing<K extends keyof P>(...names: K[]): Setters<Pick<P, K>> {
    const setters: Partial<Record<K, unknown>> = {};
    for (const name of names) setters[name] = (value: P[K]): void => this.store(name, value);
    return setters as Setters<Pick<P, K>>;
  }

  protected store<K extends keyof P>(name: K, value: P[K]): void {
    // A new view is sent the values that it was made with.
    if (this.props[name] === value) return;
    (this.props as P)[name] = value;
    this.invalidate();
  }

  /** Whether it shows a child that is itself visible. */
  protected shows(_child: View): boolean {
    return true;
  }

  /** The children that are not hidden, whether or not they show now. */
  protected get visibleChildren(): View[] {
    return this.children.filter((child) => child.props.visible);
  }

  /** The children and pieces that show now, back to front. */
  get contents(): readonly View[] {
    return this.children.filter((child) => child.props.visible && this.shows(child));
  }

  // State and style

  get visible(): boolean {
    const { parent } = this;
    return this.props.visible && !this.destroyed && (!parent || (parent.shows(this) && parent.visible));
  }

  get enabled(): boolean {
    return this.props.enabled && (this.parent?.enabled ?? true);
  }

  get focused(): boolean {
    return this.window.focus.view === this;
  }

  /** Where the pointer is, if it is over this view. */
  get pointer(): Point | undefined {
    return this.window.mouse.over(this);
  }

  is(state: State): boolean {
    if (state === "hover") return this.pointer !== undefined;
    if (state === "active") return this.window.mouse.holder === this && this.is("hover");
    if (state === "disabled") return !this.enabled;
    if (state === "checked") return this.read().checked === true;
    if (state === "focus-within") return this.window.focus.view?.lineage.includes(this) ?? false;
    return this.focused && (state === "focus" || this.window.focus.showsRing);
  }

  hasClass(name: string): boolean {
    return this.props.cssClass.includes(name);
  }

  protected get palette(): Palette {
    return this.toolkit.palette;
  }

  /** What the theme says about it in its present state, the focus apart: that shows as a `ring`. */
  get look(): Look {
    return {};
  }

  get style(): Style {
    if (this.#styleEpoch !== this.toolkit.epoch) {
      this.#style = this.toolkit.cascade.compute(this);
      this.#styleEpoch = this.toolkit.epoch;
    }
    return this.#style!;
  }

  // Layout

  /** Forgets its sizes, and those of the views around it. */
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
    const isWidth = axis === "horizontal";
    const other = isWidth ? "vertical" : "horizontal";
    const { style, props } = this;
    const margins = this.#margins;
    const frame = addInsets(style.padding, style.border);
    const inner = given < 0 ? -1 : Math.max(0, given - along(other, margins) - along(other, frame));
    const content = this.measureContent(axis, inner);
    const least = isWidth ? style.minWidth : style.minHeight;
    const requested = isWidth ? props.width : props.height;
    const styling = along(axis, frame) + along(axis, style.margin);
    const around = along(axis, props.margins);
    const minimum = Math.max(0, Math.max(content.minimum, least) + styling, requested) + around;
    const lowered = margins.top + frame.top + Math.floor(Math.max(0, least - content.minimum) / 2);
    return {
      minimum,
      natural: Math.max(minimum, content.natural + styling + around),
      // GTK forgets the baseline of a widget that asks for a height.
      baseline: content.baseline === undefined || requested > 0 ? undefined : content.baseline + lowered,
    };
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

  // Painting

  /** Whether what is inside it is cut off at its border. */
  protected get clips(): boolean {
    return false;
  }

  /** `exposed` is the part of the parent that shows. */
  paint(g: Context, exposed: Rect): void {
    if (!overlaps(shrink(this.rect, OVERDRAW), exposed)) return;
    const { style, box, rect } = this;
    // Not `relative`: it spreads objects of many shapes, which is slow enough to show in a capture.
    const seen = { x: exposed.x - rect.x, y: exposed.y - rect.y, width: exposed.width, height: exposed.height };
    const alpha = style.opacity < 1 ? g.globalAlpha : undefined;
    if (alpha !== undefined) g.globalAlpha = alpha * style.opacity;
    g.translate(rect.x, rect.y);
    stampBox(g, box, style, this.toolkit.scale);
    if (this.clips) this.#paintClipped(g, seen);
    else this.#paintInside(g, seen);
    const { ring } = this;
    if (ring) paintRing(g, ring, style.radius, style.ringColor ?? this.palette.ring);
    g.translate(-rect.x, -rect.y);
    if (alpha !== undefined) g.globalAlpha = alpha;
  }

  #paintInside(g: Context, exposed: Rect): void {
    this.paintContent(g, this.content, exposed);
    for (const child of this.contents) child.paint(g, exposed);
    this.paintOverlay(g);
  }

  #paintClipped(g: Context, exposed: Rect): void {
    const { border, radius } = this.style;
    const inside = shrink(this.box, border);
    clipped(g, inside, () => this.#paintInside(g, intersect(exposed, inside)), Math.max(0, radius - border.top));
  }

  protected paintContent(_g: Context, _content: Rect, _exposed: Rect): void {}

  /** Paints over its children. */
  protected paintOverlay(_g: Context): void {}

  /** Where its focus ring is, while that shows. */
  protected get ring(): Rect | undefined {
    return this.is("focus-visible") ? this.box : undefined;
  }

  // Input. A handler that returns true has used the event, which otherwise goes on to the parent.

  /** The innermost view at a point in its parent's coordinates. */
  pick(point: Point): View | undefined {
    if (!contains(this.rect, point)) return undefined;
    const local = relative(point, this.rect);
    if (this.covers(local)) return this;
    for (const child of this.contents.toReversed()) {
      const found = child.pick(local);
      if (found) return found;
    }
    return this;
  }

  /** Whether it takes the pointer at this point even though a child is there. */
  protected covers(_point: Point): boolean {
    return false;
  }

  get focusable(): boolean {
    return false;
  }

  /** The view that uses a press gets the drags and the release that follow. */
  onPress?(press: Press): boolean;
  /** The right button went down on it. A context menu opens afterwards, if there is one. */
  onContextPress?(point: Point): void;
  onDrag?(press: Press): void;
  onRelease?(press: Press): void;
  /** The pointer moved over it with no button held. */
  onMove?(point: Press): void;
  onLeave?(): void;
  onWheel?(wheel: Wheel): boolean;
  /** A letter arrives as it was typed, so as a capital with Shift. */
  onKey?(key: KeyChord): boolean;
  onFocus?(cause: FocusCause): void;
  onBlur?(): void;
  /** Scrolls so that `area`, in its own coordinates, shows. */
  scrollTo?(area: Rect): void;

  /** Makes the views around it scroll until `area` of it shows. */
  scrollIntoView(area: Rect = this.box): void {
    for (const view of this.lineage.slice(1)) view.scrollTo?.(relative(shift(area, this.origin), view.origin));
  }

  // Tests

  read(): Contents {
    return {};
  }

  readPart?(part: Part): Piece | undefined;
  revealPart?(part: Part): void;
}
