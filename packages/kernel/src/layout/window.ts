import type { Size } from "../values/geometry.js";
import type { LayoutItem } from "./item.js";

/** Of the least sizes that wrapping text allows a body, about the one with these proportions. */
function leastSizeLike(body: LayoutItem, proportion: number): Size {
  const withWidth = (width: number): Size => ({ width, height: body.measure("vertical", width).minimum });
  const withHeight = (height: number): Size => ({ width: body.measure("horizontal", height).minimum, height });
  const excess = ({ width, height }: Size): number => width / height - proportion;

  const narrowest = withWidth(body.measure("horizontal", -1).minimum);
  if (excess(narrowest) >= 0) return narrowest;
  let tried = withHeight(body.measure("vertical", -1).minimum);
  if (excess(tried) <= 0) return tried;
  for (let [low, high] = [narrowest.width, tried.width]; low < high;) {
    tried = withWidth((low + high) >> 1);
    if (excess(tried) === 0) return tried;
    if (excess(tried) < 0) low = tried.width + 1;
    else high = tried.width - 1;
  }
  return withHeight(tried.height);
}

/** Before GTK 4.18, a window's least size can exceed one that its body fits in, and the window then grows to it. */
export function fitWindow(body: LayoutItem, { width, height }: Size): Size {
  const least = leastSizeLike(body, width / height);
  return { width: Math.max(width, least.width), height: Math.max(height, least.height) };
}
