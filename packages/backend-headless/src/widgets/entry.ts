import type { Axis, EntryEvents, EntryProps, KeyChord, Rect, AllSetters } from "@ruiby/kernel";
import { isPlain } from "@ruiby/kernel/input";
import { shortenText, type Extent } from "@ruiby/kernel/layout";
import { Field } from "../editing/field.js";
import { either, exactly } from "../geometry.js";
import type { Context } from "../paint/skia.js";
import { paintTextIn } from "../text/paint-text.js";
import type { Contents } from "../view/node.js";

const NATURAL_WIDTH = 150;

export class Entry extends Field<EntryProps, EntryEvents> {
  readonly node = "entry";
  readonly set: AllSetters<EntryProps> = {
    ...this.storing("placeholder", "password", "editable", "size"),
    value: (text) => this.show(text),
    document: () => this.show(),
  };

  protected get editable(): boolean {
    return this.props.editable;
  }

  protected override get secret(): boolean {
    return this.props.password;
  }

  protected edited(): void {
    this.emit("change", this.buffer.text);
  }

  protected override measureContent(axis: Axis): Extent {
    const { typesetter } = this.toolkit;
    const { font } = this.style;
    const { size, placeholder } = this.props;
    if (axis === "vertical") {
      const { height, ascent } = typesetter.paragraphs("", font)[0]!;
      return { minimum: Math.ceil(height), natural: Math.ceil(height), baseline: Math.floor(ascent) };
    }
    const own = size > 0 ? exactly(size * typesetter.characterWidth(font)) : { minimum: 0, natural: NATURAL_WIDTH };
    if (!placeholder) return own;
    const most = this.toolkit.rules.placeholderRoom * typesetter.characterWidth(font);
    const natural = Math.min(most, typesetter.layOut(shortenText(placeholder), font).width);
    return either(own, { minimum: Math.min(natural, typesetter.layOut("…", font).width), natural });
  }

  override onKey(chord: KeyChord): boolean {
    if (chord.key !== "Enter" || !isPlain(chord)) return super.onKey(chord);
    this.emit("activate", undefined);
    return true;
  }

  protected override paintContent(g: Context): void {
    super.paintContent(g);
    if (this.buffer.text || !this.props.placeholder) return;
    const { font, color } = this.style;
    const area: Rect = this.textArea;
    g.save();
    g.globalAlpha *= 0.55;
    const layout = this.toolkit.typesetter.ellipsize(this.props.placeholder, font, area.width);
    paintTextIn(g, layout, area, color, this.toolkit.isMirrored ? 1 : 0);
    g.restore();
  }

  override read(): Contents {
    const { text, caretInCodePoints } = this.buffer;
    return { text, value: text, caret: caretInCodePoints };
  }
}
