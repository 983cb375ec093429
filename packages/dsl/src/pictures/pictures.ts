import { statSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import {
  PLACEHOLDER_IMAGE,
  addWidget,
  defineWord,
  findApp,
  misuse,
  primitives,
  prop,
  quote,
  withDefaults,
  type Application,
  type CommonOptions,
  type ImageProps,
  type ImageSource,
  type Value,
  type ValueHandle,
  type Widget,
} from "@ruiby/kernel";
import { TwoWay } from "../binding/two-way.js";
import { folderSet } from "./icon-sets.js";
import { allIconNames, pictureIn, pictureOrIcon, registerIconSet } from "./icons.js";

/** The options of a picture. */
export interface PictureOptions extends CommonOptions {
  /** Scale it to fit a square of this side, or a box of `[width, height]`. */
  size?: Value<number | readonly [width: number, height: number]>;
}

const toPixels = prop.pixels().coerce;

function setSize(size: number | readonly number[], widget: Widget<ImageProps>): void {
  const [width, height] = Array.isArray(size) ? size : [size, size];
  widget.set("size", { width: Math.max(1, toPixels(width)), height: Math.max(1, toPixels(height)) });
}

function addPicture<T>(
  name: Value<T>,
  load: (app: Application, name: T) => ImageSource | null,
  options: PictureOptions | undefined,
  expand: boolean,
): ValueHandle<T, PictureOptions> {
  const widget = addWidget(primitives.image, {
    accepts: { size: setSize },
    options,
    expand,
    init: (made) => new TwoWay(made, name, (value) => made.set("source", load(made.app, value))).expose(),
  });
  widget.on("broken", (source) => {
    widget.app.warn(`The image "${source.name}" is damaged or too large, and cannot be shown.`);
    if (widget.props.source === source) widget.set("source", PLACEHOLDER_IMAGE);
  });
  return widget.handle as ValueHandle<T, PictureOptions>;
}

/**
 * Shows a PNG, JPEG, GIF, WebP, BMP, ICO, SVG or SVGZ, from a path, a `file:` or `data:` URL, or bytes. A missing or
 * broken file gives a placeholder, and a warning that names it.
 * @example
 * ```ts
 * image("hills.svg", { size: [160, 104] });
 * ```
 */
export const image = defineWord(
  "image",
  <Bytes extends Uint8Array = never>(
    file: Value<string | URL | Bytes>,
    options?: PictureOptions,
  ): ValueHandle<string | URL | Bytes, PictureOptions> =>
    addPicture<string | URL | Bytes>(file, pictureIn, options, true),
  { functions: "none" },
);

/**
 * Shows an icon, 16 pixels high by default: a Lucide name in the text colour, or `famfamfam/<name>`. `ruiby icons`
 * lists them. The name of a picture's file works too. It takes only the room it needs.
 * @example
 * ```ts
 * flowi(() => {
 *   icon("heart", { size: 32, fg: "crimson" });
 *   icon("famfamfam/disk");
 * });
 * ```
 */
export const icon = defineWord(
  "icon",
  (name: Value<string>, options?: PictureOptions): ValueHandle<string, PictureOptions> =>
    addPicture<string>(name, pictureOrIcon, withDefaults({ size: 16 }, options), false),
  { functions: "none" },
);

/**
 * Makes the picture files in a folder available as the icons `<name>/<file without its ending>`.
 * @example
 * ```ts
 * addIconSet("mine", ".");
 * ```
 */
export const addIconSet = defineWord("addIconSet", (name: string, folder: string | URL): void => {
  if (typeof name !== "string" || !/^[^/]+$/.test(name))
    throw misuse(`the name ${quote(name)} must be a text with no slash.`);
  const path = resolve(folder instanceof URL ? fileURLToPath(folder) : String(folder));
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) throw misuse(`"${path}" is not a folder.`);
  registerIconSet(
    name,
    folderSet(() => path),
  );
});

/**
 * The names of all icons.
 * @example
 * ```ts
 * list("Arrows", { data: iconNames().filter((name) => name.startsWith("arrow")), height: 120 });
 * ```
 */
export const iconNames = defineWord("iconNames", (): string[] => allIconNames(findApp()));
