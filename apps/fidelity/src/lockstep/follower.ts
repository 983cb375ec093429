// The process that plays on the backend that its argument names.
// A crash there is a result, so it cannot be the one that runs the test.
import { messageOf } from "@ruiby/kernel";
import { rivalNamed } from "../rivals.js";
import { Player, type Scene } from "./player.js";
import type { Node, Step } from "./script.js";

/** What the follower is asked. It answers each with a `Scene`, with the look, or with `{ error }`. */
export type Request = { readonly open: readonly Node[] } | { readonly step: Step } | "look" | "close";

const rival = rivalNamed(process.argv[2]!);
let player: Player | undefined;

async function answer(request: Request): Promise<Scene | object> {
  if (request === "look") return { look: rival.look() };
  if (request === "close") {
    await player?.close();
    return {};
  }
  if ("step" in request) return player!.take(request.step);
  player = undefined;
  player = await Player.open(request.open, rival.name, rival.look());
  return player.look();
}

process.on("message", (request: Request) => {
  void answer(request)
    .catch((error: unknown) => ({ error: messageOf(error) }))
    .then((reply) => process.send!(reply));
});
process.on("disconnect", () => process.exit());
