// The pictures and videos that are in widgets. A request names one by a random token, and never by a path.
import { randomUUID } from "node:crypto";
import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import type { IncomingMessage, ServerResponse } from "node:http";
import { extname } from "node:path";
import { pipeline } from "node:stream/promises";
import { bitmapOf, vectorOf, type ImageSource, type Size } from "@ruiby/kernel";
import { decode, fileOf } from "../paint/picture.js";
import type { ShownPicture } from "../protocol/props.js";
import { SANDBOX } from "./guard.js";
import type { Route } from "./server.js";

interface Opened extends ShownPicture {
  readonly svg?: string;
}

/** A picture, or the path of a video. */
type Served = ImageSource | string;

/** A page that is behind still asks for a picture that its widget has let go of. */
const GRACE = 3000;
const VIDEO_TYPES = new Map(Object.entries({ ".webm": "video/webm", ".ogv": "video/ogg", ".ogg": "video/ogg" }));
const opened = new WeakMap<ImageSource, Opened | undefined>();

function open(source: ImageSource): Opened | undefined {
  if (!opened.has(source)) {
    const vector = source.format === "svg" ? vectorOf(source, decode) : undefined;
    const size = (vector ?? bitmapOf(source))?.size;
    const isInked = vector?.text.includes("currentColor");
    const facts = { name: source.name, isInked, isOpaque: source.format === "jpeg" || undefined, svg: vector?.text };
    opened.set(source, size && { ...size, url: `file/${randomUUID()}`, ...facts });
  }
  return opened.get(source);
}

/** A picture's own size, or `undefined` if it is broken or too large. */
export function sizeOf(source: ImageSource): Size | undefined {
  const picture = open(source);
  return picture && { width: picture.width, height: picture.height };
}

function sendPicture(source: ImageSource, ink: string | null, response: ServerResponse): void {
  const { svg } = open(source)!;
  const color = /^[\da-f]{6}$/.test(ink ?? "") ? `#${ink}` : "#000000";
  const { format, bytes } =
    svg === undefined
      ? fileOf(source)
      : { format: "svg+xml; charset=utf-8", bytes: svg.replaceAll("currentColor", color) };
  response.writeHead(200, { "Content-Type": `image/${format}`, "Cache-Control": "private, max-age=3600, immutable" });
  response.end(bytes);
}

async function sendVideo(path: string, request: IncomingMessage, response: ServerResponse): Promise<void> {
  const size = await stat(path).then(
    (found) => found.size,
    () => undefined,
  );
  if (size === undefined) return void response.writeHead(404).end();
  const [range, from = "", to = ""] = /^bytes=(?!-$)(\d*)-(\d*)$/.exec(request.headers.range ?? "") ?? [];
  const start = from ? Number(from) : to ? Math.max(0, size - Number(to)) : 0;
  const end = from && to ? Math.min(Number(to), size - 1) : size - 1;
  if (range && start > end) return void response.writeHead(416, { "Content-Range": `bytes */${size}` }).end();
  response.writeHead(range ? 206 : 200, {
    // A browser finds the real format in the bytes.
    "Content-Type": VIDEO_TYPES.get(extname(path).toLowerCase()) ?? "video/mp4",
    "Content-Length": end - start + 1,
    "Accept-Ranges": "bytes",
    ...(range && { "Content-Range": `bytes ${start}-${end}/${size}` }),
  });
  if (size === 0 || request.method === "HEAD") response.end();
  else await pipeline(createReadStream(path, { start, end }), response);
}

/** What one property of a widget has put within the page's reach. */
export class Holding {
  #urls = new Set<string>();

  constructor(private readonly files: Files) {}

  picture(source: ImageSource | null | undefined): ShownPicture | null {
    const picture = source && open(source);
    if (!picture) return null;
    const { svg: _, ...shown } = picture;
    this.#hold(shown.url, source);
    return shown;
  }

  video(path: string): string {
    return this.#hold(`file/${randomUUID()}`, path);
  }

  /** Lets go of all that it holds so far. */
  release(): void {
    const urls = this.#urls;
    if (urls.size === 0) return;
    this.#urls = new Set();
    setTimeout(() => urls.forEach((url) => this.files.count(url, -1)), GRACE).unref();
  }

  #hold(url: string, file: Served): string {
    if (!this.#urls.has(url)) this.files.count(url, 1, file);
    this.#urls.add(url);
    return url;
  }
}

export class Files {
  readonly #served = new Map<string, { readonly file: Served; holders: number }>();

  count(url: string, by: 1 | -1, file?: Served): void {
    const entry = this.#served.get(url) ?? { file: file!, holders: 0 };
    if ((entry.holders += by) > 0) this.#served.set(url, entry);
    else this.#served.delete(url);
  }

  readonly route: Route = async (path, query, request, response) => {
    const file = this.#served.get(path.slice(1))?.file;
    if (file === undefined) return false;
    response.setHeader("Content-Security-Policy", SANDBOX);
    if (typeof file === "string") await sendVideo(file, request, response);
    else sendPicture(file, query.get("ink"), response);
    return true;
  };
}
