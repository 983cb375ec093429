import type { Size } from "../values/geometry.js";
import type { ImageSource } from "../values/image.js";
import type { Primitive } from "./primitive.js";
import { prop } from "./props.js";

/** A picture, centred in its room and never stretched to it. */
export interface ImageProps {
  /** The box that it is scaled to fit, keeping its proportions. `null` keeps the picture's own size. */
  size: Size | null;
  source: ImageSource | null;
}

/** What an image reports. */
export interface ImageEvents {
  /** This source cannot be decoded, or has a side above `MAX_SIDE`. The word shows a placeholder. */
  broken: ImageSource;
}

export const image: Primitive<ImageProps, ImageEvents> = {
  kind: "image",
  props: { size: prop.trusted<Size | null>(null), source: prop.trusted<ImageSource | null>(null) },
  events: { broken: { spontaneous: true } },
  describe: ({ source }) => ({ role: "img", value: source?.name }),
};
