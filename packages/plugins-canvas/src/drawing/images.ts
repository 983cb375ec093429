import { statSync } from "node:fs";
import {
  PLACEHOLDER_IMAGE,
  checkKeys,
  messageOf,
  misuse,
  quote,
  readImage,
  type ImageFile,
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
    const { mtimeMs, size } = statSync(file.startsWith("file://") ? new URL(file) : file);
    return `${mtimeMs} ${size}`;
  } catch {
    return "unreadable";
  }
}

/** The pictures that one canvas draws. A file is read again only once it has changed, and an array of bytes only once. */
export class Images {
  readonly #entries = new Map<string | Uint8Array, Entry>();
  #frame = 0;

  constructor(private readonly warn: (message: string) => void) {}

  startFrame(): void {
    if (this.#entries.size > MOST_IMAGES) {
      for (const [file, { frame }] of this.#entries) if (frame !== this.#frame) this.#entries.delete(file);
    }
    this.#frame++;
  }

  /** A picture and its size, or else the placeholder and a warning. */
  open({ painter }: Surface, file: ImageFile, caller: string): { source: ImageSource; own: Size } {
    if (typeof file !== "string" && !(file instanceof URL) && !ArrayBuffer.isView(file))
      throw misuse(`needs ${caller === "drawImage" ? "x, y and " : ""}a file name, not ${quote(file)}.`, caller);
    const source = this.#load(file);
    const own = painter.measureImage(source);
    if (own) return { source, own };
    this.warn(`The image "${source.name}" is damaged or too large, and cannot be shown.`);
    return { source: PLACEHOLDER_IMAGE, own: painter.measureImage(PLACEHOLDER_IMAGE) ?? { width: 24, height: 24 } };
  }

  draw(surface: Surface, x: number, y: number, file: ImageFile, size: Partial<Size>): void {
    const caller = "drawImage";
    checkKeys(size, ["width", "height"], caller);
    const { painter, space } = surface;
    const { source, own } = this.open(surface, file, caller);
    const width = size.width ?? ((size.height ?? own.height) * own.width) / own.height;
    const height = size.height ?? (width * own.height) / own.width;
    if (!areFinite(caller, x, y, width, height) || Math.min(width, height) * space.zoom < 0.5) return;
    const target = { x: x + space.dx, y: y + space.dy, width, height };
    if (Math.max(...Object.values(target).map(Math.abs)) * space.zoom <= REACH) painter.image(source, target);
  }

  #load(file: ImageFile): ImageSource {
    const key = file instanceof URL ? file.href : file;
    let entry = this.#entries.get(key);
    if (entry?.frame === this.#frame) return entry.source;
    const stamp = typeof key === "string" && !key.startsWith("data:") ? stampOf(key) : "fixed";
    if (entry?.stamp !== stamp) this.#entries.set(key, (entry = { source: this.#read(file), stamp, frame: 0 }));
    entry.frame = this.#frame;
    return entry.source;
  }

  #read(file: ImageFile): ImageSource {
    try {
      return readImage(file);
    } catch (error) {
      this.warn(messageOf(error));
      return PLACEHOLDER_IMAGE;
    }
  }
}
