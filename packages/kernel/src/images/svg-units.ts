/** In pixels, as in a browser. */
const FONT_SIZE = 16;
const INCH = 96;
const ABSOLUTE_UNITS: Readonly<Record<string, number>> = {
  in: INCH,
  cm: INCH / 2.54,
  mm: INCH / 25.4,
  q: INCH / 101.6,
  pt: INCH / 72,
  pc: INCH / 6,
};

const LENGTH = /(?<![\w.#-])([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)([a-z]*)(?![\w.%])/gi;
const NAMES = "(?:[cdfr]?[xy][12]?|r|width|height|font(?:-size)?|stroke-(?:width|dasharray|dashoffset))";
const PROPERTY = new RegExp(`(?<=[\\s;"'{])${NAMES}\\s*(?:=\\s*(?:"[^"]*"|'[^']*')|:[^;"'}<>]*)`, "g");
const MARKUP = /<style\b[^]*?<\/style>|<[a-z](?:"[^"]*"|'[^']*'|[^"'>])*>/gi;
const SHAPE = /^<(?:rect|circle|ellipse|line|image|use|svg)\b/;

function pixelsIn(unit: string, fontSize: number): number | undefined {
  const relative: Record<string, number> = { "": 1, px: 1, em: fontSize, ex: fontSize / 2, rem: FONT_SIZE };
  return ABSOLUTE_UNITS[unit.toLowerCase()] ?? relative[unit.toLowerCase()];
}

/** A length in pixels. A percentage, and whatever is no length, gives nothing. */
export function lengthOf(text: string | undefined, fontSize: number = FONT_SIZE): number | undefined {
  const [found] = (text ?? "").matchAll(LENGTH);
  const pixels = found && found[0] === text!.trim() ? Number(found[1]) * (pixelsIn(found[2]!, fontSize) ?? NaN) : NaN;
  return Number.isFinite(pixels) ? pixels : undefined;
}

/** Rewrites lengths as pixels, because renderers differ on the size of an inch and of an em. */
export function inPixels(svg: string, fontSize: number = FONT_SIZE): string {
  return svg.replace(MARKUP, (markup) =>
    markup.replace(PROPERTY, (property) =>
      property.replace(LENGTH, (length, amount: string, unit: string) => {
        // In text an em is that of the text's own font, which only the renderer knows.
        const isKnown = unit.toLowerCase() in ABSOLUTE_UNITS || (/^r?e[mx]$/.test(unit) && SHAPE.test(markup));
        return isKnown ? `${Number((Number(amount) * pixelsIn(unit, fontSize)!).toFixed(4))}px` : length;
      }),
    ),
  );
}
