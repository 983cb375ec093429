import type { Axis, Rect, SwitchButtonProps } from "@ruiby/kernel";
import { SwitchPress } from "@ruiby/kernel/input";
import { contains, exactly, insets, type Extent } from "@ruiby/kernel/layout";
import type { ActionsOf } from "../../protocol/actions.js";
import { describe } from "../dom.js";
import type { Press } from "../input/pointer.js";
import { pieceOf, type Context } from "../view/node.js";
import { View, type Contents, type Use } from "../view/view.js";
import { Clickable } from "./button.js";
import { Line } from "./containers.js";
import { captionOf } from "./label.js";

const KNOB = 24;
const MARGIN = 4;

/** The switch itself. In GTK it is what has the focus. */
class Track extends View {
  declare readonly element: HTMLInputElement;

  constructor(parent: View) {
    super(pieceOf(parent, { valign: "center" }), "switch", "input");
    Object.assign(this.element, { type: "checkbox", role: "switch" });
  }

  protected override measureContent(axis: Axis): Extent {
    return exactly(axis === "horizontal" ? 2 * KNOB : KNOB);
  }
}

export class SwitchButton extends Clickable<SwitchButtonProps, ActionsOf<"switchButton">> {
  readonly #track = new Track(this);
  // As on GTK it asks for a height, and so has no baseline.
  readonly #caption = captionOf(this, { align: "left", margins: insets(MARGIN), height: 1 });
  #press: { readonly x: number; readonly meaning: SwitchPress } | undefined;

  constructor(context: Context) {
    super(context, "switchbutton");
    this.#caption.element.ariaHidden = "true";
  }

  override get control(): HTMLElement {
    return this.#track.element;
  }

  override get focusBounds(): Rect {
    return this.#track.bounds;
  }

  activate(checked: boolean = !this.props.checked): void {
    this.update({ checked });
    this.act("change", checked, "checked");
  }

  override setState(...[name, isOn]: Parameters<View["setState"]>): void {
    if (name !== "focused") super.setState(name, isOn);
    if (name !== "disabled") this.#track.setState(name, isOn);
  }

  protected override show(changes: Partial<SwitchButtonProps>): void {
    const { text, wrap, checked, name } = this.props;
    this.setState("checked", (this.#track.element.checked = checked));
    describe(this.control, "aria-label", name || text);
    if (!("text" in changes || "wrap" in changes)) return;
    this.#caption.update({ text, wrap, visible: text !== "" });
    this.#track.update({ margins: insets(text ? MARGIN : 0) });
  }

  protected override tradesWidthForHeight(): boolean {
    return this.#caption.isShown && this.#caption.trades;
  }

  protected override measureContent(axis: Axis, across: number): Extent {
    return this.#line.measure(axis, across);
  }

  protected override arrange(content: Rect): void {
    this.#line.arrange(content);
  }

  override onPress(press: Press): Use {
    const meaning = new SwitchPress(contains(this.#track.rect, press), this.props.checked, (on) => this.activate(on));
    this.#press = { x: press.x, meaning };
    return super.onPress(press);
  }

  override onDrag({ x }: Press): void {
    this.#press!.meaning.move(x - this.#press!.x);
  }

  override onRelease(press: Press): void {
    if (this.#press!.meaning.isClick) super.onRelease(press);
  }

  override read(): Contents {
    const { checked } = this.#track.element;
    return { ...this.#caption.read(), checked, value: checked };
  }

  get #line(): Line {
    return new Line(this.props.text ? [this.#track, this.#caption] : [this.#track]);
  }
}
