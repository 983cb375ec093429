import { readFile } from "node:fs/promises";
import { LOOKS, RuibyError, messageOf } from "@ruiby/kernel";
import { Difference } from "./difference.js";
import type { Allowance, Shot } from "./options.js";
import { decodePng, type Versions } from "./png.js";
import { affectedWidgets } from "./regions.js";

/** How a picture compares with a golden image. */
export interface Verdict {
  readonly status: "matched" | "missing" | "broken" | "wrong-size" | "different";
  readonly diffPixels: number;
  /** The rest of a sentence that starts with the golden's name. */
  readonly headline: string;
  readonly details: readonly string[];
  /** The golden's bytes and where they differ, if it could be read. */
  readonly compared?: { readonly expected: Buffer; readonly difference: Difference };
}

const MOST_WIDGETS = 8;

const pixelCount = (count: number): string => `${count.toLocaleString("en-US")} pixel${count === 1 ? "" : "s"}`;

function versionChanges(recorded: Versions, current: Versions = {}): string[] {
  const names = Object.keys({ ...recorded, ...current });
  if (names.length > 0 && Object.keys(recorded).length === 0) {
    return ["The golden records no renderer, theme or font versions; an optimiser may have removed them."];
  }
  // A headless golden that names no look has the default one.
  if (current.look) recorded = { look: LOOKS[0], ...recorded };
  return names
    .filter((name) => recorded[name] !== current[name])
    .map(
      (name) =>
        `The ${name} changed since the golden was made: from ${recorded[name] ?? "none"} to ${current[name] ?? "none"}.`,
    );
}

function whereabouts(difference: Difference, shot: Shot): string[] {
  const { x, y, width, height } = difference.bounds;
  const widgets = affectedWidgets(difference, shot.regions ?? []);
  const lines = widgets.slice(0, MOST_WIDGETS).map(({ name, pixels }) => `  ${pixelCount(pixels)} in ${name}`);
  if (widgets.length > MOST_WIDGETS) lines.push(`  and more in ${widgets.length - MOST_WIDGETS} other widgets`);
  return [`They lie within ${width}×${height} at (${x}, ${y})${lines.length > 0 ? ":" : "."}`, ...lines];
}

async function readIfThere(file: string): Promise<Buffer | undefined> {
  try {
    return await readFile(file);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return undefined;
    throw new RuibyError(`Cannot read the golden image "${file}": ${messageOf(error)}`, { cause: error });
  }
}

/** Compares a picture with a file, and writes nothing. */
export async function judge(shot: Shot, file: string, allowance: Allowance): Promise<Verdict> {
  const uncompared = { diffPixels: shot.width * shot.height, details: [] };
  const expected = await readIfThere(file);
  if (!expected) return { ...uncompared, status: "missing", headline: "does not exist yet." };
  const golden = await decodePng(expected).catch(messageOf);
  if (typeof golden === "string")
    return { ...uncompared, status: "broken", headline: `is not a valid PNG file: ${golden}.` };

  const isOneSize = golden.width === shot.width && golden.height === shot.height;
  const difference = new Difference(golden, shot, allowance.maxChannelDelta, isOneSize ? allowance.masks : []);
  const { count, largestDelta } = difference;
  const outcome = { diffPixels: count, compared: { expected, difference } };
  const changes = versionChanges(golden.versions, shot.versions);
  if (!isOneSize) {
    const headline = `has another size: it is ${golden.width}×${golden.height}, and the picture is ${shot.width}×${shot.height}.`;
    return { ...outcome, status: "wrong-size", headline, details: changes };
  }
  if (count <= allowance.maxDiffPixels) return { ...outcome, status: "matched", headline: "matches.", details: [] };
  const allowed = allowance.maxDiffPixels > 0 ? ` (${allowance.maxDiffPixels} allowed)` : "";
  const headline = `differs in ${pixelCount(count)}${allowed}, by up to ${largestDelta} of 255 levels.`;
  return { ...outcome, status: "different", headline, details: [...whereabouts(difference, shot), ...changes] };
}
