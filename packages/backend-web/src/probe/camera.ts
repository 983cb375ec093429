import { RuibyError, type Picture, type Rect } from "@ruiby/kernel";
import type { WebPeer } from "../mirror/peer.js";
import { pictureOf } from "../paint/picture.js";
import type { Tab } from "./tab.js";

/** Takes the browser's own pictures of windows. Windows are moved for each, so it takes one at a time. */
export class Camera {
  /** Resolves once all that has been asked for so far is over. An app may ask at any moment. */
  busy: Promise<void> | undefined;

  constructor(
    private readonly tab: Tab,
    private readonly scale: number,
    private readonly comeToRest: () => Promise<void>,
  ) {}

  capture(window: WebPeer, area: Rect | undefined): Promise<Picture> {
    const picture = Promise.resolve(this.busy).then(() => this.#shoot(window, area));
    const end = (): void => {
      if (this.busy === busy) this.busy = undefined;
    };
    const busy = (this.busy = picture.then(end, end));
    return picture;
  }

  async #shoot(window: WebPeer, area: Rect | undefined): Promise<Picture> {
    await this.comeToRest();
    const body = window.destroyed ? undefined : await this.tab.call("pose", window.id);
    if (!body) throw new RuibyError("Cannot capture a window that is closed or hidden.");
    const { x, y, width, height } = area ?? { ...body, x: 0, y: 0 };
    const clip = {
      x: body.x + x,
      y: body.y + y,
      width: Math.max(1, width),
      height: Math.max(1, height),
      scale: this.scale,
    };
    const { clientWidth, clientHeight } = (
      (await this.tab.send("Page.getLayoutMetrics", {})) as {
        cssLayoutViewport: { clientWidth: number; clientHeight: number };
      }
    ).cssLayoutViewport;
    const captureBeyondViewport = clip.x + width > clientWidth || clip.y + height > clientHeight;
    const shot = await this.tab.send("Page.captureScreenshot", { clip, captureBeyondViewport, optimizeForSpeed: true });
    await this.tab.call("pose", undefined);
    return pictureOf(Buffer.from((shot as { data: string }).data, "base64"));
  }
}
