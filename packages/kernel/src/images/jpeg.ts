import { RuibyError } from "../errors.js";
import type { Size } from "../values/geometry.js";
import { colorSpaceOf } from "./icc.js";
import { orientationIn } from "./orientation.js";
import { checkSize, cutOff, without, type Stored } from "./stored.js";

const [APP1, APP2, START_OF_SCAN] = [0xe1, 0xe2, 0xda];
const END_OF_IMAGE = Buffer.of(0xff, 0xd9);
const PROFILE = "ICC_PROFILE\0";

const startsFrame = (marker: number): boolean => marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker);

export function readJpeg(bytes: Buffer): Stored {
  let size: Size | undefined;
  let exif: Buffer | undefined;
  const profileParts: Buffer[] = [];
  const tags: [from: number, to: number][] = [];
  let at = 2;
  for (let marker = 0; marker !== START_OF_SCAN;) {
    // Decoders pass over stray bytes and padding between segments.
    while (at < bytes.length && (bytes[at] !== 0xff || bytes[at + 1] === 0xff || bytes[at + 1] === 0)) at++;
    if (at + 4 > bytes.length) throw cutOff();
    marker = bytes[at + 1]!;
    const end = at + 2 + bytes.readUInt16BE(at + 2);
    const data = bytes.subarray(at + 4, end);
    if (startsFrame(marker) && data.length > 5) size = checkSize(data.readUInt16BE(3), data.readUInt16BE(1));
    if (marker === APP1 && data.toString("latin1", 0, 4) === "Exif") exif ??= data;
    if (marker === APP2 && data.toString("latin1", 0, PROFILE.length) === PROFILE)
      profileParts[data[PROFILE.length] ?? 0] = data.subarray(PROFILE.length + 2);
    if (marker === APP1 || marker === APP2) tags.push([at, end]);
    at = end;
  }
  if (!size) throw new RuibyError("It has no pixels.");
  if (!bytes.includes(END_OF_IMAGE, at)) throw cutOff();
  return {
    size,
    orientation: orientationIn(exif),
    colors: profileParts.length > 0 ? colorSpaceOf(Buffer.concat(profileParts.filter(Boolean))) : undefined,
    bare: () => without(bytes, tags),
  };
}
