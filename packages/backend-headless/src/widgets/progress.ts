import type { Axis, ProgressProps, Rect, AllSetters } from "@ruiby/kernel";
import type { Extent } from "@ruiby/kernel/layout";
import { exactly } from "../geometry.js";
import { clipped, fillRect } from "../paint/shapes.js";
import type { Context } from "../paint/skia.js";
import type { Contents } from "../view/node.js";
import { View } from "../view/view.js";

export function paintLevel(g: Context, track: Rect, fraction: number, colors: { empty: string; filled: string }): void {
  const paint = (): void => {
    fillRect(g, track, colors.empty);
    fillRect(g, { ...track, width: Math.floor(track.width * fraction) }, colors.filled);
  };
  clipped(g, track, paint, 5);
}

export class Progress extends View<ProgressProps> {
  readonly #isLevel = this.props.look === "level";
  readonly node: string = this.#isLevel ? "levelbar" : "progressbar";
  readonly set: AllSetters<ProgressProps> = this.storing("look", "fraction");

  protected override measureContent(axis: Axis): Extent {
    const [width, height] = this.#isLevel ? [2, 11] : [152, 4];
    return exactly(axis === "horizontal" ? width : height);
  }

  protected override paintContent(g: Context, content: Rect): void {
    const { palette } = this;
    // A level bar fills its room. A progress bar keeps its thickness, at the bottom.
    const track = this.#isLevel ? content : { ...content, y: content.y + content.height - 4, height: 4 };
    paintLevel(g, track, this.props.fraction, {
      empty: this.#isLevel ? palette.emptyLevel : palette.trough,
      filled: this.enabled ? palette.accent : palette.disabledText,
    });
  }

  override read(): Contents {
    return { value: this.props.fraction };
  }
}
