// This imports nothing of the kernel, so that `preload` can run before it.
import { createRequire } from "node:module";
import { isMainThread } from "node:worker_threads";
import type * as Skia from "@napi-rs/canvas";

const require = createRequire(import.meta.url);
const EMPTY_SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>';

let library: typeof Skia | undefined;

/**
 * Before its first use of any font, Skia reads all that are in /usr/share/fonts, even when told not to list them.
 * An SVG in a URL is decoded in the thread pool, which gets that done there.
 */
function startFontScan({ Image }: typeof Skia): void {
  const image = new Image();
  image.onerror = () => {};
  image.src = `data:image/svg+xml;base64,${Buffer.from(EMPTY_SVG).toString("base64")}`;
}

export function loadSkia(): typeof Skia {
  if (library) return library;
  // It reads this as it loads. System fonts would cost time, and must never reach a picture.
  const before = process.env.DISABLE_SYSTEM_FONTS_LOAD;
  process.env.DISABLE_SYSTEM_FONTS_LOAD = "1";
  try {
    library = require("@napi-rs/canvas") as typeof Skia;
  } finally {
    if (before === undefined) delete process.env.DISABLE_SYSTEM_FONTS_LOAD;
    else process.env.DISABLE_SYSTEM_FONTS_LOAD = before;
  }
  // A worker that ended meanwhile would make the library print a complaint.
  if (isMainThread) startFontScan(library);
  return library;
}
