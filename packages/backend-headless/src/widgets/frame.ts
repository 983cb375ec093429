import type { Axis, FrameProps, Rect, AllSetters } from "@ruiby/kernel";
import type { Extent } from "@ruiby/kernel/layout";
import type { Look } from "@ruiby/kernel/style";
import { NO_INSETS, either, grown, insets, shrink } from "../geometry.js";
import type { Contents } from "../view/node.js";
import { View } from "../view/view.js";
import { captionOf } from "./label.js";

export class Frame extends View<FrameProps> {
  readonly node = "frame";
  readonly #caption = captionOf(this, "left");
  readonly set: AllSetters<FrameProps> = {
    title: (title) => {
      this.#caption.props.margins = insets(4);
      this.#caption.set.text(title);
    },
  };

  protected override get pieces(): readonly View[] {
    return [this.#caption];
  }

  override get contents(): readonly View[] {
    return this.#titleHeight > 0 ? [this.#caption, ...super.contents] : super.contents;
  }

  override get look(): Look {
    return { border: insets(1), borderColor: this.palette.border, radius: 8 };
  }

  protected override get clips(): boolean {
    return true;
  }

  protected override measureContent(axis: Axis, across: number): Extent {
    const title = this.#titleHeight;
    if (axis === "vertical") return grown(super.measureContent(axis, across), title);
    // GtkFrame offers its child the whole height here, title and all.
    const child = super.measureContent(axis, across);
    return title > 0 ? either(child, this.#caption.measure(axis, -1)) : child;
  }

  protected override arrange(content: Rect): void {
    const top = this.#titleHeight;
    this.#caption.allocate({ ...content, height: top });
    for (const child of this.visibleChildren) child.allocate(shrink(content, { ...NO_INSETS, top }));
  }

  override read(): Contents {
    return this.#caption.read();
  }

  get #titleHeight(): number {
    return this.#caption.props.text ? this.#caption.measure("vertical", -1).natural : 0;
  }
}
