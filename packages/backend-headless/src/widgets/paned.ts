import type { KeyChord, PanedEvents, PanedProps, Part, Point, Rect, AllSetters } from "@ruiby/kernel";
import { ARROWS } from "@ruiby/kernel/input";
import { PANED_HANDLE, panedPosition, type Layout } from "@ruiby/kernel/layout";
import { clamp, contains } from "../geometry.js";
import type { Press } from "../input/pointer.js";
import { fillRect } from "../paint/shapes.js";
import type { Context } from "../paint/skia.js";
import type { Contents } from "../view/node.js";
import type { Piece, View } from "../view/view.js";
import { Container } from "./container.js";

/** The divider takes the pointer over the first pixels of the second pane too. */
const GRIP = 9;
const PAGE = 75;

export class Paned extends Container<PanedProps, PanedEvents> {
  readonly node = "paned";
  protected readonly layout: Layout<PanedProps> = this.toolkit.layouts.paned;
  readonly set: AllSetters<PanedProps> = this.storing("axis", "fraction");
  #grippedAt = 0;
  /** While F8 has given the divider the keyboard: who had it, and where the divider was. */
  #before: { focus: View | undefined; position: number } | undefined;

  protected override get clips(): boolean {
    return true;
  }

  override get focusable(): boolean {
    return this.#before !== undefined;
  }

  protected override get ring(): undefined {
    return undefined;
  }

  protected override covers(point: Point): boolean {
    return this.#isSplit && contains(this.#divider(GRIP), point);
  }

  override onPress(press: Press): boolean {
    this.#grippedAt = this.#along(press) - this.#position;
    return press.button === 1 && this.covers(press);
  }

  override onDrag(press: Press): void {
    this.#moveTo(this.#along(press) - this.#grippedAt);
  }

  override onKey({ key, control }: KeyChord): boolean {
    const { focus } = this.window;
    const before = this.#before;
    if (!before) {
      if (key !== "F8" || !this.#isSplit) return false;
      this.#before = { focus: focus.view, position: this.#position };
      focus.set(this, "keyboard");
      return true;
    }
    const [dx = 0, dy = 0] = ARROWS[key] ?? [];
    const jumps: Record<string, number> = { PageUp: -PAGE, PageDown: PAGE, Home: -Infinity, End: Infinity };
    const by = (dx + dy) * (control ? PAGE : 1) || jumps[key];
    if (by) this.#moveTo(this.#position + by);
    else if (!["Escape", "Enter", " ", "F8"].includes(key)) return false;
    if (key === "Escape") this.#moveTo(before.position);
    if (!by) focus.set(before.focus, "code");
    return true;
  }

  override onBlur(): void {
    this.#before = undefined;
  }

  protected override paintOverlay(g: Context): void {
    if (this.#isSplit)
      fillRect(g, this.#divider(PANED_HANDLE), this.focused ? this.palette.accent : this.palette.border);
  }

  override read(): Contents {
    return { value: this.props.fraction };
  }

  override readPart({ name }: Part): Piece | undefined {
    return name === "knob" && this.#isSplit ? { bounds: this.#divider(GRIP) } : undefined;
  }

  get #isSplit(): boolean {
    return this.visibleChildren.length === 2;
  }

  get #position(): number {
    return panedPosition(this.visibleChildren, this.props, this.content);
  }

  #along({ x, y }: Point): number {
    return this.props.axis === "horizontal" ? x : y;
  }

  #divider(thickness: number): Rect {
    const { content } = this;
    return this.props.axis === "horizontal"
      ? { ...content, x: content.x + this.#position, width: thickness }
      : { ...content, y: content.y + this.#position, height: thickness };
  }

  #moveTo(wanted: number): void {
    const { content, props } = this;
    const room = Math.max(1, (props.axis === "horizontal" ? content.width : content.height) - PANED_HANDLE);
    const position = panedPosition(this.visibleChildren, { ...props, fraction: clamp(wanted / room, 0, 1) }, content);
    if (position === this.#position) return;
    this.set.fraction(position / room);
    this.emit("change", props.fraction);
  }
}
