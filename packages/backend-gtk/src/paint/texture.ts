import type { Size } from "@ruiby/kernel";
import { cFunctions, memory, type Pointer } from "../native/ffi.js";

const c = cFunctions(["void* gdk_memory_texture_new(int, int, int, void*, size_t)"]);

/** GDK's numbers for the orders of bytes in a pixel. cairo's is premultiplied BGRA. */
const FORMATS = { cairo: 0, rgba: 5 };

/** A new GdkTexture, which the caller frees. It takes over `bytes`, a GBytes. */
export function textureOf(bytes: Pointer, { width, height }: Size, format: keyof typeof FORMATS): Pointer {
  const texture = c.gdk_memory_texture_new(width, height, FORMATS[format], bytes, width * 4);
  memory.g_bytes_unref(bytes);
  return texture;
}
