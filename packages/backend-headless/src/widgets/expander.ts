import type { Axis, ExpanderEvents, ExpanderProps, Part, Rect, AllSetters } from "@ruiby/kernel";
import type { Extent } from "@ruiby/kernel/layout";
import { Editable } from "../editing/editable.js";
import { NO_INSETS, contains, either, exactly, grown, shrink } from "../geometry.js";
import type { Press } from "../input/pointer.js";
import { paintSymbol } from "../paint/shapes.js";
import type { Context } from "../paint/skia.js";
import type { Contents } from "../view/node.js";
import type { Piece, View } from "../view/view.js";
import { Clickable } from "./clickable.js";
import { captionOf } from "./label.js";

const ARROW = 16;

export class Expander extends Clickable<ExpanderProps, ExpanderEvents> {
  readonly node = "expander-widget";
  readonly #caption = captionOf(this, "left");
  readonly set: AllSetters<ExpanderProps> = {
    text: (text) => this.#caption.set.text(text),
    open: (open) => {
      this.store("open", open);
      if (!open) Editable.loseSelectionIn(this);
    },
  };

  protected activate(): void {
    this.set.open(!this.props.open);
    this.emit("change", this.props.open);
  }

  protected override get pieces(): readonly View[] {
    return [this.#caption];
  }

  override get contents(): readonly View[] {
    return [this.#caption, ...super.contents];
  }

  protected override shows(child: View): boolean {
    return this.props.open || child === this.#caption;
  }

  protected override get ring(): Rect | undefined {
    return super.ring && this.#header;
  }

  protected override measureContent(axis: Axis, across: number): Extent {
    const header = this.#header.height;
    const given = axis === "horizontal" && across >= 0 ? Math.max(0, across - header) : across;
    const child = this.props.open ? super.measureContent(axis, given) : exactly(0);
    return axis === "vertical" ? grown(child, header) : either(child, grown(this.#caption.measure(axis, -1), ARROW));
  }

  protected override arrange(content: Rect): void {
    const header = this.#header;
    this.#caption.allocate(shrink(header, { ...NO_INSETS, left: ARROW }));
    for (const child of super.contents) child.allocate(shrink(content, { ...NO_INSETS, top: header.height }));
  }

  override onPress(press: Press): boolean {
    // As in GTK, a click leaves the focus where it is.
    return press.button === 1 && contains(this.#header, press);
  }

  protected override paintContent(g: Context): void {
    const { pointer, palette } = this;
    const dimmed = !this.enabled || (pointer && contains(this.#header, pointer));
    const color = dimmed ? palette.disabledText : this.style.color;
    paintSymbol(g, this.props.open ? "down" : "right", { ...this.#header, width: ARROW }, color);
  }

  override read(): Contents {
    return { ...this.#caption.read(), checked: this.props.open, value: this.props.open };
  }

  override readPart({ name }: Part): Piece | undefined {
    return name === "header" ? { ...this.read(), bounds: this.#header } : undefined;
  }

  get #header(): Rect {
    return { ...this.content, height: Math.max(ARROW, this.#caption.measure("vertical", -1).natural) };
  }
}
