import type { Color, Font, ImageSource, Painter, Paint, Rect, Size, TextMetrics } from "@ruiby/kernel";
import type { Stroke } from "../protocol/props.js";
import { sizeOf, type Holding } from "../server/files.js";
import type { Fonts } from "./fonts.js";

const TAB_SPACES = 8;

/** A browser's canvas has no tab stops. */
const linesOf = (text: string): string[] =>
  text
    .split(/\r?\n/)
    .map((line) =>
      line.split("\t").reduce((head, next) => head + " ".repeat(TAB_SPACES - (head.length % TAB_SPACES)) + next),
    );

/** Notes what a paint function draws, for the page to play. */
export class Recorder implements Painter {
  readonly strokes: Stroke[] = [];

  readonly save = this.#noting("save");
  readonly restore = this.#noting("restore");
  readonly translate = this.#noting("translate");
  readonly rotate = this.#noting("rotate");
  readonly scale = this.#noting("scale");
  readonly beginGroup = this.#noting("beginGroup");
  readonly endGroup = this.#noting("endGroup");
  readonly beginPath = this.#noting("beginPath");
  readonly moveTo = this.#noting("moveTo");
  readonly lineTo = this.#noting("lineTo");
  readonly curveTo = this.#noting("curveTo");
  readonly arc = this.#noting("arc");
  readonly rect = this.#noting("rect");
  readonly closePath = this.#noting("closePath");
  readonly fill = this.#noting("fill");
  readonly stroke = this.#noting("stroke");
  readonly clip = this.#noting("clip");

  constructor(
    private readonly fonts: Fonts,
    private readonly holding: Holding,
    readonly foreground: Color,
  ) {}

  text(x: number, y: number, text: string, given: Font, paint: Paint): void {
    const font = this.fonts.complete(given);
    const { height, ascent } = this.fonts.lineOf(font);
    linesOf(text).forEach((line, index) =>
      this.strokes.push(["text", x, y + index * height + ascent, line, font, paint]),
    );
    this.beginPath();
  }

  measureText(text: string, given: Font): TextMetrics {
    const font = this.fonts.complete(given);
    const [lines, { height, ascent }] = [linesOf(text), this.fonts.lineOf(font)];
    const width = lines.reduce((widest, line) => Math.max(widest, this.fonts.widthOf(line, font)), 0);
    return { width: Math.ceil(width), height: Math.ceil(height * lines.length), ascent };
  }

  image(source: ImageSource, target: Rect): void {
    const picture = this.holding.picture(source);
    if (picture) this.strokes.push(["image", picture, target]);
    this.beginPath();
  }

  measureImage(source: ImageSource): Size | undefined {
    return sizeOf(source);
  }

  #noting<Name extends Stroke[0] & keyof Painter>(name: Name): Painter[Name] {
    return (...values: unknown[]) => void this.strokes.push([name, ...values] as unknown as Stroke);
  }
}
