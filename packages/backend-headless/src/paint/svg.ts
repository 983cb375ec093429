import { formatColor, parseColor } from "@ruiby/kernel";
import { bundledFace } from "../text/font-set.js";

/** Skia gives an SVG that has only a view box the size 300×150. GTK gives it that of the box. */
function withSize(svg: string): string {
  return svg.replace(/<svg\b[^>]*/, (tag) => {
    const box = /\sviewBox\s*=\s*["']([^"']*)/
      .exec(tag)?.[1]!
      .trim()
      .split(/[\s,]+/);
    if (box?.length !== 4 || /\swidth\s*=\s*["'][^"'%]*["']/.test(tag)) return tag;
    const bare = tag.replace(/\s(?:width|height)\s*=\s*(?:"[^"]*"|'[^']*')/g, "");
    return `<svg width="${Number(box[2])}" height="${Number(box[3])}"${bare.slice("<svg".length)}`;
  });
}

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
export function prepareSvg(bytes: Buffer, color: string): Buffer {
  const ink = formatColor({ ...parseColor(color), a: 1 });
  return Buffer.from(withBundledFont(withSize(new TextDecoder().decode(bytes))).replaceAll("currentColor", ink));
}
