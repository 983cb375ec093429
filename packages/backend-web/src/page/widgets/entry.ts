import type { Axis, EntryProps, KeyChord } from "@ruiby/kernel";
import { isPlain } from "@ruiby/kernel/input";
import { either, exactly, shortenText, type Extent } from "@ruiby/kernel/layout";
import { Field } from "../editing/field.js";
import type { TextProps } from "../editing/editable.js";
import type { Context } from "../view/node.js";
import type { Use } from "../view/view.js";

type Props = Pick<EntryProps, "placeholder" | "password" | "editable" | "size"> & TextProps;

const NATURAL_WIDTH = 150;

export class Entry extends Field<Props, object> {
  constructor(context: Context) {
    super(context, "entry", "input");
    this.listen();
  }

  get control(): HTMLInputElement {
    return this.element as HTMLInputElement;
  }

  protected override show(changes: Partial<Props>): void {
    const { control } = this;
    const { placeholder, password, editable } = changes;
    if (placeholder !== undefined && placeholder !== control.placeholder) control.placeholder = placeholder;
    if (editable !== undefined) control.readOnly = !editable;
    if (password !== undefined && password !== (control.type === "password")) {
      control.type = password ? "password" : "text";
      this.showPlace();
    }
    super.show(changes);
  }

  protected override measureContent(axis: Axis): Extent {
    const [{ face }, { size, placeholder }] = [this, this.props];
    if (axis === "vertical") return { ...exactly(face.lineHeight), baseline: Math.floor(face.ascent) };
    const own = size > 0 ? exactly(size * face.characterWidth) : { minimum: 0, natural: NATURAL_WIDTH };
    if (!placeholder) return own;
    const natural = face.widthOf(shortenText(placeholder));
    return either(own, { minimum: Math.min(natural, face.widthOf("…")), natural });
  }

  override onKey(chord: KeyChord, isLate: boolean): Use {
    if (chord.key !== "Enter" || !isPlain(chord)) return super.onKey(chord, isLate);
    this.desk.decisive = this.act("activate", null);
    return true;
  }
}
