import { accessSync, constants, readFileSync, statSync, type Stats } from "node:fs";
import { RuibyError, checkKeys, messageOf, misuse, quote } from "@ruiby/kernel";
import { guessEncoding, type TextEncoding } from "./encodings.js";
import { decodeText, encodeText, type DecodedText } from "./text-format.js";

const MEGABYTE = 1024 * 1024;

/** The options of a `TextFile`. */
export interface TextFileOptions {
  /** A larger file is refused. By default 16. */
  maxMegabytes?: number;
  /** The text has the file's own line ends, and is saved with those that it is given. */
  keepLineEnds?: boolean;
  /** Also reads Windows-1252, and UTF-16 with no byte-order mark. That is a guess, so show the user `encoding`. */
  guessEncoding?: boolean;
}

function statFile(path: string): Stats | undefined {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats && !stats.isFile()) throw new Error("it is not a regular file.");
  return stats;
}

function readBytes(path: string, maxMegabytes: number): Buffer | undefined {
  try {
    const stats = statFile(path);
    if (stats && stats.size > maxMegabytes * MEGABYTE) throw new Error(`it is larger than ${maxMegabytes} MB.`);
    return stats && readFileSync(path);
  } catch (error) {
    throw new RuibyError(`Cannot open "${path}": ${messageOf(error)}`, { cause: error });
  }
}

/** A text file that is being edited. It is written back in its own encoding and with its own line ends. */
export class TextFile {
  readonly #maxMegabytes: number;
  #path: string;
  #bytes: Buffer | undefined;
  #decoded: DecodedText;

  /**
   * Reads the file, or starts empty if there is none. It throws a `RuibyError` that names a file it cannot decode.
   * Without a path it is a new text in UTF-8, for `saveAs`.
   */
  constructor(path: string = "", options: TextFileOptions = {}) {
    checkKeys(options, ["maxMegabytes", "keepLineEnds", "guessEncoding"], "TextFile");
    const { maxMegabytes = 16, keepLineEnds } = options;
    if (!(maxMegabytes > 0)) throw misuse(`"maxMegabytes" must be above 0, not ${quote(maxMegabytes)}.`, "TextFile");
    this.#maxMegabytes = maxMegabytes;
    this.#path = path;
    this.#bytes = readBytes(path, maxMegabytes);
    const bytes = this.#bytes ?? Buffer.alloc(0);
    const encoding = options.guessEncoding ? guessEncoding(bytes) : undefined;
    this.#decoded = decodeText(bytes, path, { encoding, keepLineEnds });
  }

  /** Where it was last read or saved. It is empty for a new text. */
  get path(): string {
    return this.#path;
  }

  /** What was last read or saved, with no byte-order mark. Each line end is `\n`, except with `keepLineEnds`. */
  get text(): string {
    return this.#decoded.text;
  }

  /** What it was read in, and is saved in. */
  get encoding(): TextEncoding {
    return this.#decoded.encoding;
  }

  /** Whether another program has written the file since it was last read or saved. */
  get hasChangedOnDisk(): boolean {
    // A text may have been saved at more than the size that can be opened.
    const now = readBytes(this.#path, Math.max(this.#maxMegabytes, Math.ceil((this.#bytes?.length ?? 0) / MEGABYTE)));
    return now !== undefined && !this.#bytes?.equals(now);
  }

  /** Replaces the file in one step, keeping its permissions and any link to it. */
  save(text: string): Promise<void> {
    return this.saveAs(this.#path, text);
  }

  /** Like `save`, at another path, which is the file's path from then on. If it rejects, nothing has changed. */
  async saveAs(path: string, text: string): Promise<void> {
    if (path === "") throw new RuibyError("Cannot save a text that has no path. Give saveAs() one.");
    const { writeFileSync } = await import("atomically");
    const { encoding, lineEnds } = this.#decoded;
    try {
      const bytes = encodeText(text, this.#decoded);
      const decoded = decodeText(bytes, path, { encoding, keepLineEnds: !lineEnds });
      const stats = statFile(path);
      // A rename would replace a read-only file too.
      if (stats) accessSync(path, constants.W_OK);
      if (stats?.size !== bytes.length || !readFileSync(path).equals(bytes)) writeFileSync(path, bytes);
      [this.#path, this.#bytes, this.#decoded] = [path, bytes, decoded];
    } catch (error) {
      throw new RuibyError(`Cannot save "${path}": ${messageOf(error)}`, { cause: error });
    }
  }
}
