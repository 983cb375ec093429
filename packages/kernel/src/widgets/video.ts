import type { Primitive } from "./primitive.js";
import { prop } from "./props.js";

/** A video player. */
export interface VideoProps {
  /** The absolute path of a file that exists, or empty. */
  file: string;
  loop: boolean;
  muted: boolean;
  playing: boolean;
  /** Each new object asks for one jump. */
  seek: { readonly seconds: number } | null;
}

/** What a video reports. */
export interface VideoEvents {
  /** It started or stopped without being told to: by its own controls, or at the end. */
  playing: boolean;
  /** In seconds. */
  time: { readonly position: number; readonly duration: number };
  end: void;
  /** Why it cannot play, and what to install. */
  failed: string;
}

export const video: Primitive<VideoProps, VideoEvents> = {
  kind: "video",
  props: {
    file: prop.text(),
    loop: prop.flag(),
    muted: prop.flag(),
    playing: prop.flag(),
    seek: prop.trusted<VideoProps["seek"]>(null),
  },
  events: {
    playing: { sets: "playing" },
    time: { spontaneous: true },
    end: { spontaneous: true },
    failed: { spontaneous: true },
  },
  describe: ({ playing }) => ({ role: "video", value: playing }),
};
