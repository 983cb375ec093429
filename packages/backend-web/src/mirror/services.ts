// What the app asks of the user's side: the clipboard, pictures, notifications and links.
import { readFile, rm } from "node:fs/promises";
import { RuibyError, quote, toText, type Backend, type Desktop } from "@ruiby/kernel";
import { pictureOf } from "../paint/picture.js";
import type { Request } from "../protocol/messages.js";
import type { Mirror } from "./mirror.js";
import type { WebPeer } from "./peer.js";

/** A `javascript:` URL would run in our page, and a `file:` URL names a file of another machine. */
const OPENABLE = /^(?:https?|mailto|tel):/i;

function desktopOf(mirror: Mirror): Desktop {
  async function ask(request: Request): Promise<void> {
    if (!mirror.line?.socket) throw new RuibyError("no page is open.");
    await mirror.requests.ask(request);
  }
  return {
    notify: (notice) => ask({ type: "notify", ...notice }),
    async openUri(url) {
      if (!OPENABLE.test(url))
        throw new RuibyError(`a page opens only http, https, mailto and tel URLs, not ${quote(url)}.`);
      await ask({ type: "open", url });
    },
  };
}

type Services = Required<Pick<Backend<WebPeer>, "clipboard" | "desktop" | "bounds" | "capture">>;

export function servicesOf(mirror: Mirror): Services {
  const { requests, uploads, options } = mirror;
  /** What the app copied last. It serves where the browser will not tell. */
  let copied = "";
  return {
    desktop: desktopOf(mirror),
    clipboard: {
      write: (text) => void requests.ask({ type: "copy", text: (copied = text) }),
      async read() {
        const text = mirror.line?.socket && (await requests.ask({ type: "paste" }));
        return typeof text === "string" ? toText(text) : copied;
      },
    },
    async bounds({ id }) {
      const bounds = await requests.ask({ type: "bounds", id });
      return bounds && typeof bounds === "object" ? bounds : { x: 0, y: 0, width: 0, height: 0 };
    },
    async capture({ id }, area) {
      const upload = await requests.ask({ type: "capture", id, area, scale: options.scale ?? 1 });
      const [file] = typeof upload === "string" ? uploads.take(upload) : [];
      if (!file) throw new RuibyError("The page could not picture this window. It may be closed, hidden or too large.");
      const png = await readFile(file);
      await rm(file);
      return pictureOf(png);
    },
  };
}
