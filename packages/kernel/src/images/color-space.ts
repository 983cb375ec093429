/** Three rows of three. */
export type Matrix = readonly (readonly number[])[];

/** Takes a stored level to an amount of light, both from 0 to 1. */
export type Curve = (level: number) => number;

/** What the numbers in a picture mean. */
export interface ColorSpace {
  /** For red, green and blue. */
  readonly curves: readonly Curve[];
  /** Takes light of the three to XYZ under the white D50, as in an ICC profile. */
  readonly toXyz: Matrix;
}

const THREE = [0, 1, 2];
const D50 = [0.9642, 1, 0.8249];
const BRADFORD: Matrix = [
  [0.8951, 0.2664, -0.1614],
  [-0.7502, 1.7135, 0.0367],
  [0.0389, -0.0685, 1.0296],
];
/** Enough to tell the darkest levels of sRGB apart. */
const LIGHT_STEPS = 16_383;

const build = (cell: (row: number, column: number) => number): Matrix =>
  THREE.map((row) => THREE.map((column) => cell(row, column)));
const apply = (matrix: Matrix, vector: readonly number[]): number[] =>
  matrix.map((row) => row.reduce((sum, cell, index) => sum + cell * vector[index]!, 0));
const multiply = (a: Matrix, b: Matrix): Matrix =>
  build((row, column) => THREE.reduce((sum, index) => sum + a[row]![index]! * b[index]![column]!, 0));

function invert(matrix: Matrix): Matrix {
  const at = (row: number, column: number): number => matrix[row % 3]![column % 3]!;
  const cofactor = (row: number, column: number): number =>
    at(row + 1, column + 1) * at(row + 2, column + 2) - at(row + 1, column + 2) * at(row + 2, column + 1);
  const determinant = THREE.reduce((sum, column) => sum + at(0, column) * cofactor(0, column), 0);
  return build((row, column) => cofactor(column, row) / determinant);
}

/** The `toXyz` of the chromaticities x and y of white, red, green and blue, in this order. */
export function fromChromaticities(pairs: readonly number[]): Matrix {
  const [white, ...primaries] = [0, 2, 4, 6].map((at) => [pairs[at]!, pairs[at + 1]!, 1 - pairs[at]! - pairs[at + 1]!]);
  const whiteXyz = white!.map((part) => part / white![1]!);
  const unscaled = build((row, column) => primaries[column]![row]!);
  const shares = apply(invert(unscaled), whiteXyz);
  const [from, to] = [apply(BRADFORD, whiteXyz), apply(BRADFORD, D50)];
  const scaledCones = build((row, column) => (BRADFORD[row]![column]! * to[row]!) / from[row]!);
  const toXyz = build((row, column) => unscaled[row]![column]! * shares[column]!);
  return multiply(multiply(invert(BRADFORD), scaledCones), toXyz);
}

export const srgbToXyz = (): Matrix => fromChromaticities([0.3127, 0.329, 0.64, 0.33, 0.3, 0.6, 0.15, 0.06]);

export const srgbCurve: Curve = (level) => (level <= 0.04045 ? level / 12.92 : ((level + 0.055) / 1.055) ** 2.4);

const srgbLevel = (light: number): number => (light <= 0.0031308 ? light * 12.92 : 1.055 * light ** (1 / 2.4) - 0.055);

const toSrgb = ({ toXyz }: ColorSpace): Matrix => multiply(invert(srgbToXyz()), toXyz);

/** `space`, or nothing if it is sRGB under another name, or makes no sense. */
export function unlessSrgb(space: ColorSpace): ColorSpace | undefined {
  const errors = toSrgb(space).flatMap((cells, row) => cells.map((cell, column) => cell - Number(row === column)));
  for (const curve of space.curves) {
    for (let level = 0; level <= 1; level += 1 / 32) errors.push(srgbLevel(curve(level)) - level);
  }
  return errors.every(Number.isFinite) && errors.some((error) => Math.abs(error) > 1 / 255) ? space : undefined;
}

/** Converts RGBA pixels in place. A colour that sRGB lacks is clipped. */
export function convertToSrgb(pixels: Uint8Array, space: ColorSpace): void {
  const [reds, greens, blues] = space.curves.map((curve) =>
    Float32Array.from({ length: 256 }, (_, level) => curve(level / 255) * LIGHT_STEPS),
  );
  const levels = Uint8Array.from({ length: LIGHT_STEPS + 1 }, (_, step) => 255 * srgbLevel(step / LIGHT_STEPS) + 0.5);
  const mix = Float64Array.from(toSrgb(space).flat());
  for (let at = 0; at < pixels.length; at += 4) {
    const red = reds![pixels[at]!]!;
    const green = greens![pixels[at + 1]!]!;
    const blue = blues![pixels[at + 2]!]!;
    for (let channel = 0; channel < 3; channel++) {
      const light = mix[3 * channel]! * red + mix[3 * channel + 1]! * green + mix[3 * channel + 2]! * blue;
      pixels[at + channel] = levels[Math.max(0, Math.min(LIGHT_STEPS, Math.round(light)))]!;
    }
  }
}
