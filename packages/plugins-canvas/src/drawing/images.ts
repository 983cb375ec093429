import { statSync } from "node:fs";
import { fileURLToPath } from "node:url";
import {
  PLACEHOLDER_IMAGE,
  checkKeys,
  messageOf,
  misuse,
  quote,
  readImage,
  type ImageSource,
  type Size,
} from "@ruiby/kernel";
import { areFinite } from "./arguments.js";
import { REACH } from "./space.js";
import type { Surface } from "./surface.js";

interface Entry {
  readonly source: ImageSource;
  readonly stamp: string;
  frame: number;
}

const MOST_IMAGES = 64;

function stampOf(file: string): string {
  try {
    const { mtimeMs, size } = statSync(file);
    return `${mtimeMs} ${size}`;
  } catch {
    return "unreadable";
  }
}

/** The pictures that one canvas draws. A file is read again only once it has changed. */
export class Images {
  readonly #entries = new Map<string, Entry>();
  #frame = 0;

  constructor(private readonly warn: (message: string) => void) {}

  startFrame(): void {
    if (this.#entries.size > MOST_IMAGES) {
      for (const [file, { frame }] of this.#entries) if (frame !== this.#frame) this.#entries.delete(file);
    }
    this.#frame++;
  }

  draw(surface: Surface, x: number, y: number, file: string | URL, size: Partial<Size>): void {
    const caller = "drawImage";
    checkKeys(size, ["width", "height"], caller);
    const name = file instanceof URL ? fileURLToPath(file) : file;
    if (typeof name !== "string") throw misuse(`needs x, y and a file name, not ${quote(file)}.`, caller);
    const { painter, space } = surface;
    let source = this.#load(name);
    let own = painter.measureImage(source);
    if (!own) {
      this.warn(`The image "${name}" is damaged or too large, and cannot be shown.`);
      source = PLACEHOLDER_IMAGE;
      own = painter.measureImage(source) ?? { width: 24, height: 24 };
    }
    const width = size.width ?? ((size.height ?? own.height) * own.width) / own.height;
    const height = size.height ?? (width * own.height) / own.width;
    if (!areFinite(caller, x, y, width, height) || Math.min(width, height) * space.zoom < 0.5) return;
    const target = { x: x + space.dx, y: y + space.dy, width, height };
    if (Math.max(...Object.values(target).map(Math.abs)) * space.zoom <= REACH) painter.image(source, target);
  }

  #load(file: string): ImageSource {
    let entry = this.#entries.get(file);
    if (entry?.frame === this.#frame) return entry.source;
    const stamp = stampOf(file);
    if (entry?.stamp !== stamp) this.#entries.set(file, (entry = { source: this.#read(file), stamp, frame: 0 }));
    entry.frame = this.#frame;
    return entry.source;
  }

  #read(file: string): ImageSource {
    try {
      return readImage(file);
    } catch (error) {
      this.warn(messageOf(error));
      return PLACEHOLDER_IMAGE;
    }
  }
}
