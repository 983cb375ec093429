import type { ImageSource } from "../values/image.js";
import { describeBitmap } from "./bitmap.js";
import { readJpeg } from "./jpeg.js";
import { readPng } from "./png.js";
import { unlessDamaged, zlib } from "./stored.js";
import { findRoot, xmlText } from "./svg-text.js";
import { gifToPng, icoToPng, toPng } from "./to-png.js";
import { readWebp } from "./webp.js";

type Open = (name: string, bytes: Buffer) => ImageSource | undefined;

const LARGEST_SVG = 2 ** 27;

const png: Open = (name, bytes) => describeBitmap({ name, format: "png", bytes }, readPng(bytes));

const jpeg: Open = (name, bytes) => describeBitmap({ name, format: "jpeg", bytes }, readJpeg(bytes));

const webp: Open = (name, bytes) => {
  const stored = readWebp(bytes);
  const source: ImageSource = {
    name,
    format: "png",
    get bytes() {
      return stored.bare();
    },
  };
  return describeBitmap(source, stored);
};

const svg: Open = (name, bytes) => {
  const isMarkup = xmlText(bytes.subarray(0, 4096)).trimStart().startsWith("<");
  return isMarkup && unlessDamaged(() => findRoot(xmlText(bytes))) ? { name, format: "svg", bytes } : undefined;
};

/** Each format, by how its files begin in hexadecimal. */
const FORMATS: readonly (readonly [start: RegExp, open: Open])[] = [
  [/^89504e47/, png],
  [/^ffd8/, jpeg],
  [/^47494638/, (name, bytes) => png(name, gifToPng(bytes))],
  [/^52494646.{8}57454250/, webp],
  [/^424d.{24}..000000/, (name, bytes) => png(name, toPng(bytes))],
  [/^00000100(?!0000)/, (name, bytes) => png(name, icoToPng(bytes))],
  [/^1f8b/, (name, bytes) => svg(name, zlib().gunzipSync(bytes, { maxOutputLength: LARGEST_SVG }))],
];

/** The picture in a file's bytes, or nothing if they are of no known format. It throws if they are damaged. */
export function openImage(name: string, bytes: Buffer): ImageSource | undefined {
  const start = bytes.toString("hex", 0, 18);
  return (FORMATS.find(([pattern]) => pattern.test(start))?.[1] ?? svg)(name, bytes);
}
