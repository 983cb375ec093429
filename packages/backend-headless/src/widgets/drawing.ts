import type { DrawingEvents, DrawingProps, KeyChord, PointerInput, Rect, AllSetters, Size } from "@ruiby/kernel";
import { relative } from "../geometry.js";
import type { Press, Wheel } from "../input/pointer.js";
import { SkiaPainter } from "../paint/painter.js";
import { surface, type Context } from "../paint/skia.js";
import { View } from "../view/view.js";

// A larger drawing is painted at a lower resolution, rather than take a gigabyte.
const MOST_PIXELS = 2 ** 26;

export class Drawing extends View<DrawingProps, DrawingEvents> {
  readonly node = "widget";
  readonly set: AllSetters<DrawingProps> = {
    ...this.storing("focusable", "keyReleases"),
    paint: (paint) => {
      this.props.paint = paint;
      this.toolkit.staleDrawings.add(this);
    },
    revision: () => void this.toolkit.staleDrawings.add(this),
  };
  #size: Size | undefined;
  #picture: Context | undefined;
  #color = "";

  override destroy(): void {
    super.destroy();
    this.toolkit.staleDrawings.delete(this);
    this.#picture = undefined;
  }

  override get focusable(): boolean {
    return this.props.focusable;
  }

  protected override get staysUpright(): boolean {
    return true;
  }

  protected override get ring(): undefined {
    return undefined;
  }

  protected override arrange({ width, height }: Rect): void {
    const resized = width !== this.#size?.width || height !== this.#size.height;
    if (resized || this.#color !== this.style.color) this.toolkit.staleDrawings.add(this);
    if (!resized) return;
    this.#size = { width, height };
    this.toolkit.afterLayout(() => this.emit("resize", { width, height }));
  }

  /** Runs the paint function into a surface of its own, which captures then copy. A hidden drawing stays stale. */
  repaint(): void {
    const size = this.#size;
    if (!size || !this.visible) return;
    const { toolkit } = this;
    toolkit.staleDrawings.delete(this);
    const scale = Math.min(toolkit.scale, Math.sqrt(MOST_PIXELS / (size.width * size.height)));
    const [width, height] = [Math.ceil(size.width * scale), Math.ceil(size.height * scale)];
    const g = (this.#picture = width * height > 0 ? surface(width, height, this.#picture) : undefined);
    if (!g) return;
    g.scale(scale, scale);
    this.#color = this.style.color;
    this.props.paint?.(new SkiaPainter(g, toolkit, this.#color), size);
  }

  protected override paintContent(g: Context, { x, y, width, height }: Rect): void {
    if (this.#picture) g.drawImage(this.#picture.canvas, x, y, width, height);
  }

  override onPress(press: Press): boolean {
    if (this.focusable) this.window.focus.set(this, "pointer");
    this.emit("press", this.#inside(press));
    return true;
  }

  override onDrag(press: Press): void {
    this.emit("motion", this.#inside(press));
  }

  override onMove(press: Press): void {
    this.emit("motion", this.#inside(press));
  }

  override onRelease(press: Press): void {
    this.emit("release", this.#inside(press));
  }

  override onCancel(press: Press): void {
    this.onRelease(press);
  }

  override onLeave(): void {
    this.emit("leave", undefined);
  }

  override onWheel(wheel: Wheel): boolean {
    this.emit("wheel", relative(wheel, this.content));
    // A drawing that only shows something, or lacks the focus, lets the page under it scroll.
    return this.focusable && !this.isWheelForPage;
  }

  override onKey(chord: KeyChord): boolean {
    if (chord.key === "Tab") return false;
    this.emit("key", chord);
    // A test's key is never held. Its release waits for all that the press does, as for a shortcut around the drawing.
    if (this.props.keyReleases) queueMicrotask(() => this.emit("keyRelease", chord));
    // Arrows would move the focus away. Other keys go on, as Escape does to a dialog.
    return chord.key.startsWith("Arrow");
  }

  #inside({ x, y, button, control, shift, alt, meta }: Press): PointerInput {
    return relative({ x, y, button, control, shift, alt, meta }, this.content);
  }
}
