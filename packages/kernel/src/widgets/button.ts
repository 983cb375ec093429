import type { ImageSource } from "../values/image.js";
import type { Primitive } from "./primitive.js";
import { prop } from "./props.js";

/** A push button. The style classes `suggested-action` and `destructive-action` colour it, as in GTK. */
export interface ButtonProps {
  text: string;
  /** Shown at 16 px, 6 px before the text, or at 24 px when it is above. */
  icon: ImageSource | null;
  iconAbove: boolean;
  /** Whether it has no border until it is hovered. */
  flat: boolean;
}

/** What a button, a pressable or a menu item reports. */
export interface ClickEvents {
  click: void;
}

export const button: Primitive<ButtonProps, ClickEvents> = {
  kind: "button",
  props: { text: prop.text(), icon: prop.trusted<ImageSource | null>(null), iconAbove: prop.flag(), flat: prop.flag() },
  events: { click: {} },
  describe: ({ text }) => ({ role: "button", text }),
};
