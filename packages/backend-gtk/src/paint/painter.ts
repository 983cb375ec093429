import { FONT_STRETCHES } from "@ruiby/kernel";
import type { Color, Font, ImageSource, Paint, Painter, Rect, Size, StrokeStyle, TextMetrics } from "@ruiby/kernel";
import { cFunctions, memory, type Pointer } from "../native/ffi.js";
import type { Host } from "../peer.js";
import { cairo } from "./cairo.js";
import { rasterOf, sizeOf } from "./images.js";

const pango = cFunctions([
  "void* gtk_widget_create_pango_layout(void*, str)",
  "void pango_layout_set_text(void*, str, int)",
  "void pango_layout_set_font_description(void*, void*)",
  "void* pango_layout_get_context(void*)",
  "void pango_context_set_base_dir(void*, int)",
  "void pango_layout_set_auto_dir(void*, int)",
  "void pango_layout_get_pixel_size(void*, void*, void*)",
  "int pango_layout_get_baseline(void*)",
  "void pango_cairo_show_layout(void*, void*)",
  "void* pango_font_description_new()",
  "void pango_font_description_set_family(void*, str)",
  "void pango_font_description_set_absolute_size(void*, double)",
  "void pango_font_description_set_weight(void*, int)",
  "void pango_font_description_set_style(void*, int)",
  "void pango_font_description_set_stretch(void*, int)",
  "void pango_font_description_free(void*)",
]);

const PANGO_SCALE = 1024;
const PANGO_ITALIC = 2;
const PANGO_LEFT_TO_RIGHT = 0;
const EXTEND_PAD = 3;
const CAPS = { butt: 0, round: 1, square: 2 };
const JOINS = { miter: 0, round: 1, bevel: 2 };

/** Paints on a cairo context, for the length of one draw call. */
export class CairoPainter implements Painter {
  readonly #cr: Pointer;
  readonly #opacities: number[] = [];
  #layout: Pointer | undefined;
  // What cairo has now, to spare it the same settings for each of thousands of shapes.
  #paint: Paint | undefined;
  #stroke: StrokeStyle | undefined;

  /** `density` is the device pixels in a logical one, which cairo does not know while GTK only records. */
  constructor(
    context: Pointer,
    private readonly widget: Pointer,
    readonly foreground: Color,
    private readonly density: number,
    private readonly host: Host,
  ) {
    this.#cr = context;
  }

