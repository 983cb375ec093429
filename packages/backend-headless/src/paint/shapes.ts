import type { Path2D } from "@napi-rs/canvas";
import type { Insets, Rect } from "@ruiby/kernel";
import type { BoxStyle } from "@ruiby/kernel/style";
import { NO_INSETS, insets, middle, shrink } from "../geometry.js";
import { memo } from "../memo.js";
import { isMirrored } from "../mirror.js";
import { skia, type Context } from "./skia.js";
import { stamp } from "./stamp.js";

/** Shadows and focus rings reach a little beyond a box. */
export const OVERDRAW: Insets = insets(-4);

// Most boxes have the size of some other, and Skia takes longer to make a path or a gradient than to use it.
const paths = memo<Path2D>(500);
const sheens = memo<Context["fillStyle"]>(100);

function trace(path: Path2D, { x, y, width, height }: Rect, radius: number): void {
  if (radius > 0) path.roundRect(x, y, width, height, Math.min(radius, width / 2, height / 2));
  else path.rect(x, y, width, height);
}

function pathNamed(name: string, build: (path: Path2D) => void): Path2D {
  return paths(name, () => {
    const path = new (skia().Path2D)();
    build(path);
    return path;
  });
}

function sheenOver(g: Context, { y, height }: Rect, top: string, bottom: string): Context["fillStyle"] {
  if (top === bottom) return top;
  return sheens(`${y} ${height} ${top} ${bottom}`, () => {
    const gradient = g.createLinearGradient(0, y, 0, y + height);
    gradient.addColorStop(0, top);
    gradient.addColorStop(1, bottom);
    return gradient;
  });
}

const nameOf = ({ x, y, width, height }: Rect): string => `${x} ${y} ${width} ${height}`;

function outlineOf(rect: Rect, radius: number): Path2D {
  return pathNamed(`${nameOf(rect)} ${radius}`, (path) => trace(path, rect, radius));
}

export function fillRect(g: Context, rect: Rect, fill: Context["fillStyle"], radius: number = 0): void {
  if (rect.width <= 0 || rect.height <= 0) return;
  g.fillStyle = fill;
  if (radius <= 0) return g.fillRect(rect.x, rect.y, rect.width, rect.height);
  g.fill(outlineOf(rect, radius));
}

function fillBetween(g: Context, outer: Rect, inner: Rect, radius: number, color: string): void {
  g.fillStyle = color;
  const ring = pathNamed(`${nameOf(outer)} ${radius} ${nameOf(inner)}`, (path) => {
    trace(path, outer, radius);
    trace(path, inner, Math.min(radius, outer.width / 2, outer.height / 2) - (inner.y - outer.y));
  });
  g.fill(ring, "evenodd");
}

function edgeOf(box: Rect, side: keyof Insets, border: Insets): Rect {
  const thickness = border[side];
  if (side === "top" || side === "bottom")
    return { ...box, y: side === "top" ? box.y : box.y + box.height - thickness, height: thickness };
  return { ...box, x: side === "left" ? box.x : box.x + box.width - thickness, width: thickness };
}

/** Paints the shadow, background and border of a CSS box. */
export function paintBox(g: Context, box: Rect, style: Partial<BoxStyle>): void {
  const { background, sheen, border = NO_INSETS, borderColor, radius = 0, shadow } = style;
  if (shadow) {
    fillRect(g, { ...box, y: box.y + 1 }, shadow, radius);
    fillRect(g, { x: box.x - 1, y: box.y, width: box.width + 2, height: box.height + 2 }, shadow, radius + 1);
  }
  if (background) fillRect(g, box, background, radius);
  if (sheen) fillRect(g, box, sheenOver(g, box, sheen[0], sheen[1]), radius);
  if (borderColor && border.top + border.right + border.bottom + border.left > 0) {
    const inner = shrink(box, border);
    fillBetween(g, box, inner, radius, borderColor);
    for (const [side, color] of Object.entries(style.sideColors ?? {})) {
      clipped(g, edgeOf(box, side as keyof Insets, border), () => fillBetween(g, box, inner, radius, color));
    }
  }
}

/** Like `paintBox`, but sooner for those with a border: they take many calls, and most have their like. */
export function stampBox(g: Context, box: Rect, style: BoxStyle, scale: number): void {
  const { background, sheen, border, borderColor, radius, shadow } = style;
  if (border === NO_INSETS || style.sideColors) return paintBox(g, box, style);
  const shape = `${nameOf(box)} ${radius} ${border.top} ${border.right} ${border.bottom} ${border.left}`;
  const name = `${shape} ${background} ${sheen?.[0]} ${sheen?.[1]} ${borderColor} ${shadow}`;
  stamp(g, { name, area: shrink(box, OVERDRAW), paint: (on) => paintBox(on, box, style) }, scale);
}

/** Paints a focus ring just inside `box`. */
export function paintRing(g: Context, box: Rect, radius: number, color: string): void {
  fillBetween(g, box, shrink(box, insets(2)), radius, color);
}

export function clipped(g: Context, rect: Rect, paint: () => void, radius: number = 0): void {
  g.save();
  g.clip(outlineOf(rect, radius));
  try {
    paint();
  } finally {
    g.restore();
  }
}

/** The outlines of the theme's small symbols, as x and y in turn, around the middle of a 16 px square. */
const SYMBOLS = {
  down: [-6, -3, 6, -3, 0, 3],
  up: [-6, 3, 6, 3, 0, -3],
  left: [3, -6, 3, 6, -3, 0],
  right: [-3, -6, -3, 6, 3, 0],
  chevron: [-3.7, -5.3, -2.3, -6.7, 4.4, 0, -2.3, 6.7, -3.7, 5.3, 1.6, 0],
  minus: [-5, -1, 5, -1, 5, 1, -5, 1],
  plus: [-5, -1, -1, -1, -1, -5, 1, -5, 1, -1, 5, -1, 5, 1, 1, 1, 1, 5, -1, 5, -1, 1, -5, 1],
  cross: [
    -4.2, -2.8, -2.8, -4.2, 0, -1.4, 2.8, -4.2, 4.2, -2.8, 1.4, 0, 4.2, 2.8, 2.8, 4.2, 0, 1.4, -2.8, 4.2, -4.2, 2.8,
    -1.4, 0,
  ],
  check: [-5.5, 0, -3.7, -1.8, -1, 0.9, 4.6, -4.9, 6.3, -3.1, -1, 4.5],
  play: [-4, -6, 6, 0, -4, 6],
  pause: [-5, -6, -1, -6, -1, 6, 1, 6, 1, -6, 5, -6, 5, 6, -5, 6],
};

/** Paints a symbol in the middle of `room`. Arrows turn with a mirrored window, and other signs do not. */
export function paintSymbol(
  g: Context,
  name: keyof typeof SYMBOLS,
  room: Rect,
  color: string,
  scale: number = 1,
): void {
  const { x, y } = middle(room);
  const outline = SYMBOLS[name];
  const across = isMirrored(g) && (name === "check" || name === "play") ? -scale : scale;
  g.fillStyle = color;
  g.beginPath();
  for (let index = 0; index < outline.length; index += 2) {
    g.lineTo(Math.floor(x) + outline[index]! * across, Math.floor(y) + outline[index + 1]! * scale);
  }
  g.fill();
}
