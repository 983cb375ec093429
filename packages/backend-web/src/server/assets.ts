// The page itself: its HTML, its code, its theme and its fonts.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { gzip } from "node:zlib";
import { DARK, LIGHT } from "@ruiby/kernel/style";
import type { Fonts } from "../paint/fonts.js";
import { servedName } from "../protocol/fonts.js";
import type { Route } from "./server.js";

const HTML = `<!doctype html>
<html>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Ruiby</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="app.css">
<link rel="stylesheet" href="theme.css">
<script type="module" src="page.js"></script>
<noscript>This app needs JavaScript.</noscript>
</html>
`;

/** A browser rounds DejaVu's baseline up the page, and GTK down. */
const BASELINE = "ascent-override:98%;descent-override:19%;";

/** A file that is built with this package. Tests, which run its source, find it too. */
export const builtFile = (name: string): string =>
  join(dirname(createRequire(import.meta.url).resolve("@ruiby/backend-web/package.json")), "dist", name);

/** A palette as variables, such as `--button-rest-0`. */
function variablesOf(colors: object, prefix: string): string {
  return Object.entries(colors)
    .map(([name, value]: [string, string | object]) =>
      typeof value === "string" ? `${prefix}-${name}:${value};` : variablesOf(value, `${prefix}-${name}`),
    )
    .join("");
}

function styleOf(fonts: Fonts): string {
  const faces = fonts.faces.map(({ family, weights, italic }, index) => {
    const name = servedName(family).replace(/[^\w ]/gu, (sign) => `\\${sign.codePointAt(0)!.toString(16)} `);
    const style = italic ? "italic" : "normal";
    const metrics = fonts.families.includes(family) ? "" : BASELINE;
    return `@font-face{font-family:"${name}";font-weight:${weights};font-style:${style};${metrics}src:url(font/${index})}`;
  });
  return [...faces, `.light{${variablesOf(LIGHT, "-")}}`, `.dark{${variablesOf(DARK, "-")}}`].join("\n");
}

/** `compresses` is for a page that may be far away. */
export function assets(fonts: Fonts, compresses: boolean): Route {
  const files = new Map<string, readonly [type: string, read: () => string | Buffer]>([
    ["/", ["text/html; charset=utf-8", () => HTML]],
    ["/page.js", ["text/javascript; charset=utf-8", () => readFileSync(builtFile("page/page.js"))]],
    ["/theme.css", ["text/css; charset=utf-8", () => readFileSync(builtFile("page/theme.css"))]],
    ["/app.css", ["text/css; charset=utf-8", () => styleOf(fonts)]],
    ...fonts.faces.map((face, index) => [`/font/${index}`, ["font/ttf", () => readFileSync(face.file)]] as const),
  ]);
  return async (path, _query, request, response) => {
    const [type, read] = files.get(path) ?? [];
    if (!read) return false;
    const isPacked = compresses && /\bgzip\b/.test(request.headers["accept-encoding"] ?? "");
    const body = isPacked ? await promisify(gzip)(read()) : read();
    if (isPacked) response.setHeader("Content-Encoding", "gzip");
    if (path.startsWith("/font/")) response.setHeader("Cache-Control", "private, max-age=3600");
    response.writeHead(200, { "Content-Type": type }).end(body);
    return true;
  };
}
