import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { RuibyError, messageOf, quote } from "../errors.js";
import { openImage } from "../images/formats.js";

/** An encoded picture. Backends may cache what they decode by the identity of this object. */
export interface ImageSource {
  /** The file or icon that it came from, for messages. */
  readonly name: string;
  /** A file of another format arrives as one of these. */
  readonly format: "png" | "jpeg" | "svg";
  /** In an SVG, `currentColor` stands for the text colour of the widget that shows it. */
  readonly bytes: Uint8Array;
}

/** Where a picture is: a path, a `file:` or `data:` URL, or the bytes of a file. */
export type ImageFile = string | URL | Uint8Array;

const URL_START = /^(?:data:[^,]*,|(?:file|https?):\/\/)/i;

function bytesInUrl(url: string): Buffer {
  const comma = url.indexOf(",");
  const escaped = Buffer.from(url.slice(comma + 1)).toString("latin1");
  const text = escaped.replace(/%([\da-f]{2})/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
  return Buffer.from(text, /;base64$/i.test(url.slice(0, comma)) ? "base64" : "latin1");
}

/** The path that `file` names, or else the bytes that it holds. */
function locateImage(file: ImageFile): string | Buffer {
  // A copy, because its owner may go on to change it.
  if (ArrayBuffer.isView(file)) return Buffer.from(file);
  if (typeof file !== "string" && !(file instanceof URL))
    throw new RuibyError(`An image needs a file name, a URL or bytes, not ${quote(file)}.`);
  if (typeof file === "string" && !URL_START.test(file)) return file;
  const url = String(file);
  if (/^data:/i.test(url)) return bytesInUrl(url);
  try {
    return fileURLToPath(url);
  } catch (cause) {
    const remedy = "Only file: and data: URLs are read. Fetch any other, and pass its bytes.";
    throw new RuibyError(`Cannot read the image ${quote(url)}. ${remedy}`, { cause });
  }
}

function bytesInFile(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    throw new RuibyError(`Cannot read the image "${path}": ${messageOf(error)}`, { cause: error });
  }
}

/** Reads a PNG, JPEG, GIF, WebP, BMP, ICO, SVG or SVGZ. The format comes from the content, not from the file's name. */
export function readImage(file: ImageFile): ImageSource {
  const place = locateImage(file);
  const [name, title, bytes] =
    typeof place === "string"
      ? [place, `"${place}"`, bytesInFile(place)]
      : ["image", `of ${place.length} bytes`, place];
  let source: ImageSource | undefined;
  try {
    source = openImage(name, bytes);
  } catch (cause) {
    // Only a read past the end of the bytes is out of range.
    const reason = cause instanceof RangeError ? "It is cut off." : messageOf(cause);
    throw new RuibyError(`The image ${title} is damaged or too large, and cannot be shown. ${reason}`, { cause });
  }
  if (source) return source;
  throw new RuibyError(`The image ${title} is not a PNG, JPEG or SVG file, nor a GIF, WebP, BMP or ICO.`);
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
