import { crc32, deflateSync } from "node:zlib";
import { Transformer } from "@napi-rs/image";

/** The four quarters of the sample picture, in reading order. It is 64×32. */
export const QUARTERS = [
  [200, 100, 50],
  [32, 96, 192],
  [32, 160, 64],
  [240, 240, 240],
];

export function sample(width = 64, height = 32) {
  const pixels = Buffer.alloc(width * height * 4);
  for (let half = 0; half < 2 * height; half++) {
    const color = QUARTERS[(half < height ? 0 : 2) + (half % 2)];
    pixels.fill(Buffer.from([...color, 255]), half * width * 2, (half + 1) * width * 2);
  }
  return Transformer.fromRgbaPixels(pixels, width, height);
}

const join = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part, "latin1")));
export const words = (...numbers) =>
  join(...numbers.map((number) => Buffer.from(Int32Array.of(number).buffer).reverse()));
const little = (number) => words(number).reverse();

export const pngChunk = (name, data) => join(words(data.length), name, data, words(crc32(join(name, data))));

export function png(chunks = {}, plain = sample().pngSync()) {
  const added = Object.entries(chunks).map(([name, data]) => pngChunk(name, data));
  return join(plain.subarray(0, 33), ...added, plain.subarray(33));
}

function jpeg(segments, plain = sample().jpegSync(100)) {
  const added = segments.map(([marker, data]) => join([0xff, marker], words(data.length + 2).subarray(2), data));
  return join(plain.subarray(0, 2), ...added, plain.subarray(2));
}

function webp(flags, before, after) {
  const chunk = ([name, data]) => join(name, little(data.length), data, Buffer.alloc(data.length % 2));
  const head = chunk(["VP8X", join([flags, 0, 0, 0, 63, 0, 0, 31, 0, 0])]);
  const body = join("WEBP", head, ...before.map(chunk), sample().webpLosslessSync().subarray(12), ...after.map(chunk));
  return join("RIFF", little(body.length), body);
}

const bigExif = (turn) => join("MM\0*", words(8), [0, 1, 1, 0x12, 0, 3], words(1), [0, turn, 0, 0], words(0));
const littleExif = (turn) => join("II*\0", little(8), [1, 0, 0x12, 1, 3, 0], little(1), little(turn), words(0));

/** The sample with an orientation tag, by format. */
export const TURNED = {
  jpeg: (turn, plain) => jpeg([[0xe1, join("Exif\0\0", littleExif(turn))]], plain),
  png: (turn) => png({ eXIf: bigExif(turn) }),
  webp: (turn) => webp(0x08, [], [["EXIF", bigExif(turn)]]),
};

/** The sample with an ICC profile, by format. */
export const PROFILED = {
  jpeg: (icc) =>
    jpeg([icc.subarray(0, 99), icc.subarray(99)].map((part, at) => [0xe2, join("ICC_PROFILE\0", [at + 1, 2], part)])),
  png: (icc) => png({ iCCP: join("profile\0\0", deflateSync(icc)) }),
  webp: (icc) => webp(0x20, [["ICCP", icc]], []),
};

/** A profile of Display P3, the colours of a phone's photos. */
export function displayP3() {
  const fixed = (...numbers) => words(...numbers.map((number) => Math.round(number * 65_536)));
  const curve = join("para", words(0, 3 << 16), fixed(2.4, 1 / 1.055, 0.055 / 1.055, 1 / 12.92, 0.04045));
  const xyz = (...numbers) => join("XYZ ", words(0), fixed(...numbers));
  const tags = Object.entries({
    rXYZ: xyz(0.5151, 0.2412, -0.0011),
    gXYZ: xyz(0.292, 0.6922, 0.0419),
    bXYZ: xyz(0.1571, 0.0666, 0.7841),
    rTRC: curve,
    gTRC: curve,
    bTRC: curve,
  });
  let end = 132 + 12 * tags.length;
  const table = tags.map(([name, data]) => join(name, words((end += data.length) - data.length, data.length)));
  const header = join(words(end, 0, 4 << 24), "mntrRGB XYZ ", Buffer.alloc(12), "acsp", Buffer.alloc(88));
  return join(header, words(tags.length), ...table, ...tags.map(([, data]) => data));
}

export const icoHolding = (picture) =>
  join([0, 0, 1, 0, 1, 0, 64, 32, 0, 0, 1, 0, 32, 0], little(picture.length), little(22), picture);

/** The sample as an SVG whose quarters are `width` by `height`. */
export function svg(attributes, width = "32", height = "16") {
  const quarter = (color, at) =>
    `<rect x="${at % 2 ? width : 0}" y="${at > 1 ? height : 0}" width="${width}" height="${height}" fill="rgb(${color})"/>`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${attributes}>${QUARTERS.map(quarter).join("")}</svg>`;
}
