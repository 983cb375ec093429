import { existsSync, readFileSync, readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, extname, join } from "node:path";
import { readImage, type ImageSource } from "@ruiby/kernel";

/** Icons by name. */
export interface IconSet {
  names(): string[];
  find(name: string): ImageSource | undefined;
}

interface IconifyFile {
  readonly icons: Record<string, { readonly body: string } | undefined>;
  readonly aliases: Record<string, { readonly parent: string } | undefined>;
}

const locate = (file: string): string => createRequire(import.meta.url).resolve(file);
const EXTENSIONS = [".svg", ".png", ".jpg", ".jpeg", ".svgz", ".webp", ".gif", ".ico", ".bmp"];

/** Keeps each icon's object, which is what backends cache their decoding by. */
function remembering(find: IconSet["find"]): IconSet["find"] {
  const found = new Map<string, ImageSource>();
  return (name) => {
    const source = found.get(name) ?? find(name);
    if (source) found.set(name, source);
    return source;
  };
}

/** The picture files in a folder, named without their endings. */
export function folderSet(folder: () => string): IconSet {
  return {
    names: () =>
      [
        ...new Set(
          readdirSync(folder()).flatMap((file) =>
            EXTENSIONS.includes(extname(file)) ? [file.slice(0, -extname(file).length)] : [],
          ),
        ),
      ].sort(),
    find: remembering((name) => {
      const file = /[/\\]/.test(name)
        ? undefined
        : EXTENSIONS.map((ending) => join(folder(), name + ending)).find(existsSync);
      return file === undefined ? undefined : readImage(file);
    }),
  };
}

let lucideFile: IconifyFile | undefined;
const readLucide = (): IconifyFile =>
  (lucideFile ??= JSON.parse(readFileSync(locate("@iconify-json/lucide/icons.json"), "utf8")) as IconifyFile);

export const lucide: IconSet = {
  names: () => Object.keys(readLucide().icons),
  find: remembering((name) => {
    const { icons, aliases } = readLucide();
    const body = icons[aliases[name]?.parent ?? name]?.body;
    if (body === undefined) return undefined;
    const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="24" height="24" viewBox="0 0 24 24">${body}</svg>`;
    return { name, format: "svg", bytes: Buffer.from(svg) };
  }),
};

export const famfamfam: IconSet = folderSet(() => join(dirname(locate("famfamfam-silk/package.json")), "dist/png"));
