import { MAX_SIDE, type Color, type KeyChord, type PointerInput, type Size } from "@ruiby/kernel";
import type { Definition } from "../mirror/peer.js";
import { Recorder } from "../paint/recorder.js";
import type { Painting } from "../protocol/props.js";
import type { Holding } from "../server/files.js";

/** More keys than this are never held at once. */
const MOST_KEYS = 32;

export const drawing: Definition<"drawing"> = (peer) => {
  const { mirror, props, emit } = peer;
  let room: { readonly size: Size; readonly ink: Color } | undefined;
  let isStale = true;
  let pressed: PointerInput | undefined;
  const keys = new Map<string, KeyChord>();

  function paint(holding: Holding): Painting | undefined {
    if (!room) return undefined;
    const recorder = new Recorder(mirror.fonts, holding, room.ink);
    isStale = false;
    mirror.pace();
    if (room.size.width * room.size.height > 0) props.paint?.(recorder, room.size);
    return { ...room.size, strokes: recorder.strokes };
  }

  // It is painted only when the page can take the result, and not while it is hidden.
  const watch = (): unknown => isStale && room && peer.isShown && peer.showLater("painting", paint);
  const expire = (): void => void (isStale = true);
  mirror.watchers.add(watch);

  function release(input: PointerInput): void {
    if (!pressed) return;
    pressed = undefined;
    emit("release", input);
  }

  function releaseKey({ key }: KeyChord): void {
    const chord = keys.get(key);
    if (keys.delete(key) && props.keyReleases) emit("keyRelease", chord);
  }

  return {
    set: { ...peer.mirroring("focusable", "keyReleases"), paint: expire, revision: expire },
    takesFocus: () => peer.shown.focusable === true,
    destroy: () => mirror.watchers.delete(watch),
    letGo() {
      if (pressed) release(pressed);
      keys.forEach(releaseKey);
    },
    on: {
      press: (input) => emit("press", (pressed = input)),
      motion(input) {
        pressed &&= { ...pressed, x: input.x, y: input.y };
        emit("motion", input);
      },
      release,
      leave: () => emit("leave", undefined),
      wheel: (input) => emit("wheel", input),
      key(chord) {
        if (!props.focusable) return;
        if (props.keyReleases && keys.size < MOST_KEYS) keys.set(chord.key, chord);
        emit("key", chord);
      },
      keyRelease: releaseKey,
      resize({ width, height, ink }) {
        const size = { width: Math.min(width, MAX_SIDE), height: Math.min(height, MAX_SIDE) };
        const isNew = size.width !== room?.size.width || size.height !== room.size.height;
        [room, isStale] = [{ size, ink }, true];
        if (isNew) emit("resize", size);
      },
    },
  };
};
