import type { Axis, LabelProps, Rect, AllSetters, Size, TextRun } from "@ruiby/kernel";
import { labelWraps, shownLabelText } from "@ruiby/kernel/editing";
import { firstThat, type Extent } from "@ruiby/kernel/layout";
import type { Look, TextFont } from "@ruiby/kernel/style";
import { exactly } from "../geometry.js";
import type { Context } from "../paint/skia.js";
import { stamp } from "../paint/stamp.js";
import { ellipsized, type Cut } from "../text/ellipsis.js";
import type { Paragraph } from "../text/lines.js";
import { captionMotif, paintTextIn } from "../text/paint-text.js";
import { layoutOf, sizeOf, type TextLayout } from "../text/text-layout.js";
import type { Span } from "../text/typesetter.js";
import { pieceOf } from "../view/context.js";
import type { Contents } from "../view/node.js";
import { View } from "../view/view.js";

export const ALIGNS = { left: 0, center: 0.5, right: 1 };

function toSpan({ text, bold, italic, monospace, scale = 1, color, underline, strike }: TextRun, base: TextFont): Span {
  const font = {
    family: monospace ? "Monospace" : base.family,
    size: base.size * scale,
    weight: bold ? 700 : base.weight,
    italic: italic || base.italic,
  };
  return { text, font, color, underline, strike };
}

export class Label extends View<LabelProps> {
  readonly node = "label";
  readonly set: AllSetters<LabelProps> = this.storing("text", "runs", "align", "wrap", "ellipsize", "selectable");

  override get look(): Look {
    return this.enabled ? {} : { color: this.palette.disabledText };
  }

  protected override tradesWidthForHeight(): boolean {
    return labelWraps(this.props);
  }

  protected override measureContent(axis: Axis, across: number): Extent {
    const paragraphs = this.#paragraphs();
    const within = (room: number): Size => sizeOf(paragraphs, room);
    if (axis === "vertical") {
      const { height } = within(across < 0 ? Infinity : across);
      return { minimum: height, natural: height, baseline: Math.ceil(paragraphs[0]!.ascent) };
    }
    const natural = within(Infinity).width;
    if (this.#cut) return { minimum: Math.min(natural, sizeOf(this.#cutTo(0), Infinity).width), natural };
    if (!this.props.wrap) return exactly(natural);
    const least = within(0).width;
    if (across < 0) return { minimum: least, natural };
    // For a given height, the width is the least at which the text still fits that height.
    return exactly(firstThat((room) => within(room).height <= across, least, natural));
  }

  protected override paintContent(g: Context, content: Rect, exposed: Rect): void {
    const paragraphs = this.#cutTo(content.width);
    const layout = this.#layoutOf(paragraphs);
    const { name } = paragraphs[0]!;
    const { color } = this.style;
    const align = ALIGNS[this.props.align];
    if (name && layout.lines.length === 1 && !this.toolkit.isMirrored)
      stamp(g, captionMotif(name, layout, content, color, align), this.toolkit.scale);
    else paintTextIn(g, layout, content, color, align, exposed);
  }

  override read(): Contents {
    return { text: this.props.text };
  }

  /** Its text as it shows now. */
  protected get layout(): TextLayout {
    return this.#layoutOf(this.#cutTo(this.content.width));
  }

  get #cut(): Cut | undefined {
    const { ellipsize } = this.props;
    return ellipsize === "none" ? undefined : ellipsize;
  }

  #layoutOf(paragraphs: readonly Paragraph[]): TextLayout {
    return layoutOf(paragraphs, labelWraps(this.props) ? this.content.width : Infinity);
  }

  #cutTo(room: number): Paragraph[] {
    const [paragraphs, cut] = [this.#paragraphs(), this.#cut];
    return cut ? paragraphs.map((each) => ellipsized(each, room, cut, this.toolkit.typesetter)) : paragraphs;
  }

  #paragraphs(): Paragraph[] {
    const { typesetter } = this.toolkit;
    const { font } = this.style;
    const { text, runs } = this.props;
    const shown = shownLabelText(this.props);
    if (!runs || shown !== text) return typesetter.paragraphs(shown, font);
    return typesetter.richParagraphs(
      runs.map((run) => toSpan(run, font)),
      font,
    );
  }
}

/** The label that is a piece of a button, a tab or the like. */
export function captionOf(parent: View, align: LabelProps["align"], text: string = ""): Label {
  return new Label(pieceOf(parent, { text, runs: null, align, wrap: false }));
}
