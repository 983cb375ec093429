import type { Axis, ButtonProps, ClickEvents, Rect, AllSetters } from "@ruiby/kernel";
import { boxLayout, type BoxRules, type Extent } from "@ruiby/kernel/layout";
import type { Look } from "@ruiby/kernel/style";
import { centered, shift } from "../geometry.js";
import { pieceOf } from "../view/context.js";
import type { Contents } from "../view/node.js";
import type { View } from "../view/view.js";
import { Clickable, buttonLook } from "./clickable.js";
import { ImageView } from "./image.js";
import { captionOf } from "./label.js";

export class Button extends Clickable<ButtonProps, ClickEvents> {
  readonly node = "button";
  readonly #caption = captionOf(this, "center");
  #icon: ImageView | undefined;
  readonly set: AllSetters<ButtonProps> = {
    ...this.storing("flat"),
    text: (text) => this.#caption.set.text(text),
    icon: (icon) => this.#showIcon(icon, this.props.iconAbove),
    iconAbove: (iconAbove) => this.#showIcon(this.props.icon, iconAbove),
  };

  protected activate(): void {
    this.emit("click", undefined);
  }

  protected override get pieces(): readonly View[] {
    if (!this.#icon) return [this.#caption];
    return this.#caption.props.text ? [this.#icon, this.#caption] : [this.#icon];
  }

  override get contents(): readonly View[] {
    return this.pieces;
  }

  override get look(): Look {
    const holds = !this.#icon ? "text" : this.#caption.props.text ? "both" : "icon";
    return buttonLook(this, holds, { flat: this.props.flat || this.hasClass("flat") });
  }

  protected override measureContent(axis: Axis): Extent {
    if (!this.#icon) return this.#caption.measure(axis, -1);
    return this.toolkit.layouts.box.measure(this.pieces, this.#rules, axis, -1);
  }

  protected override arrange(content: Rect): void {
    if (!this.#icon) return this.#caption.allocate(content);
    const { pieces } = this;
    const room = centered(content, this.measureContent("horizontal").natural, this.measureContent("vertical").natural);
    boxLayout
      .allocate(pieces, this.#rules, room)
      .forEach((place, index) => pieces[index]!.allocate(shift(place, room)));
  }

  override read(): Contents {
    return this.#caption.read();
  }

  get #rules(): BoxRules {
    const { iconAbove } = this.props;
    return { axis: iconAbove ? "vertical" : "horizontal", spacing: iconAbove ? 2 : 6, homogeneous: false };
  }

  #showIcon(icon: ButtonProps["icon"], iconAbove: boolean): void {
    const side = iconAbove ? 24 : 16;
    this.#icon = icon ? new ImageView(pieceOf(this, { source: icon, size: { width: side, height: side } })) : undefined;
    this.store("icon", icon);
    this.store("iconAbove", iconAbove);
  }
}
