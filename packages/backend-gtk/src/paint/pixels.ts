/** Turns cairo's premultiplied BGRA into plain RGBA. */
export function toRgba(pixels: Buffer): Uint8Array {
  for (let at = 0; at < pixels.length; at += 4) {
    const blue = pixels[at]!;
    const alpha = pixels[at + 3]!;
    pixels[at] = pixels[at + 2]!;
    pixels[at + 2] = blue;
    if (alpha === 255 || alpha === 0) continue;
    for (let channel = at; channel < at + 3; channel++) pixels[channel] = Math.round((pixels[channel]! * 255) / alpha);
  }
  return new Uint8Array(pixels.buffer, pixels.byteOffset, pixels.length);
}
