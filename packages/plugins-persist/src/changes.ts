import { RuibyError } from "@ruiby/kernel";
import type { Json } from "./codec.js";
import { MAX_BYTES, formatFile, type Contents } from "./format.js";

/**
 * Writes changes into `contents`, where `undefined` removes a key, and gives the new file. One above the limit would be
 * refused at the next start, so the largest changes are left out until it fits.
 */
export function applyChanges(
  contents: Contents,
  changes: ReadonlyMap<string, Json | undefined>,
): { bytes: Buffer; leftOut: string[] } {
  const { values, indent } = contents;
  const apply = (key: string, json: Json | undefined): unknown =>
    json === undefined ? values.delete(key) : values.set(key, json);
  const previous = Array.from(changes.keys(), (key) => values.get(key));
  for (const [key, json] of changes) apply(key, json);
  const bytes = formatFile(contents);
  if (bytes.length <= MAX_BYTES) return { bytes, leftOut: [] };

  const sizeOf = (json: Json | undefined): number => Buffer.byteLength(JSON.stringify(json, null, indent) ?? "");
  const growths = Array.from(changes, ([key, json], index) => ({
    key,
    index,
    growth: sizeOf(json) - sizeOf(previous[index]),
  }));
  const leftOut: string[] = [];
  let excess = bytes.length - MAX_BYTES;
  for (const { key, index, growth } of growths.sort((a, b) => b.growth - a.growth)) {
    if (excess <= 0 || growth <= 0) break;
    apply(key, previous[index]);
    leftOut.push(key);
    excess -= growth;
  }
  const shorter = formatFile(contents);
  if (shorter.length > MAX_BYTES) throw new RuibyError("it would grow past 64 MB");
  return { bytes: shorter, leftOut };
}
