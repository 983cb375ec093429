import {
  ChooserToken,
  FontChooserToken,
  checkKeys,
  checked,
  currentApp,
  defineWord,
  formatColor,
  misuse,
  parseColor,
  parseFont,
  quote,
  toText,
  wordPromise,
  type ChooserRequest,
  type Text,
} from "@ruiby/kernel";

/** The options of a file or folder chooser. */
export interface ChooserOptions {
  title?: Text;
  /** The file or folder to start at. */
  initial?: string;
  /** Patterns for the file names to show, such as `"*.png"`. */
  filter?: string | readonly string[];
}

/** A chooser's `initial?, options?`. */
export type ChooserArguments = [options?: ChooserOptions] | [initial: string, options?: ChooserOptions];

function choosePath(
  kind: ChooserRequest["kind"],
  defaultTitle: string,
  [first, second]: ChooserArguments,
): Promise<string | undefined> {
  const options = typeof first === "string" ? { initial: first, ...second } : (first ?? {});
  checkKeys(options, ["title", "initial", "filter"]);
  const { title = defaultTitle, initial, filter = [] } = options;
  if (initial !== undefined && typeof initial !== "string")
    throw misuse(`"initial" must be a path, not ${quote(initial)}.`);
  const patterns = [filter].flat().map(toText);
  const request = {
    kind,
    title: toText(title),
    initial: initial && toText(initial),
    patterns: patterns.length > 0 ? patterns : undefined,
  };
  return wordPromise(currentApp().get(ChooserToken)(request));
}

/**
 * Asks for a file that exists. Resolves to its path, or to `undefined` if the user cancels.
 * @example
 * ```ts
 * buttoni("Open…", async () => log(await askFileToRead({ filter: "*.txt" })));
 * ```
 */
export const askFileToRead = defineWord(
  "askFileToRead",
  (...args: ChooserArguments): Promise<string | undefined> => choosePath("readFile", "Open a file", args),
  { functions: "none" },
);

/**
 * Asks where to save a file. Resolves to its path, or to `undefined` if the user cancels.
 * @example
 * ```ts
 * buttoni("Save as…", async () => log(await askFileToWrite("notes.txt")));
 * ```
 */
export const askFileToWrite = defineWord(
  "askFileToWrite",
  (...args: ChooserArguments): Promise<string | undefined> => choosePath("writeFile", "Save as", args),
  { functions: "none" },
);

/**
 * Asks for a folder that exists. Resolves to its path, or to `undefined` if the user cancels.
 * @example
 * ```ts
 * buttoni("Import from…", async () => log(await askDirToRead()));
 * ```
 */
export const askDirToRead = defineWord(
  "askDirToRead",
  (...args: ChooserArguments): Promise<string | undefined> => choosePath("readDir", "Open a folder", args),
  { functions: "none" },
);

/**
 * Asks for a folder to write into, which the user may create. Resolves to its path, or to `undefined`.
 * @example
 * ```ts
 * buttoni("Export to…", async () => log(await askDirToWrite()));
 * ```
 */
export const askDirToWrite = defineWord(
  "askDirToWrite",
  (...args: ChooserArguments): Promise<string | undefined> => choosePath("writeDir", "Save in a folder", args),
  { functions: "none" },
);

/**
 * Asks for a colour. Resolves to `#rrggbb`, or `#rrggbbaa` if it is translucent, or to `undefined`.
 * @example
 * ```ts
 * buttoni("Colour…", async () => log(await askColor("teal")));
 * ```
 */
export const askColor = defineWord(
  "askColor",
  (initial: string = "black"): Promise<string | undefined> => {
    const toHex = (color: string): string => formatColor(checked("colour", () => parseColor(color), "askColor"));
    const answer = currentApp().get(ChooserToken)({ kind: "color", title: "Choose a colour", initial: toHex(initial) });
    return wordPromise(answer.then((color) => (color === undefined ? undefined : toHex(color))));
  },
  { functions: "none" },
);

/**
 * Asks for a font. Resolves to what the option `font` takes, such as `"DejaVu Serif bold 14"`, or to `undefined`. It
 * starts at `initial`, or else at the app's font.
 * @example
 * ```ts
 * buttoni("Font…", async () => log(await askFont("Serif 12")));
 * ```
 */
export const askFont = defineWord(
  "askFont",
  (initial?: string): Promise<string | undefined> => {
    const sound = (font: string | undefined): string | undefined => {
      if (font !== undefined) checked("font", () => parseFont(font), "askFont");
      return font;
    };
    const answer = currentApp().get(FontChooserToken)({ title: "Choose a font", initial: sound(initial) });
    return wordPromise(answer.then(sound));
  },
  { functions: "none" },
);
