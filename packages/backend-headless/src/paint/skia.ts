import { createRequire } from "node:module";
import type * as Skia from "@napi-rs/canvas";
import { SetupError, messageOf } from "@ruiby/kernel";
import { loadSkia } from "./load-skia.js";

export type Context = Skia.SKRSContext2D;

const require = createRequire(import.meta.url);

/** The canvas library, loaded on first use. */
export function skia(): typeof Skia {
  try {
    return loadSkia();
  } catch (error) {
    const reason = messageOf(error).split("\n")[0];
    throw new SetupError(`The headless backend cannot load @napi-rs/canvas: ${reason}\nRun "npm install" again.`, {
      cause: error,
    });
  }
}

export function rendererVersion(): string {
  skia();
  return `@napi-rs/canvas ${(require("@napi-rs/canvas/package.json") as { version: string }).version}`;
}

function surfaceOf(width: number, height: number, old: Context | undefined, alpha: boolean): Context {
  const fits = old?.canvas.width === width && old.canvas.height === height;
  const g = fits ? old : skia().createCanvas(width, height).getContext("2d", { alpha });
  if (fits) g.reset();
  // The default follows the machine's language, which can choose other glyphs.
  g.lang = "en";
  return g;
}

/** A transparent surface of this many device pixels. It clears and returns `old` if that has the size. */
export function surface(width: number, height: number, old?: Context): Context {
  return surfaceOf(width, height, old, true);
}

/** Like `surface`, for a picture that is painted all over. Skia encodes it sooner. */
export function opaqueSurface(width: number, height: number, old?: Context): Context {
  return surfaceOf(width, height, old, false);
}
