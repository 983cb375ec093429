import type { ImageSource } from "../values/image.js";
import type { ClickEvents } from "../widgets/button.js";
import type { Primitive } from "../widgets/primitive.js";
import { prop } from "../widgets/props.js";

/** An icon in the desktop's panel. It holds the items and menus of its own menu. */
export interface TrayProps {
  icon: ImageSource | null;
}

/** What a tray icon reports. */
export interface TrayEvents extends ClickEvents {
  /** Whether a panel shows it. */
  available: boolean;
  /** It has been hidden, and so has left the panel. When it shows again, `available` is reported anew. */
  withdrawn: void;
}

/** It is not among `primitives`, since no backend has a peer for it. The kernel shows it through the `Desktop`. */
export const trayPrimitive: Primitive<TrayProps, TrayEvents> = {
  kind: "tray",
  capacity: Infinity,
  floating: true,
  props: { icon: prop.trusted<ImageSource | null>(null) },
  events: { click: {}, available: { spontaneous: true }, withdrawn: { spontaneous: true } },
  describe: () => ({ role: "tray" }),
};
