import type { Definition } from "../mirror/peer.js";
import { Seen } from "../mirror/seen.js";

export const combo: Definition<"combo"> = (peer) => {
  const seen = new Seen<readonly string[]>(peer.mirror);
  return {
    set: { ...peer.mirroring("index"), choices: (choices) => peer.showLater("choices", () => seen.send(choices)) },
    shared: ["index"],
    takesFocus: () => true,
    startAfresh: () => seen.forget(),
    on: {
      // The choices may have changed since the user chose among them.
      change(chosen) {
        const [text, { choices }] = [seen.value?.[chosen], peer.props];
        const index = text === undefined ? -1 : choices[chosen] === text ? chosen : choices.indexOf(text);
        if (index >= 0) peer.emit("change", (peer.shown.index = index));
      },
    },
  };
};
