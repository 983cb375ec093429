import type { Point, Rect, Size } from "@ruiby/kernel";
import { clamp } from "@ruiby/kernel/layout";
import { make } from "../dom.js";
import type { Press, Wheel } from "../input/pointer.js";
import type { View } from "../view/view.js";

/** The least room that GTK gives a scrolled window. */
export const LEAST_VIEW: number = 46;
const LEAST_KNOB = 44;
const KEEPING_DELAY = 300;
const LENGTHS = { x: "width", y: "height" } as const;

type Side = keyof Point;

interface Scrolled {
  /** It holds the scroll bars, and is as large as what shows. */
  readonly frame: HTMLElement;
  /** The element that the browser scrolls. Without one, the view moves its own contents. */
  readonly port?: HTMLElement;
  /** The sizes of what shows, and of all that can. */
  extents(): { readonly page: Size; readonly whole: Size };
  /** The user has scrolled. */
  moved(): void;
  /** More numbers for the app to keep. */
  more?(): readonly number[];
}

/** The scroll position of a view, with the wheel and the bars that change it. The bars take no room, as in GTK. */
export class Scroller {
  #wanted: Point;
  #bars: Partial<Record<Side, HTMLElement>> = {};
  #dragging: { readonly side: Side; readonly grip: number } | undefined;
  #written: Point = { x: 0, y: 0 };
  #keeping: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly view: View,
    private readonly scrolled: Scrolled,
  ) {
    const [x = 0, y = 0] = view.props.kept ?? [];
    const { frame, port } = scrolled;
    this.#wanted = { x, y };
    if (port) port.onscroll = () => this.#follow(port);
    else this.#letPan(frame);
  }

  get offset(): Point {
    const { x, y } = this.farthest;
    return { x: clamp(this.#wanted.x, 0, x), y: clamp(this.#wanted.y, 0, y) };
  }

  /** The offset at which the end shows. It is negative where there is room to spare. */
  get farthest(): Point {
    const { page, whole } = this.scrolled.extents();
    return { x: whole.width - page.width, y: whole.height - page.height };
  }

  moveTo({ x = this.#wanted.x, y = this.#wanted.y }: Partial<Point>): void {
    this.#wanted = { x: Math.floor(x), y: Math.floor(y) };
  }

  /** Goes on from where it was, even if the contents have since become too short for that. */
  moveBy(down: number): void {
    this.moveTo({ y: this.#wanted.y + down });
  }

  /** A move by the user. */
  scrollTo(offset: Partial<Point>): true {
    this.moveTo(offset);
    this.scrolled.moved();
    return true;
  }

  /** The nearest offset at which `area` of the contents shows. */
  nearest(area: Rect): Point {
    const [{ page }, { offset }] = [this.scrolled.extents(), this];
    const along = (side: Side): number => {
      const [start, end] = [area[side], area[side] + area[LENGTHS[side]] - page[LENGTHS[side]]];
      return clamp(offset[side], Math.min(start, end), Math.max(start, end));
    };
    return { x: along("x"), y: along("y") };
  }

  wheel({ dx, dy, pixels }: Wheel): boolean {
    const [{ page }, { offset, farthest }, { settings, isMirrored }] = [this.scrolled.extents(), this, this.view.desk];
    // A test's notch goes as far as in GTK. A user's goes as far as on any other page.
    const by = settings.isTesting ? { x: dx * page.width ** (2 / 3), y: dy * page.height ** (2 / 3) } : pixels;
    const canMove = (dx !== 0 && farthest.x > 0) || (dy !== 0 && farthest.y > 0);
    return canMove && this.scrollTo({ x: offset.x + (isMirrored ? -by.x : by.x), y: offset.y + by.y });
  }

  press(press: Press): boolean {
    const side = (["x", "y"] as const).find((one) => press.button === 1 && this.#bars[one]?.contains(press.target));
    this.#dragging = undefined;
    if (!side) return false;
    const { start, length } = this.#knob(side);
    const along = this.#along(side, press) - start;
    this.#dragging = { side, grip: along >= 0 && along < length ? along : length / 2 };
    return this.drag(press);
  }

  /** Whether it is a scroll bar that is being dragged. */
  drag(press: Press): boolean {
    if (!this.#dragging) return false;
    const { side, grip } = this.#dragging;
    const share = (this.#along(side, press) - grip) / Math.max(1, this.#knob(side).travel);
    return this.scrollTo({ [side]: clamp(share, 0, 1) * this.farthest[side] });
  }

  /** Makes the port and the bars show the offset. As in GTK, contents that grow again leave it where it had to go. */
  show(): void {
    const { offset, farthest, view, scrolled } = this;
    const hasMoved = offset.x !== this.#written.x || offset.y !== this.#written.y;
    this.#wanted = this.#written = offset;
    if (hasMoved || offset.x > 0 || offset.y > 0)
      scrolled.port?.scrollTo(view.desk.isMirrored ? -offset.x : offset.x, offset.y);
    for (const side of ["x", "y"] as const) {
      const bar = farthest[side] > 0 ? (this.#bars[side] ??= this.#makeBar(side)) : this.#bars[side];
      if (!bar || (bar.hidden = farthest[side] <= 0)) continue;
      const { start, length } = this.#knob(side);
      bar.style.setProperty("--start", `${start}px`);
      bar.style.setProperty("--length", `${length}px`);
    }
    if (hasMoved) this.keep();
  }

  /** Asks the app to keep the offset for the next page. */
  keep(): void {
    const { view, scrolled } = this;
    clearTimeout(this.#keeping);
    const tell = (): unknown => view.act("keep", [this.#written.x, this.#written.y, ...(scrolled.more?.() ?? [])]);
    if (view.id > 0) this.#keeping = setTimeout(tell, KEEPING_DELAY);
  }

  /** The browser scrolls too: for a finger, a search, or a selection that is dragged. */
  #follow(port: HTMLElement): void {
    const now = { x: Math.round(Math.abs(port.scrollLeft)), y: Math.round(port.scrollTop) };
    const { x, y } = this.offset;
    if (this.view.visible && Math.abs(now.x - x) + Math.abs(now.y - y) > 1) this.scrollTo(now);
  }

  #letPan(frame: HTMLElement): void {
    frame.style.touchAction = "none";
    frame.onpointerdown = ({ pointerType, clientX, clientY }) => {
      const [{ x, y }, way] = [this.offset, this.view.desk.isMirrored ? -1 : 1];
      const pan = (to: PointerEvent): unknown =>
        to.pointerType === "touch" &&
        this.scrollTo({ x: x + way * (clientX - to.clientX), y: y + clientY - to.clientY });
      frame.onpointermove = pointerType === "touch" ? pan : null;
    };
  }

  #makeBar(side: Side): HTMLElement {
    const bar = make("div", `bar along-${side}`, this.scrolled.frame);
    make("div", "", bar);
    return bar;
  }

  #along(side: Side, press: Press): number {
    return press[side] - this.view.areaOf(this.scrolled.frame)[side];
  }

  #knob(side: Side): { start: number; length: number; travel: number } {
    const { page, whole } = this.scrolled.extents();
    const [shown, all] = [page[LENGTHS[side]], whole[LENGTHS[side]]];
    const length = Math.min(shown, Math.max(LEAST_KNOB, Math.round(shown ** 2 / all)));
    const travel = shown - length;
    return { start: Math.round((this.offset[side] / (all - shown)) * travel), length, travel };
  }
}
