import type { KeyChord } from "@ruiby/kernel";
import { contains, insets } from "../geometry.js";
import { activates } from "../input/keys.js";
import type { Press } from "../input/pointer.js";
import type { Look } from "../style/style.js";
import { even } from "../style/theme.js";
import { View } from "../view.js";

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

/** How the theme draws a button in the state that `view` is in. `down` keeps it pressed. */
export function buttonLook(view: View, { down = false, flat = false }: { down?: boolean; flat?: boolean } = {}): Look {
  const { palette } = view.toolkit;
  const accented = view.hasClass("suggested-action")
    ? palette.suggested
    : view.hasClass("destructive-action")
      ? palette.destructive
      : undefined;
  const colors = accented ?? palette.button;
  const [hovered, pressed] = [view.is("hover"), down || view.is("active")];
  const look: Look = { border: insets(1), padding: insets(4, 9), radius: 5, minWidth: 16, minHeight: 24 };
  if (flat && !hovered && !pressed) {
    const color = view.enabled ? (accented?.rest[0] ?? colors.text) : palette.disabledText;
    return { ...look, color, borderColor: "transparent" };
  }
  if (!view.enabled) {
    const sheen = even(down ? palette.disabledPressed : palette.disabledFill);
    return { ...look, color: palette.disabledText, borderColor: palette.disabledBorder, sheen };
  }
  return {
    ...look,
    color: colors.text,
    borderColor: colors.border,
    ringColor: accented ? palette.ringOnAccent : null,
    sheen: pressed ? colors.pressed : hovered ? colors.hover : colors.rest,
    shadow: pressed ? null : "rgba(0,0,0,0.025)",
  };
}