  save(): void {
    cairo.cairo_save(this.#cr);
  }

  restore(): void {
    cairo.cairo_restore(this.#cr);
    this.#paint = this.#stroke = undefined;
  }

  translate(x: number, y: number): void {
    cairo.cairo_translate(this.#cr, x, y);
  }

  rotate(angle: number): void {
    cairo.cairo_rotate(this.#cr, angle);
  }

  scale(x: number, y: number): void {
    cairo.cairo_scale(this.#cr, x, y);
  }

  beginGroup(opacity: number): void {
    this.#opacities.push(opacity);
    cairo.cairo_push_group(this.#cr);
  }

  endGroup(): void {
    cairo.cairo_pop_group_to_source(this.#cr);
    cairo.cairo_paint_with_alpha(this.#cr, this.#opacities.pop());
    this.#paint = this.#stroke = undefined;
  }

  beginPath(): void {
    cairo.cairo_new_path(this.#cr);
  }

  moveTo(x: number, y: number): void {
    cairo.cairo_move_to(this.#cr, x, y);
  }

  lineTo(x: number, y: number): void {
    cairo.cairo_line_to(this.#cr, x, y);
  }

  curveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void {
    cairo.cairo_curve_to(this.#cr, x1, y1, x2, y2, x, y);
  }

  arc(x: number, y: number, radius: number, start: number, end: number): void {
    (end < start ? cairo.cairo_arc_negative : cairo.cairo_arc)(this.#cr, x, y, radius, start, end);
  }

  rect(x: number, y: number, width: number, height: number): void {
    cairo.cairo_rectangle(this.#cr, x, y, width, height);
  }

  closePath(): void {
    cairo.cairo_close_path(this.#cr);
  }

  fill(paint: Paint): void {
    this.#use(paint);
    cairo.cairo_fill_preserve(this.#cr);
  }

  stroke(paint: Paint, style: StrokeStyle): void {
    this.#use(paint);
    if (style !== this.#stroke) {
      this.#stroke = style;
      // Dashes of no length at all would put the context in an error state for the rest of the frame.
      const dash = style.dash.some((length) => length > 0) ? Float64Array.from(style.dash, Math.abs) : null;
      cairo.cairo_set_line_width(this.#cr, style.width);
      cairo.cairo_set_line_cap(this.#cr, CAPS[style.cap]);
      cairo.cairo_set_line_join(this.#cr, JOINS[style.join]);
      cairo.cairo_set_dash(this.#cr, dash, dash?.length ?? 0, 0);
    }
    cairo.cairo_stroke_preserve(this.#cr);
  }

  clip(): void {
    cairo.cairo_clip_preserve(this.#cr);
  }

  text(x: number, y: number, text: string, font: Font, paint: Paint): void {
    this.#use(paint);
    this.beginPath();
    this.moveTo(x, y);
    pango.pango_cairo_show_layout(this.#cr, this.#layOut(text, font));
    this.beginPath();
  }

  measureText(text: string, font: Font): TextMetrics {
    const layout = this.#layOut(text, font);
    const [width, height] = [new Int32Array(1), new Int32Array(1)];
    pango.pango_layout_get_pixel_size(layout, width, height);
    return {
      width: width[0]!,
      height: height[0]!,
      ascent: pango.pango_layout_get_baseline<number>(layout) / PANGO_SCALE,
    };
  }

  image(source: ImageSource, { x, y, width, height }: Rect): void {
    this.beginPath();
    if (Math.abs(width) < 0.01 || Math.abs(height) < 0.01) return;
    const matrix = new Float64Array(6);
    cairo.cairo_get_matrix(this.#cr, matrix);
    const [across, down] = [0, 2].map((at) => Math.hypot(matrix[at]!, matrix[at + 1]!) * this.density);
    const raster = rasterOf(
      source,
      { width: Math.abs(width) * across!, height: Math.abs(height) * down! },
      this.foreground,
      this.host.warn,
    );
    if (!raster) return;
    this.save();
    this.translate(x, y);
    this.scale(width / raster.width, height / raster.height);
    cairo.cairo_set_source_surface(this.#cr, raster.surface, 0, 0);
    // Otherwise the edges of a stretched picture fade out.
    cairo.cairo_pattern_set_extend(cairo.cairo_get_source(this.#cr), EXTEND_PAD);
    this.rect(0, 0, raster.width, raster.height);
    cairo.cairo_fill(this.#cr);
    this.restore();
  }

  measureImage(source: ImageSource): Size | undefined {
    return sizeOf(source, this.host.warn);
  }

  /** Frees what it holds. */
  finish(): void {
    if (this.#layout) memory.g_object_unref(this.#layout);
  }

  #use(paint: Paint): void {
    if (!("kind" in paint)) {
      if (paint !== this.#paint)
        cairo.cairo_set_source_rgba(this.#cr, paint.r / 255, paint.g / 255, paint.b / 255, paint.a);
    } else {
      const pattern =
        paint.kind === "linear"
          ? cairo.cairo_pattern_create_linear(paint.from.x, paint.from.y, paint.to.x, paint.to.y)
          : cairo.cairo_pattern_create_radial(
              paint.center.x,
              paint.center.y,
              0,
              paint.center.x,
              paint.center.y,
              paint.radius,
            );
      for (const { offset, color } of paint.stops) {
        cairo.cairo_pattern_add_color_stop_rgba(pattern, offset, color.r / 255, color.g / 255, color.b / 255, color.a);
      }
      cairo.cairo_set_source(this.#cr, pattern);
      cairo.cairo_pattern_destroy(pattern);
    }
    this.#paint = paint;
  }

  #layOut(text: string, font: Font): Pointer {
    const usual = this.host.font;
    const {
      family = usual.family ?? "Sans",
      size = usual.size ?? 10,
      weight = usual.weight ?? 400,
      italic = usual.italic,
      stretch = usual.stretch,
    } = font;
    const layout = (this.#layout ??= pango.gtk_widget_create_pango_layout<Pointer>(this.widget, null));
    const description = pango.pango_font_description_new();
    pango.pango_font_description_set_family(description, family);
    pango.pango_font_description_set_absolute_size(description, ((size * 4) / 3) * PANGO_SCALE);
    pango.pango_font_description_set_weight(description, weight);
    pango.pango_font_description_set_style(description, italic ? PANGO_ITALIC : 0);
    if (stretch) pango.pango_font_description_set_stretch(description, FONT_STRETCHES.indexOf(stretch));
    pango.pango_layout_set_font_description(layout, description);
    pango.pango_font_description_free(description);
    // A drawing is not mirrored, so its numbers keep their order in a right-to-left window too.
    pango.pango_context_set_base_dir(pango.pango_layout_get_context(layout), PANGO_LEFT_TO_RIGHT);
    pango.pango_layout_set_auto_dir(layout, 0);
    pango.pango_layout_set_text(layout, text, -1);
    return layout;
  }
}
