import { readFileSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { RuibyError, messageOf } from "@ruiby/kernel";
import { memo } from "../memo.js";
import { skia, surface, type Context } from "../paint/skia.js";
import { readFontFile, type FontFile } from "./font-file.js";

// At this size hinting and rounding do not disturb a measurement.
const MEASURING_SIZE = 2048;
const REMEMBERED_WIDTHS = 50_000;

const loaded = new Map<string, Face>();

export const isBold = ({ weight }: { readonly weight: number }): boolean => weight >= 600;

/** One font file. Skia knows it by a name of its own, so nothing else can be picked in its place. */
export class Face {
  readonly #widths = memo<number>(REMEMBERED_WIDTHS);
  readonly #styles = new Map<string, Face>();
  #ruler: Context | undefined;
  #digest: string | undefined;

  private constructor(
    private readonly bytes: Buffer,
    readonly file: FontFile,
    readonly alias: string,
    private readonly style: string = "",
  ) {}

  static #register(bytes: Buffer): Face {
    const face = new Face(bytes, readFontFile(bytes), `ruiby-face-${loaded.size}`);
    if (!skia().GlobalFonts.register(bytes, face.alias)) throw new Error("it is damaged");
    return face;
  }

  /** Faces are shared by all apps in the process, as Skia's list of fonts is. */
  static load(path: string): Face {
    try {
      const { mtimeMs, size } = statSync(path);
      const key = `${mtimeMs} ${size} ${resolve(path)}`;
      if (!loaded.has(key)) loaded.set(key, Face.#register(readFileSync(path)));
      return loaded.get(key)!;
    } catch (error) {
      const reason = error instanceof RangeError ? "it is damaged" : messageOf(error);
      throw new RuibyError(`Cannot use the font "${path}": ${reason}. Give a .ttf, .otf or .ttc file.`, {
        cause: error,
      });
    }
  }

  /** Tells this file from another version of it. */
  get digest(): string {
    // Loaded only here, since most runs add no font.
    const { createHash } = process.getBuiltinModule("node:crypto");
    return (this.#digest ??= createHash("sha256").update(this.bytes).digest("hex").slice(0, 8));
  }

  /** The same file in another weight or slant. Unless it is variable, Skia thickens and leans it, as GTK does. */
  styled(weight: number, italic: boolean): Face {
    const { file } = this;
    const thickness = file.isVariable ? `${weight} ` : isBold({ weight }) && !isBold(file) ? "bold " : "";
    const style = file.hasColor ? "" : (italic && !file.italic ? "italic " : "") + thickness;
    if (!style) return this;
    if (!this.#styles.has(style)) this.#styles.set(style, new Face(this.bytes, file, this.alias, style));
    return this.#styles.get(style)!;
  }

  css(size: number): string {
    return `${this.style}${size}px ${this.alias}`;
  }

  covers(text: string): boolean {
    for (const character of text) if (!this.file.covers(character.codePointAt(0)!)) return false;
    return true;
  }

  /** In ems. */
  widthOf(text: string): number {
    return this.#widths(text, this.#measure);
  }

  readonly #measure = (text: string): number => {
    this.#ruler ??= Object.assign(surface(1, 1), { font: this.css(MEASURING_SIZE) });
    return this.#ruler.measureText(text).width / MEASURING_SIZE;
  };
}
