import type { Axis, KeyChord } from "@ruiby/kernel";
import { activates } from "@ruiby/kernel/input";
import { exactly, type Extent } from "@ruiby/kernel/layout";
import type { ActionsOf } from "../../protocol/actions.js";
import type { Press } from "../input/pointer.js";
import type { Context } from "../view/node.js";
import { View, type Contents, type Use } from "../view/view.js";

interface Props {
  url: string;
  loop: boolean;
  muted: boolean;
  playing: boolean;
  seek: number;
}

const LEAST = { horizontal: 118, vertical: 64 };
const LONGEST_REASON = 500;

export class Video extends View<Props, ActionsOf<"video">> {
  declare readonly element: HTMLVideoElement;

  constructor(context: Context) {
    super(context, "video", "video");
    const video = this.element;
    Object.assign(video, { controls: true, playsInline: true });
    video.onplay = video.onpause = () => video.ended || video.error || this.#report(!video.paused);
    video.ontimeupdate = video.ondurationchange = () => {
      const duration = Number.isFinite(video.duration) ? video.duration : 0;
      this.act("time", { position: video.currentTime, duration });
    };
    video.onended = () => this.#stop(() => this.act("end", null));
    video.onerror = () =>
      this.#stop(() => this.act("failed", (video.error?.message || "it cannot be decoded.").slice(0, LONGEST_REASON)));
  }

  override destroy(): void {
    super.destroy();
    this.#load("");
  }

  override get focusable(): boolean {
    return true;
  }

  protected override show({ url, seek, playing, muted }: Partial<Props>): void {
    const { element: video, props } = this;
    video.loop = props.loop;
    if (muted !== undefined) video.muted = muted;
    if (url !== undefined) this.#load(url);
    if (seek !== undefined && props.url) video.currentTime = seek;
    if (playing === undefined && url === undefined) return;
    if (!props.playing || !props.url) return video.pause();
    // A browser plays no sound until the user has clicked on the page.
    video.play().catch(({ name }: Error) => name === "NotAllowedError" && this.#report(false));
  }

  protected override measureContent(axis: Axis): Extent {
    return exactly(LEAST[axis]);
  }

  override onPress({ button }: Press): Use {
    if (button === 1) this.window.focus.set(this, "pointer");
    return "browser";
  }

  override onKey(chord: KeyChord): Use {
    return (activates(chord) || chord.key.startsWith("Arrow")) && "browser";
  }

  override read(): Contents {
    return { value: this.props.playing };
  }

  #load(url: string): void {
    if (url) this.element.src = url;
    else this.element.removeAttribute("src");
    this.element.load();
  }

  #report(playing: boolean): void {
    if (playing !== this.props.playing && this.props.url)
      this.act("playing", (this.props.playing = playing), "playing");
  }

  #stop(report: () => unknown): void {
    this.props.playing = false;
    report();
  }
}
