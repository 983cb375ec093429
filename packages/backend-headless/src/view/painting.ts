import { DROP_SIGN_COLOR, type Rect } from "@ruiby/kernel";
import { intersect, overlaps, shrink } from "../geometry.js";
import { mirrorRect, mirroring } from "../mirror.js";
import { OVERDRAW, clipped, paintRing, stampBox } from "../paint/shapes.js";
import type { Context } from "../paint/skia.js";
import { LaidOutView } from "./layout.js";

/** The layer of a `View` that paints its box, its content, its children and its focus ring. */
export abstract class PaintedView<P extends object = object, E extends object = object> extends LaidOutView<P, E> {
  /** Whether what is inside it is cut off at its border. */
  protected get clips(): boolean {
    return false;
  }

  /** `exposed` is the part of the parent that shows. */
  paint(g: Context, exposed: Rect): void {
    if (!overlaps(shrink(this.rect, OVERDRAW), exposed)) return;
    const { style, box, rect } = this;
    // Not `relative`: it spreads objects of many shapes, which is slow enough to show in a capture.
    const seen = { x: exposed.x - rect.x, y: exposed.y - rect.y, width: exposed.width, height: exposed.height };
    const alpha = style.opacity < 1 ? g.globalAlpha : undefined;
    if (alpha !== undefined) g.globalAlpha = alpha * style.opacity;
    g.translate(rect.x, rect.y);
    stampBox(g, box, style, this.toolkit.scale);
    if (this.clips) this.#paintClipped(g, seen);
    else this.#paintInside(g, seen);
    const { ring } = this;
    if (this.toolkit.dropTaker === this.self) paintRing(g, box, style.radius, DROP_SIGN_COLOR);
    else if (ring) paintRing(g, ring, style.radius, style.ringColor ?? this.palette.ring);
    g.translate(-rect.x, -rect.y);
    if (alpha !== undefined) g.globalAlpha = alpha;
  }

  #paintInside(g: Context, exposed: Rect): void {
    const { content } = this;
    if (this.isTurnedBack) mirroring(g, content, () => this.paintContent(g, content, mirrorRect(exposed, content)));
    else this.paintContent(g, content, exposed);
    for (const child of this.contents) child.paint(g, exposed);
    this.paintOverlay(g);
  }

  #paintClipped(g: Context, exposed: Rect): void {
    const { border, radius } = this.style;
    const inside = shrink(this.box, border);
    clipped(g, inside, () => this.#paintInside(g, intersect(exposed, inside)), Math.max(0, radius - border.top));
  }

  protected paintContent(_g: Context, _content: Rect, _exposed: Rect): void {}

  /** Paints over its children. */
  protected paintOverlay(_g: Context): void {}

  /** Where its focus ring is, while that shows. */
  protected get ring(): Rect | undefined {
    return this.is("focus-visible") ? this.box : undefined;
  }
}
