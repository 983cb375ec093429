import { formatColor, parseColor } from "@ruiby/kernel";
import { bundledFace } from "../text/font-set.js";

/** Left alone, Skia would set an SVG's text in the fonts of the system. */
function withBundledFont(svg: string): string {
  if (!svg.includes("<text")) return svg;
  const { alias, file } = bundledFace("Sans", false, false);
  const codeOf = (text: string): number => (text[0] === "&" ? Number(`0${text.slice(2, -1)}`) : text.codePointAt(0)!);
  return svg
    .replace(/\sfont-family\s*=\s*(?:"[^"]*"|'[^']*')/g, "")
    .replace(/font-family\s*:(?:[^;"'}]|(?<=[:,]\s?)'[^';]*')*/g, `font-family:${alias}`)
    .replace(/<svg\b/, `<svg font-family="${alias}"`)
    .replace(/&#x?[\da-f]+;|\P{ASCII}/giu, (text) => (codeOf(text) < 0x80 || file.covers(codeOf(text)) ? text : "□"));
}

/** An SVG as Skia needs it, with `color` for its `currentColor`. */
export function prepareSvg(svg: string, color: string): Buffer {
  const ink = formatColor({ ...parseColor(color), a: 1 });
  return Buffer.from(withBundledFont(svg).replaceAll("currentColor", ink));
}
