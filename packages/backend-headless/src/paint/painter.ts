import {
  parseColor,
  type Color,
  type Font,
  type ImageSource,
  type Paint,
  type Painter,
  type Rect,
  type Size,
  type StrokeStyle,
  type TextMetrics,
} from "@ruiby/kernel";
import { cssColor, withFont } from "@ruiby/kernel/style";
import { paintText } from "../text/paint-text.js";
import type { TextLayout } from "../text/text-layout.js";
import type { Toolkit } from "../toolkit.js";
import { drawImage, sizeOf } from "./images.js";
import { surface, type Context } from "./skia.js";

/** The kernel's vector drawing, on Skia. */
export class SkiaPainter implements Painter {
  readonly foreground: Color;
  readonly #groups: { below: Context; opacity: number }[] = [];
  #g: Context;

  constructor(
    g: Context,
    private readonly toolkit: Toolkit,
    private readonly color: string,
  ) {
    this.#g = g;
    this.foreground = parseColor(color);
  }

  save(): void {
    this.#g.save();
  }

  restore(): void {
    this.#g.restore();
  }

  translate(x: number, y: number): void {
    this.#g.translate(x, y);
  }

  rotate(angle: number): void {
    this.#g.rotate(angle);
  }

  scale(x: number, y: number): void {
    this.#g.scale(x, y);
  }

  beginGroup(opacity: number): void {
    const below = this.#g;
    this.#groups.push({ below, opacity });
    this.#g = surface(below.canvas.width, below.canvas.height);
    this.#g.setTransform(below.getTransform());
  }

  endGroup(): void {
    const { below, opacity } = this.#groups.pop()!;
    below.save();
    below.resetTransform();
    below.globalAlpha = opacity;
    below.drawImage(this.#g.canvas, 0, 0);
    below.restore();
    this.#g = below;
  }

  beginPath(): void {
    this.#g.beginPath();
  }

  moveTo(x: number, y: number): void {
    this.#g.moveTo(x, y);
  }

  lineTo(x: number, y: number): void {
    this.#g.lineTo(x, y);
  }

  curveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void {
    this.#g.bezierCurveTo(x1, y1, x2, y2, x, y);
  }

  arc(x: number, y: number, radius: number, start: number, end: number): void {
    this.#g.arc(x, y, radius, start, end, end < start);
  }

  rect(x: number, y: number, width: number, height: number): void {
    this.#g.rect(x, y, width, height);
  }

  closePath(): void {
    this.#g.closePath();
  }

  fill(paint: Paint): void {
    this.#g.fillStyle = this.#styleOf(paint);
    this.#g.fill();
  }

  stroke(paint: Paint, { width, dash, cap, join }: StrokeStyle): void {
    const g = this.#g;
    g.strokeStyle = this.#styleOf(paint);
    g.lineWidth = width;
    g.lineCap = cap;
    g.lineJoin = join;
    g.setLineDash([...dash]);
    g.stroke();
  }

  clip(): void {
    this.#g.clip();
  }

  text(x: number, y: number, text: string, font: Font, paint: Paint): void {
    paintText(this.#g, this.#layOut(text, font), { x, y }, this.#styleOf(paint));
    this.#g.beginPath();
  }

  measureText(text: string, font: Font): TextMetrics {
    const { width, height, lines } = this.#layOut(text, font);
    return { width, height, ascent: lines[0]!.ascent };
  }

  image(source: ImageSource, target: Rect): void {
    drawImage(this.#g, source, this.color, target, this.toolkit.warn);
    this.#g.beginPath();
  }

  measureImage(source: ImageSource): Size | undefined {
    return sizeOf(source, this.color);
  }

  #layOut(text: string, font: Font): TextLayout {
    return this.toolkit.typesetter.layOut(text, withFont(this.toolkit.font, font));
  }

  #styleOf(paint: Paint): Context["fillStyle"] {
    if (!("kind" in paint)) return cssColor(paint);
    const gradient =
      paint.kind === "linear"
        ? this.#g.createLinearGradient(paint.from.x, paint.from.y, paint.to.x, paint.to.y)
        : this.#g.createRadialGradient(paint.center.x, paint.center.y, 0, paint.center.x, paint.center.y, paint.radius);
    for (const { offset, color } of paint.stops) gradient.addColorStop(offset, cssColor(color));
    return gradient;
  }
}
