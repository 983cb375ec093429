import {
  SwitchPress,
  type AllSetters,
  type Axis,
  type Rect,
  type SwitchButtonProps,
  type ToggleEvents,
} from "@ruiby/kernel";
import type { Extent } from "@ruiby/kernel/layout";
import { even, type Look, type State } from "@ruiby/kernel/style";
import { HAIRLINE, NO_INSETS, contains, exactly, insets, shift, shrink } from "../geometry.js";
import type { Press } from "../input/pointer.js";
import { paintBox, paintRing } from "../paint/shapes.js";
import type { Context } from "../paint/skia.js";
import { pieceOf } from "../view/context.js";
import type { Contents } from "../view/node.js";
import { View } from "../view/view.js";
import { Clickable } from "./clickable.js";
import { captionOf } from "./label.js";
import { arrangeRow, measureRow } from "./row.js";

const KNOB = 24;
const MARGINS = insets(4);
const FOCUS_STATES: readonly State[] = ["focus", "focus-visible"];

/** The switch itself. In GTK it is what has the focus. */
class Track extends View {
  readonly node = "switch";
  declare readonly parent: SwitchButton;

  override is(state: State): boolean {
    if (state === "active") return this.is("hover") && this.parent.is(state);
    if (state === "focus-visible") return this.parent.focused && this.window.focus.showsRing;
    return state === "hover" ? super.is(state) : this.parent.is(state === "focus" ? "focus-within" : state);
  }

  override get look(): Look {
    const { palette, enabled } = this;
    const isLit = enabled && this.is("checked");
    return {
      background: isLit ? palette.accent : enabled ? palette.trough : palette.disabledFill,
      border: HAIRLINE,
      borderColor: isLit ? palette.accentBorder : palette.border,
      radius: 14,
    };
  }

  protected override measureContent(axis: Axis): Extent {
    return exactly(axis === "horizontal" ? 2 * KNOB : KNOB);
  }

  protected override paintContent(g: Context, content: Rect): void {
    const { palette, enabled } = this;
    const isOn = this.is("checked");
    const width = Math.floor(content.width / 2);
    const knob = shrink({ ...content, x: content.x + (isOn ? content.width - width : 0), width }, insets(-1));
    paintBox(g, knob, {
      sheen: enabled ? palette.button[this.is("hover") ? "hover" : "rest"] : even(palette.disabledFill),
      shadow: "rgba(0,0,0,0.025)",
      border: HAIRLINE,
      borderColor: !enabled ? palette.disabledBorder : isOn ? palette.accentBorder : palette.border,
      radius: knob.height,
    });
  }

  /** Its ring lies around it, and so is rounder than the one that views have inside. */
  protected override get ring(): undefined {
    return undefined;
  }

  protected override paintOverlay(g: Context): void {
    if (this.is("focus-visible")) paintRing(g, shrink(this.box, insets(-2)), this.style.radius + 2, this.palette.ring);
  }
}

export class SwitchButton extends Clickable<SwitchButtonProps, ToggleEvents> {
  readonly node = "switchbutton";
  readonly #track = new Track(pieceOf(this, { valign: "center" }));
  readonly #caption = captionOf(this, "left");
  #press: { readonly x: number; readonly meaning: SwitchPress } | undefined;
  readonly set: AllSetters<SwitchButtonProps> = {
    text: (text) => {
      this.#caption.set.text(text);
      // As on GTK it asks for a height, and so has no baseline.
      Object.assign(this.#caption.props, { margins: MARGINS, height: 1, visible: text !== "" });
      this.#track.props.margins = text ? MARGINS : NO_INSETS;
      this.#track.invalidate();
    },
    wrap: (wrap) => this.#caption.set.wrap(wrap),
    checked: (checked) => {
      this.props.checked = checked;
      this.toolkit.stateChanged();
    },
  };

  protected activate(on: boolean = !this.props.checked): void {
    this.set.checked(on);
    this.emit("change", on);
  }

  protected override get pieces(): readonly View[] {
    return [this.#track, this.#caption];
  }

  override get contents(): readonly View[] {
    return this.pieces.filter(({ props }) => props.visible);
  }

  override get focusBounds(): Rect {
    return shift(this.#track.rect, this.origin);
  }

  override is(state: State): boolean {
    return !FOCUS_STATES.includes(state) && super.is(state);
  }

  protected override tradesWidthForHeight(): boolean {
    return this.contents.some(({ trades }) => trades);
  }

  protected override measureContent(axis: Axis, across: number): Extent {
    return measureRow(this.toolkit, this.contents, axis, across);
  }

  protected override arrange(content: Rect): void {
    arrangeRow(this.toolkit, this.contents, content);
  }

  override onPress(press: Press): boolean {
    const isOnSwitch = contains(this.#track.rect, press);
    if (press.button === 1)
      this.#press = { x: press.x, meaning: new SwitchPress(isOnSwitch, this.props.checked, (on) => this.activate(on)) };
    return super.onPress(press);
  }

  override onDrag({ x }: Press): void {
    this.#press?.meaning.move(x - this.#press.x);
  }

  override onRelease(press: Press): void {
    if (this.#press?.meaning.isClick) super.onRelease(press);
  }

  override read(): Contents {
    return { ...this.#caption.read(), checked: this.props.checked, value: this.props.checked };
  }
}
