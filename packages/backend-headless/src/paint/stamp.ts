import type { Rect } from "@ruiby/kernel";
import { memo } from "../memo.js";
import { surface, type Context } from "./skia.js";

/** Something that is often painted alike, such as the border of a button. */
export interface Motif {
  /** Tells all that `paint` does, wherever `area` is. */
  readonly name: string;
  /** Holds all that `paint` does, and lies on whole pixels. */
  readonly area: Rect;
  paint(g: Context): void;
}

// Recording costs as much as painting several times, so it waits until a motif has proved common.
export const USES_BEFORE_RECORDING: number = 8;
const LARGEST_AREA = 2 ** 16;

const stamps = memo<{ uses: number; recording?: Context["canvas"] }>(300);

function record(motif: Motif): Context["canvas"] {
  const { x, y, width, height } = motif.area;
  const g = surface(width, height);
  g.translate(-x, -y);
  motif.paint(g);
  return g.canvas;
}

/** Paints a motif, or has Skia replay the calls that painted it before. That gives the same pixels, and sooner. */
export function stamp(g: Context, motif: Motif, scale: number): void {
  const { x, y, width, height } = motif.area;
  // At another scale a replay could round its places differently.
  if (!Number.isInteger(scale) || width * height > LARGEST_AREA) return motif.paint(g);
  const known = stamps(motif.name, () => ({ uses: 0 }));
  // A replay would fade as a whole, where painting fades each part.
  if (++known.uses < USES_BEFORE_RECORDING || g.globalAlpha < 1) return motif.paint(g);
  g.drawCanvas((known.recording ??= record(motif)), x, y);
}
