import { basename } from "node:path";
import type { Axis, Rect, AllSetters, VideoEvents, VideoProps } from "@ruiby/kernel";
import type { Extent } from "@ruiby/kernel/layout";
import type { Look } from "@ruiby/kernel/style";
import { centered, exactly, insets, shrink } from "../geometry.js";
import { fillRect, paintSymbol } from "../paint/shapes.js";
import type { Context } from "../paint/skia.js";
import { paintTextIn } from "../text/paint-text.js";
import type { Contents } from "../view/node.js";
import { Clickable } from "./clickable.js";

const BADGE = 64;
const CONTROLS = { width: 118, height: 34 };

/** Nothing is decoded: it shows a fixed poster, with the file's name and whether it plays. */
export class Video extends Clickable<VideoProps, VideoEvents> {
  readonly node = "video";
  readonly set: AllSetters<VideoProps> = {
    ...this.storing("file", "loop", "muted", "playing"),
    seek: (seek) => {
      if (seek && this.props.file) this.emit("time", { position: seek.seconds, duration: 0 });
    },
  };

  protected activate(): void {
    if (!this.props.file) return;
    this.set.playing(!this.props.playing);
    this.emit("playing", this.props.playing);
  }

  override get look(): Look {
    return { background: "#000000", color: "#eeeeec" };
  }

  protected override measureContent(axis: Axis): Extent {
    return exactly(axis === "horizontal" ? CONTROLS.width : BADGE);
  }

  protected override paintContent(g: Context, content: Rect): void {
    const { color, font } = this.style;
    const badge = centered(content, BADGE);
    fillRect(g, badge, "#262626", BADGE);
    paintSymbol(g, this.props.playing ? "pause" : "play", badge, color, 2.2);
    if (content.height < BADGE + 2 * CONTROLS.height) return;
    const room = shrink(content, { ...insets(0, 8), top: content.height - CONTROLS.height });
    paintTextIn(g, this.toolkit.typesetter.ellipsize(basename(this.props.file), font, room.width), room, color, 0.5);
  }

  override read(): Contents {
    return { value: this.props.playing };
  }
}
