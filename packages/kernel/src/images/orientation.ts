import type { Size } from "../values/geometry.js";
import { unlessDamaged } from "./stored.js";

const ORIENTATION_TAG = 0x112;
const ENTRY_BYTES = 12;

/** The orientation in a block of EXIF, or 1 for upright. */
export function orientationIn(exif: Buffer | undefined): number {
  if (!exif) return 1;
  const tiff = exif.toString("latin1", 0, 4) === "Exif" ? exif.subarray(6) : exif;
  const view = new DataView(tiff.buffer, tiff.byteOffset, tiff.length);
  const isLittle = tiff.toString("latin1", 0, 2) === "II";
  const found = unlessDamaged(() => {
    const directory = view.getUint32(4, isLittle);
    for (let index = 0; index < view.getUint16(directory, isLittle); index++) {
      const entry = directory + 2 + index * ENTRY_BYTES;
      if (view.getUint16(entry, isLittle) === ORIENTATION_TAG) return view.getUint16(entry + 8, isLittle);
    }
    return 1;
  });
  return found && found <= 8 ? found : 1;
}

/** The size after a turn, which is also the size before it. */
export function turnedSize(size: Size, orientation: number): Size {
  return orientation > 4 ? { width: size.height, height: size.width } : size;
}

/** The RGBA pixels of a picture that is stored at `size`, turned upright. */
export function turnUpright(pixels: Uint8Array, size: Size, orientation: number): Uint8Array {
  if (orientation === 1) return pixels;
  const { width, height } = turnedSize(size, orientation);
  const isRightFirst = [2, 3, 6, 7].includes(orientation);
  const isBottomFirst = [3, 4, 7, 8].includes(orientation);
  const [sideways, downward] = [isRightFirst ? -1 : 1, isBottomFirst ? -width : width];
  const [alongRow, toNextRow] = orientation > 4 ? [downward, sideways] : [sideways, downward];
  const corner = (isRightFirst ? width - 1 : 0) + (isBottomFirst ? (height - 1) * width : 0);
  const stored = new DataView(pixels.buffer, pixels.byteOffset, pixels.length);
  const upright = new DataView(new ArrayBuffer(pixels.length));
  for (let row = 0, from = 0; row < size.height; row++) {
    for (let column = 0; column < size.width; column++, from += 4)
      upright.setUint32(4 * (corner + row * toNextRow + column * alongRow), stored.getUint32(from));
  }
  return new Uint8Array(upright.buffer);
}
