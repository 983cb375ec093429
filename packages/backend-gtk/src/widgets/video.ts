import { Gtk } from "../native/gi.js";
import { installAdvice } from "../native/packages.js";
import type { MediaStream } from "../native/types.js";
import { nodesIn } from "../native/widget-tree.js";
import type { Definition } from "../peer.js";
import { nameParts } from "../versions/names.js";

const MICROSECONDS = 1e6;

export const video: Definition<"video"> = ({ widget: { props }, emit, on, coalesced }) => {
  const native = new Gtk.Video({ accessibleRole: Gtk.AccessibleRole.GROUP });
  nameParts(() => [...nodesIn(native, "button"), ...nodesIn(native, "scale")], ["Play", "Volume", "Position"]);
  let stream: MediaStream | undefined;
  let seekTo: number | undefined;
  // What the kernel has been told of the present stream.
  let told = { playing: false, ended: false, failed: false };

  // GStreamer answers from its own threads, at any time, so each report compares the state with the last one.
  const report = coalesced(() => {
    if (!stream) return;
    const error = stream.getError();
    const now = { playing: stream.getPlaying(), ended: stream.getEnded(), failed: error !== null };
    const before = told;
    told = now;
    if (now.failed && !before.failed) {
      emit(
        "failed",
        `Cannot play "${props.file}": ${error!.message}\nA codec may be missing.\n${installAdvice(["video", "codecs"])}`,
      );
    }
    if (!now.failed && stream.isPrepared()) {
      seek();
      const [position, duration] = [stream.getTimestamp(), stream.getDuration()].map(
        (time) => Number(time) / MICROSECONDS,
      );
      emit("time", { position: position!, duration: duration! });
    }
    if (now.playing !== before.playing || now.failed) emit("playing", now.playing);
    if (now.ended && !before.ended) emit("end", undefined);
  });

  function seek(): void {
    if (seekTo === undefined || !stream?.isPrepared()) return;
    if (stream.isSeekable()) stream.seek(Math.round(Math.max(0, seekTo) * MICROSECONDS));
    seekTo = undefined;
  }

  function play(): void {
    stream?.setPlaying(props.playing);
    told.playing = stream?.getPlaying() ?? false;
    if (stream?.getError()) report();
  }

  function open(file: string): void {
    stream?.pause();
    told = { playing: false, ended: false, failed: false };
    stream = file ? Gtk.MediaFile.newForFilename(file) : undefined;
    native.setMediaStream(stream ?? null);
    if (!stream) return;
    on(stream, "notify", report);
    stream.setLoop(props.loop);
    stream.setMuted(props.muted);
    play();
    report();
  }

  return {
    native,
    set: {
      file: open,
      loop: (loop) => stream?.setLoop(loop),
      muted: (muted) => stream?.setMuted(muted),
      playing: play,
      seek(request) {
        seekTo = request?.seconds;
        seek();
      },
    },
    destroy: () => open(""),
  };
};
