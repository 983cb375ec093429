import type { KeyChord } from "@ruiby/kernel";
import { activates } from "@ruiby/kernel/input";
import { even, type Look } from "@ruiby/kernel/style";
import { HAIRLINE, contains, insets } from "../geometry.js";
import type { Press } from "../input/pointer.js";
import { View } from "../view/view.js";

/** A view that a click, Enter or the space bar activates. */
export abstract class Clickable<P extends object, E extends object> extends View<P, E> {
  protected abstract activate(): void;

  override get focusable(): boolean {
    return true;
  }

  override onPress({ button }: Press): boolean {
    if (button === 1) this.window.focus.set(this, "pointer");
    return button === 1;
  }

  override onRelease(press: Press): void {
    if (contains(this.box, press)) this.activate();
  }

  override onKey(chord: KeyChord): boolean {
    if (!activates(chord) || !this.focused) return false;
    this.activate();
    return true;
  }
}

const PADDINGS = { text: insets(4, 16), icon: insets(4, 5), both: insets(4, 9) };

/** How the theme draws a button in the state that `view` is in. `down` keeps it pressed. */
export function buttonLook(
  view: View,
  holds: keyof typeof PADDINGS,
  { down = false, flat = false }: { down?: boolean; flat?: boolean } = {},
): Look {
  const { palette } = view.toolkit;
  const accented = view.hasClass("suggested-action")
    ? palette.suggested
    : view.hasClass("destructive-action")
      ? palette.destructive
      : undefined;
  const colors = accented ?? palette.button;
  const hovered = view.is("hover");
  const pressed = down || view.is("active");
  const { enabled } = view;
  const bare = flat && !hovered && !pressed;
  const sheen = pressed ? colors.pressed : hovered ? colors.hover : colors.rest;
  return {
    color: !enabled ? palette.disabledText : bare && accented ? accented.rest[0] : colors.text,
    sheen: bare ? null : enabled ? sheen : even(down ? palette.disabledPressed : palette.disabledFill),
    shadow: enabled && !bare && !pressed ? "rgba(0,0,0,0.025)" : null,
    borderColor: bare ? "transparent" : enabled ? colors.border : palette.disabledBorder,
    ringColor: accented && !bare ? palette.ringOnAccent : null,
    border: HAIRLINE,
    padding: PADDINGS[holds],
    radius: 5,
    minWidth: holds === "icon" ? 24 : 16,
    minHeight: 24,
  };
}
