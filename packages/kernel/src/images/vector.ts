import { MAX_SIDE, type Size } from "../values/geometry.js";
import type { ImageSource } from "../values/image.js";
import type { ImageDecoder } from "./bitmap.js";
import { findRoot, xmlText } from "./svg-text.js";
import { inPixels, lengthOf } from "./svg-units.js";

/** For backends: an SVG whose size and lengths are all in pixels. */
export interface Vector {
  readonly size: Size;
  readonly text: string;
}

/** What a browser gives a picture that has no size. */
const USUAL_SIZE: Size = { width: 300, height: 150 };
const TRIAL_SIDES = [512, 2048];
const ATTRIBUTE = /\s([\w:.-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
const NAMESPACES = [
  ["xmlns", "http://www.w3.org/2000/svg"],
  ["xmlns:xlink", "http://www.w3.org/1999/xlink"],
] as const;
const SIZING = ["width", "height", "viewBox"];

function attributesOf(tag: string): Map<string, string> {
  const attributes = new Map(Array.from(tag.matchAll(ATTRIBUTE), (found) => [found[1]!, found[2] ?? found[3]!]));
  for (const [, name, value] of (attributes.get("style") ?? "").matchAll(/(?<![\w-])([\w-]+)\s*:([^;]*)/g)) {
    if (!attributes.has(name!)) attributes.set(name!, value!);
  }
  return attributes;
}

function viewBoxIn(text: string = ""): number[] | undefined {
  const box = text
    .trim()
    .split(/[\s,]+/)
    .map(Number);
  return box.length === 4 && box.every(Number.isFinite) && box[2]! > 0 && box[3]! > 0 ? box : undefined;
}

/** How far right and down a drawing reaches. One that fills whatever room it gets has the usual size. */
function inkedSize(pixelsAt: (size: Size) => Uint8Array | undefined): Size {
  for (const side of TRIAL_SIDES) {
    const pixels = pixelsAt({ width: side, height: side }) ?? [];
    let [width, height] = [0, 0];
    for (let index = 0; index < pixels.length / 4; index++) {
      if (pixels[4 * index + 3] === 0) continue;
      width = Math.max(width, (index % side) + 1);
      height = Math.floor(index / side) + 1;
    }
    if (width > 0 && Math.max(width, height) < side) return { width, height };
  }
  return USUAL_SIZE;
}

/** For backends: an SVG at its own size, or nothing if it is none or too large. `decode` draws one that names no size. */
export function vectorOf({ bytes }: ImageSource, decode: ImageDecoder): Vector | undefined {
  const svg = xmlText(bytes);
  const root = findRoot(svg);
  if (!root) return undefined;
  const tag = svg.slice(root.from, root.to);
  const attributes = attributesOf(tag);
  const fontSize = lengthOf(attributes.get("font-size"));
  const box = viewBoxIn(attributes.get("viewBox"));
  const body = inPixels(svg.slice(root.to), fontSize);
  const bareTag = inPixels(tag, fontSize)
    .replace(ATTRIBUTE, (attribute, name: string) => (SIZING.includes(name) ? "" : attribute))
    .replace(/(?<=\sstyle\s*=\s*["'](?:[^"']*;)?\s*)(?:width|height)\s*:[^;"']*;?/g, "");
  // An SVG that was copied out of a web page lacks these, which only one renderer forgives.
  const namespaces = NAMESPACES.flatMap(([name, url]) => (attributes.has(name) ? [] : ` ${name}="${url}"`)).join("");
  const textAt = ({ width, height }: Size, view: readonly number[] = [0, 0, width, height]): string => {
    const sizing = `${namespaces} width="${width}" height="${height}" viewBox="${view.join(" ")}"`;
    return svg.slice(0, root.from) + bareTag.replace(/^<[\w:]+/, `$&${sizing}`) + body;
  };

  let [width, height] = ["width", "height"].map((name) => lengthOf(attributes.get(name), fontSize));
  if (box) {
    width ??= height === undefined ? box[2]! : (height * box[2]!) / box[3]!;
    height ??= (width * box[3]!) / box[2]!;
  } else if (width === undefined || height === undefined) {
    const inked = inkedSize((room) => decode("svg", Buffer.from(textAt(room)), room));
    [width, height] = [width ?? inked.width, height ?? inked.height];
  }
  if (Math.min(width, height) <= 0 || Math.max(width, height) > MAX_SIDE) return undefined;
  const size = { width: Math.max(1, Math.round(width)), height: Math.max(1, Math.round(height)) };
  return { size, text: textAt(size, box) };
}
