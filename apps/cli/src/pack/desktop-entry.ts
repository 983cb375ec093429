// What puts an installed app in the desktop's menu. The desktop matches a window with these files by the app's id.
import { readFileSync } from "node:fs";
import { isAbsolute, join } from "node:path";
import { bitmapOf, quote, readImage, type ImageSource } from "@ruiby/kernel";
import { UsageError } from "../exit.js";
import type { Project } from "./project.js";
import { findPackage } from "./resolve.js";
import { ownPackage } from "./ruiby.js";
import { isFile, type Tree } from "./tree.js";

interface Lucide {
  readonly icons: Record<string, { readonly body: string } | undefined>;
  readonly aliases: Record<string, { readonly parent: string } | undefined>;
}

/** Those that the default icon theme has a folder for. */
const SIDES = [16, 22, 24, 32, 36, 48, 64, 72, 96, 128, 192, 256, 512];

export const oneLine = (text: string): string => text.replace(/[\s\p{Cc}]+/gu, " ").trim();

const svgOf = (body: string): Buffer =>
  Buffer.from(
    `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="128" height="128" viewBox="0 0 128 128">${body}</svg>\n`,
  );

/** A line drawing would not show on a dark menu, so it is put on a tile. */
function namedIcon(name: string): ImageSource {
  const inPackage = (set: string, path: string): string => join(findPackage(set, ownPackage("dsl"))!, path);
  const silk = inPackage("famfamfam-silk", `dist/png/${name.replace(/^famfamfam\//, "")}.png`);
  if (name.startsWith("famfamfam/") && isFile(silk)) return readImage(silk);
  const { icons, aliases } = JSON.parse(
    readFileSync(inPackage("@iconify-json/lucide", "icons.json"), "utf8"),
  ) as Lucide;
  const key = name.replace(/^lucide\//, "");
  const drawing = icons[aliases[key]?.parent ?? key]?.body;
  if (!drawing)
    throw new UsageError(
      `"ruiby.icon" is ${quote(name)}, which is neither a picture's file nor an icon. See "ruiby icons".`,
    );
  const tile = '<rect x="8" y="8" width="112" height="112" rx="24" fill="#3584e4"/>';
  const glyph = `<g transform="translate(28 28) scale(3)">${drawing.replaceAll("currentColor", "#fff")}</g>`;
  return { name, format: "svg", bytes: svgOf(tile + glyph) };
}

function addIcon(tree: Tree, { id, icon = "app-window" }: Project): void {
  const source = isAbsolute(icon) ? readImage(icon) : namedIcon(icon);
  const bytes = Buffer.from(source.bytes);
  const pathFor = (size: string, format: string): string => `usr/share/icons/hicolor/${size}/apps/${id}.${format}`;
  if (source.format === "svg") return tree.write(pathFor("scalable", "svg"), bytes);
  const { width = 0, height } = bitmapOf(source)?.size ?? {};
  if (source.format === "png" && width === height && SIDES.includes(width))
    return tree.write(pathFor(`${width}x${width}`, "png"), bytes);
  const url = `data:image/${source.format};base64,${bytes.toString("base64")}`;
  tree.write(pathFor("scalable", "svg"), svgOf(`<image width="128" height="128" xlink:href="${url}"/>`));
}

/** `command` must need no quoting. */
export function addDesktopEntry(tree: Tree, project: Project, command: string, summary: string): void {
  const { id, name } = project;
  const comment = summary.toLowerCase() === name.toLowerCase() ? {} : { Comment: summary };
  const keys = {
    Type: "Application",
    Name: name,
    ...comment,
    Exec: command,
    Icon: id,
    Terminal: "false",
    Categories: "Utility;",
    StartupWMClass: id,
  };
  const lines = Object.entries(keys).map(([key, value]) => `${key}=${oneLine(value).replaceAll("\\", "\\\\")}\n`);
  tree.write(`usr/share/applications/${id}.desktop`, `[Desktop Entry]\n${lines.join("")}`);
  addIcon(tree, project);
}
