import { toText } from "@ruiby/kernel";
import { clamp } from "../drawing/arguments.js";
import type { Graphics } from "../drawing/graphics.js";
import type { Axis, Tick } from "./axis.js";
import { fitText, type Block } from "./fit-text.js";
import type { Lettering } from "./theme.js";

/** A tick with its label. */
export interface Labelled {
  readonly value: number;
  readonly label: Block;
}

/** A tick of the x axis, with the pixels of its line and of its label's left edge. */
export interface XTick extends Labelled {
  readonly across: number;
  readonly left: number;
}

const USUAL_GAP = 12;
/** Labels that are nearer than this read as one. */
const LEAST_GAP = 8;
/** What a line of text has above and below its digits. */
const LEADING = 3;

const everyPair = <T>(items: readonly T[], holds: (first: T, second: T) => boolean): boolean =>
  items.every((item, index) => index === 0 || holds(items[index - 1]!, item));

/** Every tick, or every second, third and so on, so that neighbours are apart. Zero stays if that leaves two. */
function thinOut<T extends Labelled>(ticks: readonly T[], areApart: (first: T, second: T) => boolean): T[] {
  const zero = Math.max(
    0,
    ticks.findIndex(({ value }) => value === 0),
  );
  for (let stride = 1; stride < ticks.length; stride++) {
    for (let shift = 0; shift < stride; shift++) {
      const kept = ticks.filter((_, index) => (index - zero - shift) % stride === 0);
      if (kept.length > 1 && everyPair(kept, areApart)) return kept;
    }
  }
  return ticks.slice(zero, zero + 1);
}

/** About `count` ticks of a placed y axis, with labels of at most `width`. */
export function yTicksOf(g: Graphics, y: Axis, count: number, { font }: Lettering, width: number): Labelled[] {
  const ticks = y
    .ticks(y.enoughTicks(count))
    .map(({ value, text }) => ({ value, label: fitText(g, toText(text), font, width, 1) }));
  return thinOut(ticks, (low, high) => y.toPixel(low.value) - y.toPixel(high.value) >= low.label.height - LEADING + 1);
}

/** As many ticks of a placed x axis, up to about `most`, as have room for their labels to the right of `edge`. */
export function xTicksOf(g: Graphics, x: Axis, most: number, { font, lines }: Lettering, edge: number): XTick[] {
  const end = g.width - 6;
  const place = ({ value, text }: Tick): XTick => {
    const label = fitText(g, text, font, end - edge, lines);
    const across = Math.min(Math.floor(x.toPixel(value)), Math.ceil(x.toPixel(x.max)) - 1) + 0.5;
    return { value, label, across, left: Math.round(clamp(across - label.width / 2, edge, end - label.width)) };
  };
  const areApart = (first: XTick, second: XTick): boolean => first.left + first.label.width + LEAST_GAP <= second.left;

  let crowded: XTick[] | undefined;
  for (let count = Math.max(1, most); count > 0; count = Math.floor(count * 0.75)) {
    const ticks = x.ticks(count).map(place);
    if (ticks.length === 1 && !crowded) return ticks;
    if (ticks.length < 2) break;
    const widest = Math.max(...ticks.map(({ label }) => label.width));
    const spacing = x.toPixel(ticks[1]!.value) - x.toPixel(ticks[0]!.value);
    if (widest + USUAL_GAP <= spacing && everyPair(ticks, areApart)) return ticks;
    crowded = ticks;
  }
  return thinOut(crowded ?? x.ticks(x.enoughTicks(1)).map(place), areApart);
}
