import type { Axis, Rect, AllSetters, ToggleEvents, ToggleProps } from "@ruiby/kernel";
import type { Extent } from "@ruiby/kernel/layout";
import type { Look, Palette } from "@ruiby/kernel/style";
import { NO_INSETS, centered, either, exactly, grown, insets, shrink } from "../geometry.js";
import { fillRect, paintBox, paintSymbol } from "../paint/shapes.js";
import type { Context } from "../paint/skia.js";
import type { Contents } from "../view/node.js";
import type { View } from "../view/view.js";
import { Clickable, buttonLook } from "./clickable.js";
import { captionOf } from "./label.js";
import { measureRow } from "./row.js";

const MARK = 16;
const GAP = 4;
const MARK_ROOM = { measure: (axis: Axis): Extent => exactly(axis === "horizontal" ? MARK + GAP : MARK) };

interface MarkState {
  readonly checked: boolean;
  readonly enabled: boolean;
  readonly sheen: "rest" | "hover" | "pressed";
  readonly isRadio?: boolean;
  /** In a selected row, whose colour is that of a checked box. */
  readonly isOnAccent?: boolean;
}

export function paintCheckMark(g: Context, mark: Rect, palette: Palette, state: MarkState): void {
  const { checked, isRadio } = state;
  const colors = checked ? palette.checked : palette.unchecked;
  const borderColor = state.isOnAccent ? palette.accentBorder : colors.border;
  g.save();
  if (!state.enabled) g.globalAlpha *= 0.5;
  paintBox(g, mark, { sheen: colors[state.sheen], border: insets(1), borderColor, radius: isRadio ? 8 : 3 });
  if (checked && isRadio) fillRect(g, centered(mark, 8), colors.text, 4);
  else if (checked) paintSymbol(g, "check", mark, colors.text);
  g.restore();
}

export class Toggle extends Clickable<ToggleProps, ToggleEvents> {
  readonly #isButton = this.props.look === "button";
  readonly node: string = this.#isButton ? "button" : "checkbutton";
  readonly #caption = captionOf(this, this.#isButton ? "center" : "left");
  readonly set: AllSetters<ToggleProps> = {
    ...this.storing("look"),
    text: (text) => this.#caption.set.text(text),
    wrap: (wrap) => this.#caption.set.wrap(wrap && !this.#isButton),
    checked: (checked) => {
      this.props.checked = checked;
      this.toolkit.stateChanged();
    },
  };

  protected activate(): void {
    this.set.checked(this.props.look === "radio" || !this.props.checked);
    this.emit("change", this.props.checked);
  }

  protected override get pieces(): readonly View[] {
    return [this.#caption];
  }

  override get contents(): readonly View[] {
    return this.pieces;
  }

  override get look(): Look {
    if (this.#isButton) return buttonLook(this, "text", { down: this.props.checked });
    return { radius: 5, padding: this.#caption.props.text ? insets(4) : NO_INSETS };
  }

  protected override tradesWidthForHeight(): boolean {
    return this.#caption.trades && this.#caption.props.text !== "";
  }

  protected override measureContent(axis: Axis, across: number): Extent {
    if (across >= 0 && this.trades) return measureRow(this.toolkit, [MARK_ROOM, this.#caption], axis, across);
    const text = this.#caption.measure(axis, -1);
    if (this.#isButton) return text;
    if (!this.#caption.props.text) return exactly(MARK);
    if (axis === "horizontal") return grown(text, MARK + GAP);
    return {
      ...either(text, exactly(MARK)),
      baseline: this.toolkit.rules.hasMoreBaselines ? text.baseline : undefined,
    };
  }

  protected override arrange(content: Rect): void {
    this.#caption.allocate(shrink(content, { ...NO_INSETS, left: this.#isButton ? 0 : MARK + GAP }));
  }

  protected override paintContent(g: Context, content: Rect): void {
    if (this.#isButton) return;
    const { checked, look } = this.props;
    const sheen = this.is("active") ? "pressed" : this.is("hover") ? "hover" : "rest";
    const state = { checked, sheen, enabled: this.enabled, isRadio: look === "radio" } as const;
    paintCheckMark(g, centered({ ...content, width: MARK }, MARK), this.palette, state);
  }

  override read(): Contents {
    return { ...this.#caption.read(), checked: this.props.checked, value: this.props.checked };
  }
}
