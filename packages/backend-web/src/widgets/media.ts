import type { ImageSource } from "@ruiby/kernel";
import type { Definition } from "../mirror/peer.js";
import { sizeOf } from "../server/files.js";

export const image: Definition<"image"> = (peer) => {
  /** The picture that the page may yet find damaged. */
  let shown: { readonly url: string; readonly source: ImageSource } | undefined;
  return {
    set: {
      ...peer.mirroring("size"),
      source(source) {
        shown = undefined;
        if (source && !sizeOf(source)) peer.emit("broken", source);
        peer.showLater("source", (holding) => {
          const picture = holding.picture(source);
          shown = picture ? { url: picture.url, source: source! } : undefined;
          return picture;
        });
      },
    },
    on: { broken: (url) => url === shown?.url && peer.emit("broken", shown.source) },
  };
};

export const video: Definition<"video"> = (peer) => {
  /** Where a new page starts to play. */
  let position = 0;
  const seek = (seconds: number): void => {
    position = Math.max(0, seconds);
    peer.showLater("seek", () => position);
  };
  return {
    set: {
      ...peer.mirroring("loop", "muted", "playing"),
      file(file) {
        peer.showLater("url", (holding) => file && holding.video(file));
        seek(0);
      },
      seek: (request) => request && seek(request.seconds),
    },
    shared: ["playing"],
    takesFocus: () => true,
    on: {
      playing: (playing) => peer.emit("playing", (peer.shown.playing = playing)),
      time(time) {
        if (!peer.isUnsent("seek")) ({ position } = time);
        peer.emit("time", time);
      },
      end() {
        peer.emit("playing", (peer.shown.playing = false));
        peer.emit("end", undefined);
      },
      failed(reason) {
        const remedy = "The browser may lack its codec. WebM plays in nearly all.";
        peer.emit("failed", `Cannot play "${peer.props.file}": ${reason}\n${remedy}`);
        peer.emit("playing", (peer.shown.playing = false));
      },
    },
  };
};
