import type { Dispose, ImageSource, Size } from "@ruiby/kernel";
import { Gtk } from "../native/gi.js";
import type { AccessibleRole, DrawingArea } from "../native/types.js";
import type { Host } from "../peer.js";
import { paintWith } from "./drawing-area.js";
import { sizeOf } from "./images.js";

const EMPTY: Size = { width: 0, height: 0 };

/** The view behind each of their widgets. */
export const imageViews = new WeakMap<DrawingArea, ImageView>();

function fit(own: Size, box: Size): Size {
  const ratio = Math.min(box.width / own.width, box.height / own.height);
  return { width: Math.max(1, Math.round(own.width * ratio)), height: Math.max(1, Math.round(own.height * ratio)) };
}

/** A centred picture. It is painted, not a texture, so that an SVG follows the text colour and the screen's scale. */
export class ImageView {
  readonly native: DrawingArea;
  readonly destroy: Dispose;
  source: ImageSource | null = null;
  #size = EMPTY;

  constructor(
    private readonly host: Host,
    accessibleRole: AccessibleRole,
  ) {
    this.native = new Gtk.DrawingArea({ accessibleRole });
    imageViews.set(this.native, this);
    this.destroy = paintWith(this.native, host, (painter, room) => {
      const { width, height } = this.#size;
      const [x, y] = [Math.floor((room.width - width) / 2), Math.floor((room.height - height) / 2)];
      if (this.source) painter.image(this.source, { x, y, width, height });
    });
  }

  /** Shows a picture, scaled to fit `box` if there is one. Returns false if it cannot be decoded. */
  show(source: ImageSource | null, box: Size | null): boolean {
    const own = source ? sizeOf(source, this.host.warn) : undefined;
    this.source = source;
    this.#size = own ? (box ? fit(own, box) : own) : EMPTY;
    const { width, height } = box ?? this.#size;
    this.native.setContentWidth(width);
    this.native.setContentHeight(height);
    this.native.queueDraw();
    return !source || own !== undefined;
  }
}
