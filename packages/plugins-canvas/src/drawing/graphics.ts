import { checkKeys, type Font, type ImageFile, type Size, type Text, type TextMetrics } from "@ruiby/kernel";
import { areFinite, checkCallback, checkList, checkPoint, type Points } from "./arguments.js";
import type { Images } from "./images.js";
import { TURN, type PathBuilder } from "./path.js";
import { drawPie, type PieStyle, type Slice } from "./pie.js";
import { SHAPE_OPTIONS, type ShapeStyle, type Surface } from "./surface.js";
import { drawText, measureText, wrapText, type TextStyle } from "./text.js";
import { drawVarbar, type VarbarStyle } from "./varbar.js";

/** How a rectangle is painted. */
export interface RectangleStyle extends ShapeStyle {
  /** Of its corners. */
  radius?: number;
}

const RECTANGLE_OPTIONS = [...SHAPE_OPTIONS, "radius"];

/**
 * What a canvas's `draw` draws with. Units are logical pixels with y downward, and angles are radians, clockwise from
 * the right. A shape with a number that is not finite, or with a negative radius, is left out.
 */
export class Graphics {
  readonly width: number;
  readonly height: number;
  /** The text colour, which follows the theme and `fg`. */
  readonly foreground: string;
  readonly #surface: Surface;
  readonly #images: Images;
  readonly #font: Font;

  /** @internal */
  constructor(surface: Surface, size: Size, images: Images, font: Font) {
    this.width = size.width;
    this.height = size.height;
    this.foreground = surface.foreground;
    this.#surface = surface;
    this.#images = images;
    this.#font = font;
  }

  /** A line through points. One that is not finite leaves a gap. */
  drawLine(points: Points, style: Omit<ShapeStyle, "fill"> = {}): void {
    const caller = "drawLine";
    checkKeys(style, SHAPE_OPTIONS.slice(1), caller);
    const path = this.#surface.path(caller);
    for (const point of checkList(caller, points, "points")) path.lineTo(checkPoint(caller, point)[0], point[1]!);
    this.#surface.paint(path, style, caller);
  }

  /** A closed shape. A corner that is not finite is left out. */
  drawPolygon(points: Points, style: ShapeStyle = {}): void {
    const caller = "drawPolygon";
    const corners = checkList(caller, points, "points")
      .map((point) => checkPoint(caller, point))
      .filter(([x, y]) => areFinite(caller, x, y));
    this.#shape(caller, style, (path) => corners.reduce((open, [x, y]) => open.lineTo(x, y), path).close());
  }

  /** A dot that is `width` across, 3 by default. */
  drawPoint(x: number, y: number, style: Pick<ShapeStyle, "fill" | "stroke" | "width"> = {}): void {
    checkKeys(style, ["fill", "stroke", "width"], "drawPoint");
    const { stroke = this.foreground, fill = stroke, width = 3 } = style;
    this.#shape("drawPoint", { fill }, (path) => path.arc(x, y, width / 2, 0, TURN));
  }

  drawRectangle(x: number, y: number, width: number, height: number, style: RectangleStyle = {}): void {
    const caller = "drawRectangle";
    checkKeys(style, RECTANGLE_OPTIONS, caller);
    this.#surface.paint(this.#surface.path(caller).rect(x, y, width, height, style.radius), style, caller);
  }

  drawCircle(x: number, y: number, radius: number, style: ShapeStyle = {}): void {
    const caller = "drawCircle";
    checkKeys(style, SHAPE_OPTIONS, caller);
    const path = this.#surface.path(caller).arc(x, y, radius === 0 ? -1 : radius, 0, TURN);
    // A fill closes it anyway, and each call into cairo counts when there are thousands.
    this.#surface.paint(style.fill && !style.stroke ? path : path.close(), style, caller);
  }

