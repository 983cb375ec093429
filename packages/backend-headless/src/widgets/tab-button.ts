import type { Rect } from "@ruiby/kernel";
import type { Look } from "@ruiby/kernel/style";
import { contains } from "../geometry.js";
import type { Press } from "../input/pointer.js";
import { paintSymbol } from "../paint/shapes.js";
import type { Context } from "../paint/skia.js";
import { pieceOf } from "../view/context.js";
import { View } from "../view/view.js";

const SIDE = 22;
const MARGINS = { top: 4, right: -4, bottom: 4, left: 4 };

/** The button that closes a tab. It leaves the focus where it is. */
export class TabButton extends View {
  readonly node = "button";

  constructor(
    tabs: View,
    private readonly close: () => unknown,
  ) {
    super(pieceOf(tabs, { margins: MARGINS, valign: "center" as const }));
  }

  override get look(): Look {
    const { text, disabledText } = this.palette;
    return { color: this.is("hover") ? text : disabledText, minWidth: SIDE, minHeight: SIDE };
  }

  override onPress({ button }: Press): boolean {
    return button === 1;
  }

  override onRelease(press: Press): void {
    if (contains(this.box, press)) this.close();
  }

  protected override paintContent(g: Context, content: Rect): void {
    paintSymbol(g, "cross", content, this.style.color);
  }
}
