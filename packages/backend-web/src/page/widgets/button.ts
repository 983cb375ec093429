import type { Axis, ButtonProps, KeyChord, Rect } from "@ruiby/kernel";
import { activates } from "@ruiby/kernel/input";
import { centered, contains, type Extent } from "@ruiby/kernel/layout";
import type { ActionsOf } from "../../protocol/actions.js";
import type { ShownPicture } from "../../protocol/props.js";
import type { Press } from "../input/pointer.js";
import { pieceOf, type Context } from "../view/node.js";
import { View, type Contents, type Use } from "../view/view.js";
import { Line } from "./containers.js";
import { ImageView } from "./image.js";
import { captionOf } from "./label.js";

/** A view that a click, Enter or the space bar activates. */
export abstract class Clickable<P extends object, A extends object> extends View<P, A> {
  abstract override activate(): void;

  override get focusable(): boolean {
    return true;
  }

  override onPress({ button }: Press): Use {
    if (button === 1) this.window.focus.set(this, "pointer");
    return button === 1;
  }

  override onRelease(press: Press): void {
    if (contains(this.box, press)) this.activate();
  }

  override onKey(chord: KeyChord): Use {
    if (!activates(chord) || !this.focused) return false;
    this.activate();
    return true;
  }
}

export class Pressable extends Clickable<object, ActionsOf<"pressable">> {
  constructor(context: Context) {
    super(context, "widget");
    this.element.role = "button";
    this.element.classList.add("rings");
  }

  activate(): void {
    this.desk.decisive = this.act("click", null);
  }
}

type Props = Omit<ButtonProps, "icon"> & { icon: ShownPicture | null };

export class Button extends Clickable<Props, ActionsOf<"button">> {
  readonly #caption = captionOf(this);
  #icon: ImageView | undefined;

  constructor(context: Context) {
    super(context, "button", "button");
  }

  activate(): void {
    this.desk.decisive = this.act("click", null);
  }

  protected override show(): void {
    const { text, icon, iconAbove, flat } = this.props;
    const side = iconAbove ? 24 : 16;
    this.#caption.update({ text });
    if (icon) this.#icon ??= new ImageView(pieceOf(this, {}));
    this.#icon?.update({ source: icon, size: { width: side, height: side }, visible: Boolean(icon) });
    this.setLook("has-icon", Boolean(icon));
    this.setLook("has-icon-only", Boolean(icon) && text === "");
    this.setLook("flat", flat);
  }

  protected override measureContent(axis: Axis): Extent {
    return (this.#line ?? this.#caption).measure(axis, -1);
  }

  protected override arrange(content: Rect): void {
    const line = this.#line;
    if (line) line.arrange(centered(content, line.measure("horizontal").natural, line.measure("vertical").natural));
    else this.#caption.allocate(content);
  }

  override read(): Contents {
    return this.#caption.read();
  }

  get #line(): Line | undefined {
    const { icon, text, iconAbove } = this.props;
    if (!icon) return undefined;
    const pieces = text ? [this.#icon!, this.#caption] : [this.#icon!];
    return iconAbove ? new Line(pieces, "vertical", 2) : new Line(pieces, "horizontal", 6);
  }
}
