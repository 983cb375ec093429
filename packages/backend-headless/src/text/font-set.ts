import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { RuibyError, quote } from "@ruiby/kernel";
import { bundledFamily, bundledFile, type TextFont } from "@ruiby/kernel/style";
import { memo } from "../memo.js";
import { Face, isBold } from "./face.js";
import { sourceOf } from "./font-packages.js";

const names = new WeakMap<TextFont, string>();

/** The same for equal fonts. It is remembered, because printing a fraction is slow. */
export function fontName(font: TextFont): string {
  let name = names.get(font);
  if (!name) names.set(font, (name = `${font.size} ${font.weight} ${font.italic} ${font.family}`));
  return name;
}

const require = createRequire(import.meta.url);
const MANIFEST = "dejavu-fonts-ttf/package.json";
const BUNDLED = /^(?:dejavu )?(?:sans|serif|sans-serif|mono|monospace|sans mono)$/i;
const bundled = new Map<string, Face>();

export function bundledFace(family: string, bold: boolean, italic: boolean): Face {
  const name = bundledFile(family, bold, italic);
  if (!bundled.has(name)) bundled.set(name, Face.load(join(dirname(require.resolve(MANIFEST)), "ttf", name)));
  return bundled.get(name)!;
}

/** The fonts of one app: the bundled DejaVu families, and the files that it adds. Never those of the system. */
export class FontSet {
  readonly hasEmoji: boolean;
  readonly #added: readonly Face[];
  readonly #chosen = memo<Face>(1000);
  readonly #likest = memo<Face[]>(100);
  readonly #advised = new Set<string>();

  constructor(
    files: readonly string[],
    private readonly warn: (message: string) => void,
  ) {
    if (!Array.isArray(files) || files.some((file) => typeof file !== "string")) {
      throw new RuibyError(`The option "fonts" is ${quote(files)}. Give an array of font files' names.`);
    }
    this.#added = files.map((file: string) => Face.load(file));
    this.hasEmoji = this.#added.some(({ file }) => file.hasColor);
  }

  get version(): string {
    const added = this.#added.map((face) => `${face.file.family} ${face.digest}`);
    return [`DejaVu ${(require(MANIFEST) as { version: string }).version}`, ...added].join(", ");
  }

  /** The face that sets a font's text, as far as it has the characters. */
  primary(font: TextFont): Face {
    return this.#chosen(fontName(font), () => this.#choose(font));
  }

  isAdded(face: Face): boolean {
    return this.#added.some(({ file }) => file === face.file);
  }

  /** Another face that has all of `text`. */
  fallback(font: TextFont, text: string): Face | undefined {
    const sans = (bold: boolean, italic: boolean): Face | undefined => {
      const face = bundledFace("Sans", bold, italic);
      return face.covers(text) ? face : undefined;
    };
    return (
      this.#byLikeness(font).find((face) => face.covers(text)) ??
      sans(isBold(font), font.italic) ??
      sans(isBold(font), false) ??
      sans(false, false)
    );
  }

  /** An added face in colour that has `text`. GTK too prefers one for emoji. */
  emoji(text: string): Face | undefined {
    return this.#added.find((face) => face.file.hasColor && face.covers(text));
  }

  reportMissing(character: string): void {
    const source = sourceOf(character);
    if (this.#advised.has(source)) return;
    this.#advised.add(source);
    const code = character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0");
    this.warn(
      `No font has a glyph for ${quote(character)} (U+${code}), so it and any others like it are drawn as boxes. ` +
        `Add a font file with the "fonts" option. ${source}`,
    );
  }

  /** Warns if an app's own font will be drawn in another family, which has other widths. */
  checkFamily(font: TextFont): void {
    if (this.isAdded(this.primary(font)) || font.family.split(",").some((name) => BUNDLED.test(name.trim()))) return;
    this.warn(
      `The headless backend does not have the font ${quote(font.family)}, and uses DejaVu in its place. ` +
        'Add its files with the "fonts" option.',
    );
  }

  #byLikeness({ weight, italic }: TextFont): Face[] {
    // A slant counts for more than any weight. Of two weights that are as near, the one further from normal wins.
    const unlikeness = ({ file }: Face): number =>
      (file.italic === italic ? 0 : 1000) +
      (file.isVariable ? 0 : Math.abs(file.weight - weight - (weight > 500 ? 1 : -1)));
    return this.#likest(`${weight} ${italic}`, () =>
      this.#added.toSorted((a, b) => unlikeness(a) - unlikeness(b)).map((face) => face.styled(weight, italic)),
    );
  }

  #choose(font: TextFont): Face {
    for (const name of font.family.toLowerCase().split(",")) {
      const added = this.#byLikeness(font).find(({ file }) =>
        [file.family, file.wholeFamily].some((own) => own.toLowerCase() === name.trim()),
      );
      const family = bundledFamily(name);
      if (added || family) return added ?? bundledFace(family!, isBold(font), font.italic);
    }
    return bundledFace("Sans", isBold(font), font.italic);
  }
}
