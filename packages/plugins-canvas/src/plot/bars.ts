import { clamp } from "../drawing/arguments.js";
import type { Graphics } from "../drawing/graphics.js";
import type { Trace } from "./curve.js";
import type { Stage } from "./marks.js";
import { inView, isDense } from "./reduce.js";

/** The share of the distance between two places that their bars fill. */
export const BAR_SHARE: number = 0.76;
const WIDEST = 72;

/** Where a bar ends. One that is not zero is at least a pixel long. */
function tipOf(value: number, { y }: Stage, baseline: number): number {
  const tip = y.toPixel(value);
  const isHidden = value !== 0 && value >= y.min && value <= y.max && Math.abs(tip - baseline) < 1;
  return isHidden ? baseline - Math.sign(value) : tip;
}

/** Too many bars to tell apart. The curves take the pixel columns in turn, so that none hides another. */
function drawColumns(g: Graphics, trace: Trace, stage: Stage, baseline: number): void {
  const { x, area, bars } = stage;
  const { xs, ys } = trace;
  const [first, end] = inView(trace, x);
  const groups = Math.max(1, Math.floor(area.width / bars.length));
  const groupWidth = area.width / groups;
  g.drawPath(
    (path) => {
      for (let index = first; index < end;) {
        const group = clamp(Math.floor((x.toPixel(xs.at(index)) - area.x) / groupWidth), 0, groups - 1);
        const left = area.x + Math.round(group * groupWidth);
        const after = group === groups - 1 ? end : xs.rank(x.toValue(area.x + (group + 1) * groupWidth));
        const next = clamp(after, index + 1, end);
        const { min, max } = ys.extent(index, next);
        const ends = [baseline, tipOf(min, stage, baseline), tipOf(max, stage, baseline)];
        if (min <= max)
          path.rect(left + bars.indexOf(trace), Math.min(...ends), 1, Math.max(...ends) - Math.min(...ends));
        index = next;
      }
    },
    { fill: trace.color },
  );
}

export function drawBars(g: Graphics, trace: Trace, stage: Stage, baseline: number): void {
  const { x, bars, barPitch } = stage;
  const pitch = x.toPixel(x.min + barPitch) - x.toPixel(x.min);
  const slot = Math.min(WIDEST, (pitch * BAR_SHARE) / bars.length);
  const isGrouped = bars.length > 1;
  if (isDense(trace, x) || (isGrouped && slot < 1)) return drawColumns(g, trace, stage, baseline);
  const offset = (bars.indexOf(trace) - bars.length / 2) * slot;
  const gap = slot > 8 && isGrouped ? 1 : 0;
  const width = Math.max(1, Math.min(Math.round(slot) - 2 * gap, Math.floor(isGrouped ? slot : pitch)));
  const [first, end] = inView(trace, x, 1);
  for (let index = first; index < end; index++) {
    const left = Math.round(x.toPixel(trace.xs.at(index)) + offset) + gap;
    const tip = tipOf(trace.ys.at(index), stage, baseline);
    if (Number.isNaN(tip)) continue;
    const radius = Math.min(3, width / 4, Math.abs(tip - baseline));
    const shoulder = tip - Math.sign(tip - baseline) * radius;
    g.drawPath(
      (path) => {
        path
          .moveTo(left, baseline)
          .lineTo(left, shoulder)
          .quadTo(left, tip, left + radius, tip);
        path
          .lineTo(left + width - radius, tip)
          .quadTo(left + width, tip, left + width, shoulder)
          .lineTo(left + width, baseline);
      },
      { fill: trace.color },
    );
  }
}
