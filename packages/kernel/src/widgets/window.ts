import type { WidgetView } from "../backend/contract.js";
import type { Size } from "../values/geometry.js";
import type { ImageSource } from "../values/image.js";
import type { Primitive } from "./primitive.js";
import { prop } from "./props.js";

/** A window around one child, its body. It appears at the end of the update that makes it, and comes to the front whenever `visible` is set. */
export interface WindowProps {
  title: string;
  /** The size to give the body, where its minimum allows. A side of 0 asks for the natural size. A dialog gets no more than `fitDialog` leaves. */
  size: Size;
  /** Whether it has a title bar and a border. */
  chrome: boolean;
  icon: ImageSource | null;
  /** Makes it a modal dialog, centred over this window. It changes only to another window, when this one closes first. */
  owner: WidgetView | null;
  /** When false, the user can neither resize nor maximize it, and it shrinks back to `size` when its contents allow. */
  resizable?: boolean;
  /** These are requests, which a desktop may refuse. `size` is what it returns to. */
  maximized?: boolean;
  fullscreen?: boolean;
}

/** A way in which a window fills the screen. */
export type WindowState = "maximized" | "fullscreen";

/** What a window reports. */
export interface WindowEvents {
  /** The user asked to close it, and no dialog blocks it. It stays open until the kernel destroys it. */
  closeRequest: void;
  /** The body has a new size. The first size counts too. */
  resize: Size;
  /** The user changed that state. It comes before the new size, and not while the window is hidden. */
  maximized?: boolean;
  fullscreen?: boolean;
}

export const window: Primitive<WindowProps, WindowEvents> = {
  kind: "window",
  capacity: 1,
  props: {
    owner: prop.trusted<WidgetView | null>(null),
    title: prop.text(),
    size: prop.trusted<Size>({ width: 0, height: 0 }),
    chrome: prop.flag(true),
    icon: prop.trusted<ImageSource | null>(null),
    resizable: prop.flag(true),
    maximized: prop.flag(),
    fullscreen: prop.flag(),
  },
  events: {
    closeRequest: {},
    resize: { spontaneous: true },
    maximized: { sets: "maximized", spontaneous: true },
    fullscreen: { sets: "fullscreen", spontaneous: true },
  },
  describe: ({ title, owner }) => ({ role: owner ? "dialog" : "window", text: title }),
};
