import type { Cases } from "../stage.js";

// Playing needs a clip and its codec, so that is left to each backend's own tests.
export const video: Cases = {
  async "is still and silent without a file"(t) {
    const player = t.fill("video", { loop: true, muted: true, seek: { seconds: 3 } });
    await t.shows(player, { value: false, visible: true });
    await t.reported(player);
  },
};
