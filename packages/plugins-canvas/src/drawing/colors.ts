import { formatColor, parseColor } from "@ruiby/kernel";

const ON_LIGHT = ["#2f6fde", "#ee7a1d", "#1f9d6b", "#d9435f", "#8a5bd6", "#12a3c4", "#b8930a", "#7a8394"];
const ON_DARK = ["#66a3ff", "#ffa451", "#4cd39b", "#ff7590", "#b690ff", "#4fd0ec", "#ecca4a", "#a5aebf"];

/** Whether text of this colour belongs on a dark ground. */
export function isLight(color: string): boolean {
  const { r, g, b } = parseColor(color);
  return 0.3 * r + 0.59 * g + 0.11 * b > 140;
}

/** The default colour of a curve or a slice, among text of the colour `foreground`. */
export function seriesColor(index: number, foreground: string): string {
  const palette = isLight(foreground) ? ON_DARK : ON_LIGHT;
  return palette[index % palette.length]!;
}

/** A CSS colour with its opacity multiplied by `amount`. */
export function fade(color: string, amount: number): string {
  const parsed = parseColor(color);
  return formatColor({ ...parsed, a: Math.min(1, Math.max(0, parsed.a * amount || 0)) });
}
