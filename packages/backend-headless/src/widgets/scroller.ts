import type { Axis, Point, Rect, Size } from "@ruiby/kernel";
import { clamp, contains, insets, shrink } from "../geometry.js";
import type { Press, Wheel } from "../input/pointer.js";
import { mirrorInsets } from "../mirror.js";
import { fillRect } from "../paint/shapes.js";
import type { Context } from "../paint/skia.js";
import type { View } from "../view/view.js";

/** The least room that GTK gives a scrolled window, which is what its scroll bars need. */
export const LEAST_VIEW: number = 46;

const BAR = 14;
const LEAST_KNOB = 44;
const AXES: readonly Axis[] = ["vertical", "horizontal"];
const FIELDS = { horizontal: ["x", "width"], vertical: ["y", "height"] } as const;

/** The scroll position of a view, with the wheel and the overlay scroll bars that change it. */
export class Scroller {
  #wanted = { x: 0, y: 0 };
  #dragging: { axis: Axis; grip: number } | undefined;

  constructor(
    private readonly view: View,
    /** The part of the view that scrolls, and the size of all that it can show. */
    private readonly extents: () => { port: Rect; size: Size },
  ) {}

  get offset(): Point {
    const { x, y } = this.farthest;
    return { x: clamp(this.#wanted.x, 0, x), y: clamp(this.#wanted.y, 0, y) };
  }

  /** The offset at which the end shows. It is negative where there is room to spare. */
  get farthest(): Point {
    const { port, size } = this.extents();
    return { x: size.width - port.width, y: size.height - port.height };
  }

  moveTo({ x, y }: Partial<Point>): void {
    this.#wanted = { x: Math.floor(x ?? this.#wanted.x), y: Math.floor(y ?? this.#wanted.y) };
  }

  /** Scrolls as little as shows `area` of the contents. */
  show(area: Rect): void {
    const { port } = this.extents();
    const { offset } = this;
    const nearest = (now: number, start: number, length: number, room: number): number =>
      length > room ? clamp(now, start, start + length - room) : clamp(now, start + length - room, start);
    this.moveTo({
      x: nearest(offset.x, area.x, area.width, port.width),
      y: nearest(offset.y, area.y, area.height, port.height),
    });
  }

  wheel({ dx, dy }: Wheel): boolean {
    const { port, size } = this.extents();
    const { x, y } = this.offset;
    // GTK's step for one notch.
    this.moveTo({ x: x + dx * port.width ** (2 / 3), y: y + dy * port.height ** (2 / 3) });
    return (dx !== 0 && size.width > port.width) || (dy !== 0 && size.height > port.height);
  }

  /** The axis of the scroll bar at a point. */
  barAt(point: Point): Axis | undefined {
    return AXES.find((axis) => {
      const bar = this.#bar(axis);
      return bar && contains(bar.track, point);
    });
  }

  press(press: Press): boolean {
    const axis = press.button === 1 ? this.barAt(press) : undefined;
    this.#dragging = undefined;
    if (!axis) return false;
    const [start, length] = FIELDS[axis];
    const { knob } = this.#bar(axis)!;
    this.#dragging = { axis, grip: contains(knob, press) ? press[start] - knob[start] : knob[length] / 2 };
    return this.drag(press);
  }

  /** Whether it is a scroll bar that is being dragged. */
  drag(press: Press): boolean {
    const bar = this.#dragging && this.#bar(this.#dragging.axis);
    if (!bar) return false;
    const { axis, grip } = this.#dragging!;
    const [start, length] = FIELDS[axis];
    const share = (press[start] - grip - bar.track[start]) / Math.max(1, bar.track[length] - bar.knob[length]);
    this.moveTo({ [start]: clamp(share, 0, 1) * bar.hidden });
    return true;
  }

  /** As in GTK, the bars show only under the pointer: thin, and wide once it is on one. */
  paint(g: Context): void {
    const { pointer, toolkit } = this.view;
    for (const axis of pointer ? AXES : []) {
      const bar = this.#bar(axis);
      if (!bar) continue;
      const wide = this.barAt(pointer!) === axis;
      if (wide) fillRect(g, bar.track, toolkit.palette.rowHover);
      const thin =
        axis === "vertical" ? { top: 3, right: 1, bottom: 3, left: 10 } : { top: 10, right: 3, bottom: 1, left: 3 };
      fillRect(
        g,
        shrink(bar.knob, wide ? insets(3) : this.#isAtLeft(axis) ? mirrorInsets(thin) : thin),
        toolkit.palette.scrollKnob,
        4,
      );
    }
  }

  #isAtLeft(axis: Axis): boolean {
    return axis === "vertical" && this.view.isTurnedBack;
  }

  #bar(axis: Axis): { track: Rect; knob: Rect; hidden: number } | undefined {
    const { port, size } = this.extents();
    const [start, length] = FIELDS[axis];
    const [side, thickness] = FIELDS[axis === "vertical" ? "horizontal" : "vertical"];
    const hidden = size[length] - port[length];
    if (hidden <= 0) return undefined;
    const edge = this.#isAtLeft(axis) ? port[side] : port[side] + port[thickness] - BAR;
    const track = { ...port, [side]: edge, [thickness]: BAR };
    const span = Math.min(port[length], Math.max(LEAST_KNOB, Math.round(port[length] ** 2 / size[length])));
    const from = port[start] + Math.round((this.offset[start] / hidden) * (port[length] - span));
    return { track, knob: { ...track, [start]: from, [length]: span }, hidden };
  }
}
