import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { RuibyError, messageOf, quote } from "../errors.js";

/** An encoded picture. Backends may cache what they decode by the identity of this object. */
export interface ImageSource {
  /** The file or icon that it came from, for messages. */
  readonly name: string;
  readonly format: "png" | "jpeg" | "svg";
  /** In an SVG, `currentColor` stands for the text colour of the widget that shows it. */
  readonly bytes: Uint8Array;
}

function formatOf(bytes: Buffer): ImageSource["format"] | undefined {
  if (bytes.toString("latin1", 0, 4) === "\x89PNG") return "png";
  if (bytes[0] === 0xff && bytes[1] === 0xd8) return "jpeg";
  return bytes.subarray(0, 8192).includes("<svg") ? "svg" : undefined;
}

/** Whether a name is that of a picture's file, and not of an icon. */
export const isImageFile = (name: string): boolean => /\.(?:png|jpe?g|svg)$/i.test(name);

/** Reads a PNG, JPEG or SVG file. The format comes from the content, not from the file's name. */
export function readImage(file: string | URL): ImageSource {
  const name = file instanceof URL ? fileURLToPath(file) : file;
  if (typeof name !== "string") throw new RuibyError(`An image needs a file name, not ${quote(file)}.`);
  let bytes: Buffer;
  try {
    bytes = readFileSync(name);
  } catch (error) {
    throw new RuibyError(`Cannot read the image "${name}": ${messageOf(error)}`, { cause: error });
  }
  const format = formatOf(bytes);
  if (!format) throw new RuibyError(`The image "${name}" is not a PNG, JPEG or SVG file.`);
  return { name, format, bytes };
}

/** Stands in for a picture that is missing or broken. */
export const PLACEHOLDER_IMAGE: ImageSource = {
  name: "placeholder",
  format: "svg",
  bytes: Buffer.from(
    '<svg xmlns="http://www.w3.org/2000/svg" width="24" height="24" viewBox="0 0 24 24" fill="none" stroke="#c01c28" ' +
      'stroke-width="2" stroke-linecap="round"><rect x="3" y="3" width="18" height="18" rx="3"/>' +
      '<path d="M9 9l6 6M15 9l-6 6"/></svg>',
  ),
};
