import {
  formatChord,
  type AllSetters,
  type Axis,
  type ClickEvents,
  type MenuItemProps,
  type Rect,
} from "@ruiby/kernel";
import type { Extent } from "@ruiby/kernel/layout";
import type { Look } from "@ruiby/kernel/style";
import { HAIRLINE, centered, contains, exactly, insets } from "../../geometry.js";
import type { Press } from "../../input/pointer.js";
import { fillRect, paintBox, paintSymbol } from "../../paint/shapes.js";
import type { Context } from "../../paint/skia.js";
import { paintTextIn } from "../../text/paint-text.js";
import type { TextLayout } from "../../text/text-layout.js";
import type { Contents } from "../../view/node.js";
import { GAP, Line, SYMBOL } from "./line.js";

export class MenuItem extends Line<MenuItemProps, ClickEvents> {
  readonly node = "modelbutton";
  readonly hasMark: boolean = this.props.look === "check";
  readonly opensMenu = false;
  readonly set: AllSetters<MenuItemProps> = {
    ...this.storing("look", "radio", "checked", "accelerator"),
    text: (text) => this.caption.set.text(text),
  };

  activate(): void {
    this.window.closePopovers();
    this.tick();
  }

  override tick(): void {
    this.emit("click", undefined);
  }

  override get selectable(): boolean {
    return this.enabled && this.props.look !== "separator";
  }

  protected get trailing(): number {
    const shortcut = this.#shortcut;
    return shortcut ? GAP + shortcut.width : 0;
  }

  override get look(): Look {
    return this.props.look === "separator" ? { margin: insets(6, 0), background: this.palette.separator } : super.look;
  }

  protected override measureContent(axis: Axis): Extent {
    return this.props.look === "separator" ? exactly(1) : super.measureContent(axis);
  }

  override onMove(): void {
    this.list?.select(this.selectable ? this : undefined);
  }

  override onPress(): boolean {
    return this.selectable;
  }

  override onRelease(press: Press): void {
    if (contains(this.box, press)) this.activate();
  }

  protected override paintContent(g: Context, content: Rect): void {
    const shortcut = this.#shortcut;
    if (shortcut) paintTextIn(g, shortcut, content, this.palette.disabledText, 1);
    if (this.hasMark) this.#paintMark(g, { ...content, width: SYMBOL });
  }

  #paintMark(g: Context, room: Rect): void {
    const { checked, radio } = this.props;
    const { color } = this.caption.style;
    if (radio) paintBox(g, centered(room, 12), { border: HAIRLINE, borderColor: this.palette.border, radius: 6 });
    if (checked && radio) fillRect(g, centered(room, 6), color, 3);
    else if (checked) paintSymbol(g, "check", room, color, 0.8);
  }

  override read(): Contents {
    const { look, checked } = this.props;
    return look === "separator" ? {} : look === "check" ? { ...super.read(), checked, value: checked } : super.read();
  }

  get #shortcut(): TextLayout | null {
    const { accelerator } = this.props;
    return accelerator && this.toolkit.typesetter.layOut(formatChord(accelerator), this.style.font);
  }
}
