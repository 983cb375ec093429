import { createWriteStream, mkdirSync, mkdtempSync, openSync, rmSync } from "node:fs";
import type { IncomingMessage } from "node:http";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pipeline } from "node:stream/promises";
import { beforeProcessEnds, type Dispose } from "@ruiby/kernel";
import type { Route } from "./server.js";

const UNSAFE = process.platform === "win32" ? /[\\:\0]|[. ]$/ : /\0/;
const isName = (name: string): boolean => name !== "" && name !== "." && name !== ".." && !UNSAFE.test(name);

type Refusal = readonly [status: number, text: string];

const BAD_NAME: Refusal = [400, "That is no name for a file.\n"];
const TAKEN: Refusal = [409, "This upload has that name already.\n"];
/** By the code of the file system's error. */
const REFUSALS = new Map<unknown, Refusal>([
  ["ENAMETOOLONG", BAD_NAME],
  ["EEXIST", TAKEN],
  ["ENOTDIR", TAKEN],
]);

/** Half a file must not pass for the whole, nor stand in the way of another try. */
async function copy(request: IncomingMessage, file: string): Promise<void> {
  mkdirSync(dirname(file), { recursive: true });
  const stream = createWriteStream(file, { fd: openSync(file, "wx") });
  try {
    await pipeline(request, stream);
  } catch (error) {
    rmSync(file, { force: true });
    throw error;
  }
}

/** Copies of the files that a page hands over. They are in a private folder, which goes when the app does. */
export class Uploads {
  #folder: string | undefined;
  #stopWatching: Dispose | undefined;
  /** For each upload, the files and folders at its top that are whole. */
  readonly #tops = new Map<string, Set<string>>();

  /** `POST upload/<token>?path=a/b.txt`, or with `&folder` for one that may be empty. */
  readonly route: Route = async (path, query, request, response) => {
    const token = /^\/upload\/([\w-]{8,64})$/.exec(path)?.[1];
    if (!token) return false;
    const names = (query.get("path") ?? "").split("/");
    const refusal = names.every(isName) ? await this.#store(token, names, query.has("folder"), request) : BAD_NAME;
    const [status, text] = refusal ?? [204];
    response.writeHead(status).end(text);
    return true;
  };

  /** The paths of an upload, once. */
  take(token: string): string[] {
    const paths = [...(this.#tops.get(token) ?? [])];
    this.#tops.delete(token);
    return paths;
  }

  readonly close = (): void => {
    this.#stopWatching?.();
    if (this.#folder) rmSync(this.#folder, { recursive: true, force: true });
    this.#folder = this.#stopWatching = undefined;
  };

  async #store(
    token: string,
    names: string[],
    isFolder: boolean,
    request: IncomingMessage,
  ): Promise<Refusal | undefined> {
    const root = join(this.#open(), token);
    try {
      if (isFolder) mkdirSync(join(root, ...names), { recursive: true });
      else await copy(request, join(root, ...names));
    } catch (error) {
      const refusal = REFUSALS.get((error as NodeJS.ErrnoException).code);
      if (refusal) return refusal;
      throw error;
    }
    this.#tops.set(token, (this.#tops.get(token) ?? new Set<string>()).add(join(root, names[0]!)));
    return undefined;
  }

  #open(): string {
    this.#stopWatching ??= beforeProcessEnds(this.close);
    return (this.#folder ??= mkdtempSync(join(tmpdir(), "ruiby-drop-")));
  }
}
