import type { Look, Palette } from "@ruiby/kernel/style";
import { HAIRLINE } from "../geometry.js";

/** How the theme draws a framed view of contents, such as rows or a calendar. */
export const viewLook = (palette: Palette, enabled: boolean): Look => ({
  color: enabled ? palette.viewText : palette.disabledText,
  background: enabled ? palette.view : palette.disabledFill,
  border: HAIRLINE,
  borderColor: palette.border,
});
