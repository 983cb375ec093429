import { asWord, checkKeys, misuse, quote, type Rect } from "@ruiby/kernel";
import type { Screenshot } from "@ruiby/kernel/testing";
import { isRect, maskedAreas, type Mask } from "./regions.js";

/** A screenshot, or any RGBA picture. */
export type Shot = Omit<Screenshot, "png">;

/** How closely a picture has to match. By default, exactly. */
export interface Tolerance {
  /** A pixel counts as equal while none of its channels is off by more than this, from 0 to 255. */
  maxChannelDelta?: number;
  /** How many pixels may differ. */
  maxDiffPixels?: number;
  /** What to leave out, such as a clock. */
  mask?: Mask | readonly Mask[];
}

/** A tolerance that has been checked, with its masks as rectangles. */
export interface Allowance {
  readonly maxChannelDelta: number;
  readonly maxDiffPixels: number;
  readonly masks: readonly Rect[];
}

export const TOLERANCE_OPTIONS: readonly string[] = ["maxChannelDelta", "maxDiffPixels", "mask"];

export function checkShot(shot: Shot, caller: string): void {
  const isPicture = ArrayBuffer.isView(shot?.pixels) && shot.pixels.length === shot.width * shot.height * 4;
  if (!isPicture) throw misuse(`needs a picture, as await ui.screenshot() gives it, not ${quote(shot)}.`, caller);
  if (shot.pixels.length === 0) throw misuse(`the picture is empty: it is ${shot.width}×${shot.height}.`, caller);
}

export function toAllowance(shot: Shot, options: Tolerance, known: readonly string[], caller: string): Allowance {
  checkKeys(options, known, caller);
  const { maxChannelDelta = 0, maxDiffPixels = 0, mask = [] } = options;
  if (typeof maxChannelDelta !== "number" || !(maxChannelDelta >= 0 && maxChannelDelta <= 255)) {
    throw misuse(`"maxChannelDelta" must be from 0 to 255, not ${quote(maxChannelDelta)}.`, caller);
  }
  if (!Number.isInteger(maxDiffPixels) || maxDiffPixels < 0) {
    throw misuse(`"maxDiffPixels" must be a whole number from 0 up, not ${quote(maxDiffPixels)}.`, caller);
  }
  const masks = [mask].flat() as Mask[];
  if (!shot.regions && !masks.every(isRect)) {
    throw misuse("only a picture from ui.screenshot() knows where widgets are. Mask a rectangle instead.", caller);
  }
  return { maxChannelDelta, maxDiffPixels, masks: asWord(caller, () => maskedAreas(masks, shot.regions ?? [])) };
}
