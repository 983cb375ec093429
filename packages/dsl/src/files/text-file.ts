import { accessSync, constants, existsSync, readFileSync, statSync } from "node:fs";
import { RuibyError, messageOf } from "@ruiby/kernel";
import { decodeText, encodeText, type DecodedText } from "./text-format.js";

const LARGEST = 16 * 1024 * 1024;

function readBytes(path: string): Buffer | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats && !stats.isFile()) throw new Error("it is not a regular file.");
    if (stats && stats.size > LARGEST) throw new Error("it is larger than 16 MB.");
    return stats && readFileSync(path);
  } catch (error) {
    throw new RuibyError(`Cannot open "${path}": ${messageOf(error)}`, { cause: error });
  }
}

/** A text file that is being edited. It is written back in its own encoding and with its own line ends. */
export class TextFile {
  #bytes: Buffer | undefined;
  #decoded: DecodedText;

  /** Reads the file, or starts empty if there is none. It throws a `RuibyError` that names a file it cannot decode. */
  constructor(readonly path: string) {
    this.#bytes = readBytes(path);
    this.#decoded = decodeText(this.#bytes ?? new Uint8Array(), path);
  }

  /** What was last read or saved, with `\n` for each line end. */
  get text(): string {
    return this.#decoded.text;
  }

  /** Whether another program has written the file since then. */
  get hasChangedOnDisk(): boolean {
    const now = readBytes(this.path);
    return now !== undefined && !this.#bytes?.equals(now);
  }

  /** Replaces the file in one step, keeping its permissions and any link to it. */
  async save(text: string): Promise<void> {
    const bytes = encodeText(text, this.#decoded);
    const { writeFileSync } = await import("atomically");
    try {
      // A rename would replace a read-only file too.
      if (existsSync(this.path)) accessSync(this.path, constants.W_OK);
      if (!readBytes(this.path)?.equals(bytes)) writeFileSync(this.path, bytes);
    } catch (error) {
      throw new RuibyError(`Cannot save "${this.path}": ${messageOf(error)}`, { cause: error });
    }
    this.#bytes = bytes;
    this.#decoded = decodeText(bytes, this.path);
  }
}
