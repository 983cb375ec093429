// The process that plays on GTK. A crash there is a result, so it cannot be the one that runs the test.
import { matchingLook } from "@ruiby/backend-gtk";
import { messageOf } from "@ruiby/kernel";
import { Player, type Scene } from "./player.js";
import type { Node, Step } from "./script.js";

/** What the follower is asked. It answers each with a `Scene`, with the look, or with `{ error }`. */
export type Request = { readonly open: readonly Node[] } | { readonly step: Step } | "look" | "close";

let player: Player | undefined;

async function answer(request: Request): Promise<Scene | object> {
  if (request === "look") return { look: matchingLook() };
  if (request === "close") {
    await player?.close();
    return {};
  }
  if ("step" in request) return player!.take(request.step);
  player = undefined;
  player = await Player.open(request.open, "gtk", matchingLook());
  return player.look();
}

process.on("message", (request: Request) => {
  void answer(request)
    .catch((error: unknown) => ({ error: messageOf(error) }))
    .then((reply) => process.send!(reply));
});
process.on("disconnect", () => process.exit());
