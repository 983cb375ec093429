import type { Color, Dispose, PaintFunction } from "@ruiby/kernel";
import { cCallback, cFunctions, type Pointer } from "../native/ffi.js";
import { addressOf } from "../native/gi.js";
import type { DrawingArea } from "../native/types.js";
import type { Host } from "../peer.js";
import { colorOf } from "../versions/calls.js";
import { CairoPainter } from "./painter.js";

const c = cFunctions([
  "void gtk_drawing_area_set_draw_func(void*, void*, void*, void*)",
  "int gtk_widget_get_scale_factor(void*)",
]);

const areas = new Map<number, { readonly host: Host; readonly paint: PaintFunction }>();

function foregroundOf(widget: Pointer): Color {
  const rgba = colorOf(widget);
  const level = (index: number): number => Math.round(rgba[index]! * 255);
  return { r: level(0), g: level(1), b: level(2), a: rgba[3]! };
}

const draw = cCallback(
  "void",
  ["void*", "void*", "int", "int", "void*"],
  (widget: Pointer, context: Pointer, width: number, height: number) => {
    const area = areas.get(Number(widget));
    if (!area) return;
    const density = Math.max(area.host.scale, c.gtk_widget_get_scale_factor<number>(widget));
    const painter = new CairoPainter(context, widget, foregroundOf(widget), density, area.host);
    try {
      area.paint(painter, { width, height });
    } finally {
      painter.finish();
    }
  },
);

/** Makes `paint` draw an area, until the result is called. */
export function paintWith(area: DrawingArea, host: Host, paint: PaintFunction): Dispose {
  const address = addressOf(area);
  areas.set(address, { host, paint });
  c.gtk_drawing_area_set_draw_func(address, draw(), null, null);
  return () => void areas.delete(address);
}
