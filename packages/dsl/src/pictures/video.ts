import { statSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import {
  addWidget,
  checkCallback,
  defineWord,
  extendHandle,
  misuse,
  primitives,
  quote,
  toText,
  type CommonOptions,
  type Handle,
  type Value,
  type VideoEvents,
  type VideoProps,
  type Widget,
} from "@ruiby/kernel";
import { batch, type ReadonlyDynVar } from "../binding/dynvar.js";
import { ownVariable, readonlyView } from "../binding/own-variable.js";
import { TwoWay } from "../binding/two-way.js";

/** The options of `video`. */
export interface VideoOptions extends CommonOptions {
  /** Whether it plays. It is also the handle's `value`, and turns false at the end. */
  playing?: Value<boolean>;
  loop?: Value<boolean>;
  muted?: Value<boolean>;
  /** Called when it has played to the end. */
  onEnd?: () => void;
  /** Called when the file or its codec is missing. Without it, the message is a warning. */
  onError?: (message: string) => void;
}

/** The handle of a video. */
export interface VideoHandle extends Handle<Omit<VideoOptions, "playing" | "onEnd" | "onError">> {
  play(): void;
  pause(): void;
  seek(seconds: number): void;
  readonly playing: boolean;
  /** In seconds. */
  readonly position: ReadonlyDynVar<number>;
  /** In seconds, or 0 until it is known. */
  readonly duration: ReadonlyDynVar<number>;
}

const VIDEO_OPTIONS = { loop: "prop", muted: "prop", playing: "once", onEnd: "once", onError: "once" } as const;

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/**
 * Plays a video file through GStreamer, or in a browser through its own player. Headless decodes nothing: it shows a
 * fixed poster and the play state.
 * @example
 * ```ts
 * const file = new DynVar("");
 * const player = video(file, { height: 120, onEnd: () => log("The end") });
 * buttoni("Play…", async () => {
 *   file.value = (await askFileToRead()) ?? "";
 *   player.play();
 * });
 * ```
 */
export const video = defineWord(
  "video",
  (file: Value<string | URL>, options: VideoOptions = {}): VideoHandle => {
    const onEnd = checkCallback(options.onEnd, "onEnd");
    const onError = checkCallback(options.onError, "onError");
    const [position, duration] = [ownVariable(0), ownVariable(0)];
    let playing!: TwoWay<boolean>;

    const init = (widget: Widget<VideoProps, VideoEvents>): void => {
      widget.on("failed", (message) => (onError ? onError(message) : widget.app.warn(message)));
      widget.on("end", () => onEnd?.());
      widget.on("playing", (isPlaying) => playing.edit(isPlaying));
      widget.on("time", (time) => batch(() => ([position.value, duration.value] = [time.position, time.duration])));
      playing = new TwoWay(
        widget,
        options.playing ?? false,
        (isPlaying) => widget.set("playing", isPlaying),
        "playing",
      ).expose();
      widget.follow<string | URL>("file", file, (given) => {
        const name = given instanceof URL ? fileURLToPath(given) : toText(given);
        const exists = isFile(name);
        widget.set("file", exists ? resolve(name) : "");
        position.value = duration.value = 0;
        // Later, so that onError can use the handle.
        if (name && !exists)
          queueMicrotask(() => widget.dispatch("failed", `Cannot play "${name}": there is no such file.`));
      });
    };
    const widget = addWidget(primitives.video, { accepts: VIDEO_OPTIONS, options, init });
    return extendHandle<VideoHandle>(widget, {
      play: () => playing.set(true),
      pause: () => playing.set(false),
      seek(seconds) {
        if (!(seconds >= 0 && seconds <= 1e9))
          throw misuse(`seek() needs a number of seconds from 0 up, not ${quote(seconds)}.`, "video");
        widget.set("seek", { seconds });
      },
      get playing() {
        return playing.get();
      },
      position: readonlyView(position, widget),
      duration: readonlyView(duration, widget),
    });
  },
  { functions: "none" },
);
