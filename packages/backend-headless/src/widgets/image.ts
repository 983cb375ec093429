import type { Axis, ImageEvents, ImageProps, Rect, AllSetters } from "@ruiby/kernel";
import type { Extent } from "@ruiby/kernel/layout";
import type { Look } from "@ruiby/kernel/style";
import { exactly } from "../geometry.js";
import { paintImage, sizeOf } from "../paint/images.js";
import type { Context } from "../paint/skia.js";
import type { Contents } from "../view/node.js";
import { View } from "../view/view.js";

export class ImageView extends View<ImageProps, ImageEvents> {
  readonly node = "image";
  readonly set: AllSetters<ImageProps> = {
    ...this.storing("size"),
    source: (source) => {
      this.store("source", source);
      if (source && !sizeOf(source, this.style.color)) this.emit("broken", source);
    },
  };

  override get look(): Look {
    return this.enabled ? {} : { opacity: 0.5 };
  }

  protected override get staysUpright(): boolean {
    return true;
  }

  protected override measureContent(axis: Axis): Extent {
    const { size, source } = this.props;
    const shown = size ?? (source && sizeOf(source, this.style.color));
    return exactly((axis === "horizontal" ? shown?.width : shown?.height) ?? 0);
  }

  protected override paintContent(g: Context, content: Rect): void {
    const { size, source } = this.props;
    if (source) paintImage(g, source, this.style.color, content, size, this.toolkit.warn);
  }

  override read(): Contents {
    return { value: this.props.source?.name };
  }
}