  /** Part of a circle, from the angle `start` to `end`. With a `fill`, it is a wedge from the centre. */
  drawArc(x: number, y: number, radius: number, start: number, end: number, style: ShapeStyle = {}): void {
    this.#shape("drawArc", style, (path) => {
      path.arc(x, y, radius, start, end);
      if (style.fill && radius > 0 && Number.isFinite(start + end)) path.lineTo(x, y).close();
    });
  }

  /** A pie chart around a centre. Slices run clockwise from the top. */
  drawPie(x: number, y: number, radius: number, slices: readonly (Slice | number)[], style: PieStyle = {}): void {
    drawPie(this, x, y, radius, slices, style);
  }

  /** A bar that is filled as far as `value` says, or a row of such bars. */
  drawVarbar(
    x: number,
    y: number,
    width: number,
    height: number,
    value: number | readonly number[],
    style: VarbarStyle = {},
  ): void {
    drawVarbar(this, { x, y, width, height }, value, style);
  }

  /** A shape of lines, curves and arcs, filled by the non-zero rule. */
  drawPath(build: (path: PathBuilder) => void, style: ShapeStyle = {}): void {
    checkCallback("drawPath", build);
    this.#shape("drawPath", style, build);
  }

  /** Text, by default with its top left corner at (x, y). */
  drawText(x: number, y: number, text: Text, style: TextStyle = {}): void {
    drawText(this.#surface, this.#font, x, y, text, style);
  }

  /** The size that `drawText` would give a text. */
  measureText(text: Text, style: TextStyle = {}): TextMetrics {
    return measureText(this.#surface, this.#font, text, style);
  }

  /** The lines that `drawText` would make of a text, at the style's `width`. */
  wrapText(text: Text, style: TextStyle = {}): string[] {
    return wrapText(this.#surface, this.#font, text, style);
  }

  /** A picture, as `image` takes it, with its top left corner at (x, y). Given one side, it keeps its proportions. */
  drawImage(x: number, y: number, file: ImageFile, size: Partial<Size> = {}): void {
    this.#images.draw(this.#surface, x, y, file, size);
  }

  /** The size that `drawImage` would give a picture. */
  measureImage(file: ImageFile): Size {
    return { ...this.#images.open(this.#surface, file, "measureImage").own };
  }

  /** Moves what `draw` draws. */
  translate(x: number, y: number, draw: () => void): void {
    if (areFinite("translate", x, y))
      this.#surface.within(this.#surface.space.translated(x, y), undefined, draw, "translate");
  }

  /** Turns what `draw` draws around the origin. */
  rotate(angle: number, draw: () => void): void {
    if (!areFinite("rotate", angle)) return;
    const turn = angle % TURN;
    this.#surface.within(this.#surface.space.rotated(turn), (painter) => painter.rotate(turn), draw, "rotate");
  }

  /** Stretches what `draw` draws, by one factor or by one for each axis. */
  scale(x: number, ...rest: [draw: () => void] | [y: number, draw: () => void]): void {
    const [y, draw] = rest.length === 2 ? rest : [x, rest[0]];
    if (areFinite("scale", x, y))
      this.#surface.within(this.#surface.space.scaled(x, y), (painter) => painter.scale(x, y), draw, "scale");
  }

  /** Keeps what `draw` draws inside a rectangle, or inside a path. */
  clip(
    ...args:
      | [x: number, y: number, width: number, height: number, draw: () => void]
      | [build: (path: PathBuilder) => void, draw: () => void]
  ): void {
    const path = this.#surface.path("clip");
    if (args.length === 5) return this.#surface.clip(path.rect(args[0], args[1], args[2], args[3]), args[4]);
    checkCallback("clip", args[0]);
    args[0](path);
    this.#surface.clip(path, args[1]);
  }

  /** Blends what `draw` draws as one layer, from 0 (unseen) to 1. */
  opacity(amount: number, draw: () => void): void {
    checkCallback("opacity", draw);
    if (!areFinite("opacity", amount) || amount <= 0) return;
    const { painter } = this.#surface;
    painter.beginGroup(Math.min(1, amount));
    try {
      draw();
    } finally {
      painter.endGroup();
    }
  }

  #shape(caller: string, style: ShapeStyle, build: (path: PathBuilder) => void): void {
    checkKeys(style, SHAPE_OPTIONS, caller);
    const path = this.#surface.path(caller);
    build(path);
    this.#surface.paint(path, style, caller);
  }
}
