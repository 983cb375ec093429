import type { ChooserRequest, FontRequest } from "@ruiby/kernel";
import type { Mirror } from "../mirror/mirror.js";
import type { WebPeer } from "../mirror/peer.js";
import { fillWithColors } from "./color.js";
import { askInDialog } from "./dialog.js";
import { fillWithFiles, verbOf } from "./file.js";
import { fillWithFonts } from "./font.js";

type Answer = Promise<string | undefined>;

export function choose(mirror: Mirror, request: ChooserRequest, owner: WebPeer | undefined): Answer {
  const { kind, title, initial } = request;
  if (kind === "color")
    return askInDialog(mirror, owner, { title, verb: "Select", size: { width: 380, height: 0 } }, (tools) =>
      fillWithColors(tools, initial),
    );
  const setup = { title, verb: verbOf(request), size: { width: 680, height: 460 } };
  return askInDialog(mirror, owner, setup, (tools) => fillWithFiles(tools, request));
}

export function chooseFont(mirror: Mirror, { title, initial }: FontRequest, owner: WebPeer | undefined): Answer {
  const setup = { title, verb: "Select", size: { width: 440, height: 360 } };
  return askInDialog(mirror, owner, setup, (tools) => fillWithFonts(tools, mirror.fonts, initial));
}
