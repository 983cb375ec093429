import type { Paint } from "@ruiby/kernel";
import { cssColor } from "@ruiby/kernel/style";
import type { Painting, ShownPicture, Stroke } from "../../protocol/props.js";
import type { Desk } from "../desk.js";
import { cssFamily } from "../style/sheet.js";
import { loadInto, urlOf } from "../widgets/image.js";

type Pen = CanvasRenderingContext2D;

/** A larger drawing is painted at a lower resolution, as a browser would refuse it. */
const MOST_PIXELS = 2 ** 24;

function styleOf(g: Pen, paint: Paint): Pen["fillStyle"] {
  if (!("kind" in paint)) return cssColor(paint);
  const gradient =
    paint.kind === "linear"
      ? g.createLinearGradient(paint.from.x, paint.from.y, paint.to.x, paint.to.y)
      : g.createRadialGradient(paint.center.x, paint.center.y, 0, paint.center.x, paint.center.y, paint.radius);
  for (const { offset, color } of paint.stops) gradient.addColorStop(offset, cssColor(color));
  return gradient;
}

/** Paints on a canvas what the app's paint function has drawn. */
export class Player {
  #played: { readonly painting: Painting; readonly scale: number } | undefined;
  /** The pictures of this painting and of the last, by URL. */
  #images = new Map<string, HTMLImageElement>();
  #earlier = new Map<string, HTMLImageElement>();
  #groups: { readonly below: Pen; readonly opacity: number }[] = [];

  constructor(
    private readonly desk: Desk,
    private readonly canvas: HTMLCanvasElement,
  ) {}

  /** It does nothing if the canvas shows that already. */
  play(painting: Painting): void {
    const { canvas } = this;
    const scale = Math.min(devicePixelRatio, Math.sqrt(MOST_PIXELS / (painting.width * painting.height)));
    if (this.#played?.painting === painting && this.#played.scale === scale) return;
    [this.#played, this.#earlier, this.#images, this.#groups] = [{ painting, scale }, this.#images, new Map(), []];
    const [width, height] = [Math.ceil(painting.width * scale), Math.ceil(painting.height * scale)];
    let g = canvas.getContext("2d")!;
    if (canvas.width === width && canvas.height === height) g.reset();
    else Object.assign(canvas, { width, height });
    g.scale(scale, scale);
    for (const stroke of width * height > 0 ? painting.strokes : []) g = this.#perform(g, stroke) ?? g;
    if (this.desk.typesetter.isWaiting) this.#played = undefined;
  }

  /** Gives the pen for the next stroke, if that is another. */
  #perform(g: Pen, stroke: Stroke): Pen | void {
    switch (stroke[0]) {
      case "beginGroup": {
        const { width, height } = this.canvas;
        const layer = Object.assign(document.createElement("canvas"), { width, height }).getContext("2d")!;
        layer.setTransform(g.getTransform());
        this.#groups.push({ below: g, opacity: stroke[1] });
        return layer;
      }
      case "endGroup": {
        const { below, opacity } = this.#groups.pop()!;
        below.save();
        below.resetTransform();
        below.globalAlpha = opacity;
        below.drawImage(g.canvas, 0, 0);
        below.restore();
        return below;
      }
      case "curveTo":
        return g.bezierCurveTo(stroke[1], stroke[2], stroke[3], stroke[4], stroke[5], stroke[6]);
      case "arc":
        return g.arc(stroke[1], stroke[2], stroke[3], stroke[4], stroke[5], stroke[5] < stroke[4]);
      case "fill":
        g.fillStyle = styleOf(g, stroke[1]);
        return g.fill();
      case "stroke": {
        const { width, cap, join, dash } = stroke[2];
        Object.assign(g, { strokeStyle: styleOf(g, stroke[1]), lineWidth: width, lineCap: cap, lineJoin: join });
        g.setLineDash(dash);
        return g.stroke();
      }
      case "text": {
        const [, x, y, line, given, paint] = stroke;
        const family = cssFamily(given.family, this.desk.settings.families);
        const face = this.desk.typesetter.faceOf({ ...given, family });
        const letterSpacing = `${face.fit(line).spacing}px`;
        Object.assign(g, { font: face.name, letterSpacing, direction: "ltr", fillStyle: styleOf(g, paint) });
        return g.fillText(line, x, y);
      }
      case "image": {
        const [image, { x, y, width, height }] = [this.#imageOf(stroke[1]), stroke[2]];
        return image.complete && image.naturalWidth > 0 ? g.drawImage(image, x, y, width, height) : undefined;
      }
      default: {
        const [name, ...numbers] = stroke;
        return (g[name] as (...values: number[]) => void)(...numbers);
      }
    }
  }

  #imageOf(picture: ShownPicture): HTMLImageElement {
    const url = urlOf(picture, this.canvas);
    let image = this.#images.get(url) ?? this.#earlier.get(url);
    if (!image) {
      const playAgain = (): void => {
        this.#played = undefined;
        this.desk.schedule();
      };
      this.desk.waitFor(loadInto((image = new Image()), url).then(playAgain));
    }
    this.#images.set(url, image);
    return image;
  }
}
