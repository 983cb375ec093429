import { FONT_STRETCHES, type Font } from "@ruiby/kernel";
import { Pango } from "../native/gi.js";
import type { PangoModule } from "../native/types.js";

type Description = PangoModule.FontDescription;

/** The font of Pango's name `base`, with what `font` says in place of its own. */
export function describeFont(base: string, { family, size, weight, italic, stretch }: Font): Description {
  const description = Pango.FontDescription.fromString(base);
  if (family) description.setFamily(family);
  if (size) description.setSize(Math.round(size * Pango.SCALE));
  if (weight) description.setWeight(weight);
  if (italic) description.setStyle(Pango.Style.ITALIC);
  if (stretch) description.setStretch(FONT_STRETCHES.indexOf(stretch));
  return description;
}

/** All of a description that a `Font` can hold. */
export function fontOf(description: Description): Font & { family: string } {
  const points = (description.getSize() / Pango.SCALE) * (description.getSizeIsAbsolute() ? 0.75 : 1);
  const axis = /wght=(\d+)/.exec(description.getVariations() ?? "");
  const stretch = FONT_STRETCHES[description.getStretch()];
  return {
    family: description.getFamily() ?? "Sans",
    size: points || undefined,
    weight: axis ? Number(axis[1]) : description.getWeight(),
    italic: description.getStyle() !== Pango.Style.NORMAL,
    stretch: stretch === "normal" ? undefined : stretch,
  };
}
