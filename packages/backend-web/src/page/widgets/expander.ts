import type { Axis, ExpanderProps, Part, Rect } from "@ruiby/kernel";
import { contains, either, exactly, grown, shrink, type Extent } from "@ruiby/kernel/layout";
import { NO_INSETS } from "@ruiby/kernel/style";
import type { ActionsOf } from "../../protocol/actions.js";
import { describe, make } from "../dom.js";
import type { Press } from "../input/pointer.js";
import type { Context } from "../view/node.js";
import type { Contents, Piece, View } from "../view/view.js";
import { Clickable } from "./button.js";
import { captionOf } from "./label.js";

const ARROW = 16;

export class Expander extends Clickable<ExpanderProps, ActionsOf<"expander">> {
  readonly #button = make("button", "header", this.element);
  readonly #arrow = make("i", "", this.#button);
  readonly #caption = captionOf(this, { align: "left" });

  constructor(context: Context) {
    super(context, "expander-widget");
    this.#caption.element.ariaHidden = "true";
  }

  override get control(): HTMLElement {
    return this.#button;
  }

  activate(): void {
    this.update({ open: !this.props.open });
    this.act("change", this.props.open, "open");
  }

  protected override show(): void {
    const { text, open, name } = this.props;
    this.#caption.update({ text });
    this.#arrow.className = `symbol ${open ? "down" : "right"}`;
    describe(this.#button, "aria-expanded", open);
    describe(this.#button, "aria-label", name || text);
    this.setState("checked", open);
    for (const child of this.children) child.showVisibility();
  }

  protected override shows(child: View): boolean {
    return this.props.open || !this.children.includes(child);
  }

  protected override measureContent(axis: Axis, across: number): Extent {
    const header = this.#headerHeight;
    const given = axis === "horizontal" && across >= 0 ? Math.max(0, across - header) : across;
    const child = this.props.open ? super.measureContent(axis, given) : exactly(0);
    return axis === "vertical" ? grown(child, header) : either(child, grown(this.#caption.measure(axis, -1), ARROW));
  }

  protected override arrange(content: Rect): void {
    this.#caption.allocate(shrink(this.#header, { ...NO_INSETS, left: ARROW }));
    super.arrange(shrink(content, { ...NO_INSETS, top: this.#headerHeight }));
  }

  override place(): void {
    super.place();
    this.putInside(this.#button, this.#header);
  }

  // As in GTK, a click leaves the focus where it is.
  override onPress(press: Press): boolean {
    return press.button === 1 && contains(this.#header, press);
  }

  override read(): Contents {
    const open = this.#button.ariaExpanded === "true";
    return { ...this.#caption.read(), checked: open, value: open };
  }

  override readPart({ name }: Part): Piece | undefined {
    return name === "header" ? { ...this.read(), element: this.#button } : undefined;
  }

  get #headerHeight(): number {
    return Math.max(ARROW, this.#caption.measure("vertical", -1).natural);
  }

  get #header(): Rect {
    return { ...this.content, height: this.#headerHeight };
  }
}
