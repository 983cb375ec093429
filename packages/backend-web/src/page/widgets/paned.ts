import type { KeyChord, PanedProps, Part } from "@ruiby/kernel";
import { ARROWS } from "@ruiby/kernel/input";
import { PANED_HANDLE, clamp, panedPosition, type Layout } from "@ruiby/kernel/layout";
import type { ActionsOf } from "../../protocol/actions.js";
import { describe, make } from "../dom.js";
import type { Press } from "../input/pointer.js";
import type { Context } from "../view/node.js";
import type { Contents, Piece, View } from "../view/view.js";
import { Container } from "./containers.js";

/** The divider takes the pointer over the first pixels of the second pane too. */
const GRIP = 9;
const PAGE = 75;
const JUMPS = new Map(Object.entries({ PageUp: -PAGE, PageDown: PAGE, Home: -Infinity, End: Infinity }));

export class Paned extends Container<PanedProps, ActionsOf<"paned">> {
  protected readonly layout: Layout<PanedProps> = this.desk.layouts.paned;
  readonly #divider = Object.assign(make("div", "divider drags", this.element), { role: "separator" });
  #grippedAt = 0;
  /** While F8 has given the divider the keyboard: who had it, and where the divider was. */
  #lent: { readonly by: View | undefined; readonly position: number } | undefined;

  constructor(context: Context) {
    super(context, "paned");
  }

  override get control(): HTMLElement {
    return this.#divider;
  }

  override get focusable(): boolean {
    return this.#lent !== undefined;
  }

  override place(): void {
    const { content, props } = this;
    const isRow = props.axis === "horizontal";
    super.place();
    this.#divider.hidden = this.visibleChildren.length < 2;
    if (this.#divider.hidden) return;
    describe(this.#divider, "aria-orientation", isRow ? "vertical" : "horizontal");
    describe(this.#divider, "aria-valuenow", Math.round(100 * props.fraction));
    const at = this.#position;
    this.putInside(this.#divider, {
      ...content,
      ...(isRow ? { x: content.x + at, width: GRIP } : { y: content.y + at, height: GRIP }),
    });
  }

  override onPress(press: Press): boolean {
    if (press.button !== 1 || press.target !== this.#divider) return false;
    this.#grippedAt = press[this.#side] - this.#position;
    return true;
  }

  override onDrag(press: Press): void {
    this.#moveTo(press[this.#side] - this.#grippedAt);
  }

  override onKey({ key, control }: KeyChord): boolean {
    const [{ focus }, lent] = [this.window, this.#lent];
    if (!lent && (key !== "F8" || this.#divider.hidden)) return false;
    const [dx = 0, dy = 0] = ARROWS[key] ?? [];
    const by = (dx + dy) * (control ? PAGE : 1) || JUMPS.get(key);
    if (!lent) {
      this.#lent = { by: focus.view, position: this.#position };
      focus.set(this, "keyboard");
    } else if (by) this.#moveTo(this.#position + by);
    else if (["Escape", "Enter", " ", "F8"].includes(key)) {
      if (key === "Escape") this.#moveTo(lent.position);
      focus.set(lent.by, "code", true);
    } else return false;
    return true;
  }

  override onBlur(): void {
    this.#lent = undefined;
  }

  override read(): Contents {
    return { value: this.props.fraction };
  }

  override readPart({ name }: Part): Piece | undefined {
    return name === "knob" ? { element: this.#divider } : undefined;
  }

  get #side(): "x" | "y" {
    return this.props.axis === "horizontal" ? "x" : "y";
  }

  get #position(): number {
    return panedPosition(this.visibleChildren, this.props, this.content);
  }

  #moveTo(wanted: number): void {
    const { content, props, visibleChildren } = this;
    const room = Math.max(1, content[this.#side === "x" ? "width" : "height"] - PANED_HANDLE);
    const position = panedPosition(visibleChildren, { ...props, fraction: clamp(wanted / room, 0, 1) }, content);
    if (position === this.#position) return;
    this.update({ fraction: clamp(position / room, 0, 1) });
    this.act("change", props.fraction, "fraction");
  }
}
