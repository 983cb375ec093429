import { unlessDamaged } from "./stored.js";

const DECLARATION = /^\s*<\?xml\b[^>]*>/;

function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const declaration = DECLARATION.exec(String.fromCharCode(...bytes.subarray(0, 200)))?.[0];
  // A declaration that can be read as ASCII is wrong if it says UTF-16.
  return /encoding\s*=\s*["'](?!utf)([\w-]+)/i.exec(declaration ?? "")?.[1] ?? "utf-8";
}

/** An XML file as text, without the declaration of an encoding that it then no longer has. */
export function xmlText(bytes: Uint8Array): string {
  const decoder = unlessDamaged(() => new TextDecoder(encodingOf(bytes))) ?? new TextDecoder();
  return decoder.decode(bytes).replace(DECLARATION, "");
}

/** Where the start tag of the outermost `svg` lies. One in a comment does not count. */
export function findRoot(text: string): { readonly from: number; readonly to: number } | undefined {
  for (const { 0: found, index } of text.matchAll(
    /<!--[^]*?-->|<(?:\w+:)?svg(?=[\s/>])(?:"[^"]*"|'[^']*'|[^"'>])*>/g,
  )) {
    if (!found.startsWith("<!")) return { from: index, to: index + found.length };
  }
  return undefined;
}
