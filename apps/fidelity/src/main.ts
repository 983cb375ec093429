import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { RuibyError, messageOf, quote } from "@ruiby/kernel";
import { compare, render, type Match } from "./compare.js";
import { describeMatch, describeTotal, shareWithin, sideBySide } from "./report.js";
import type { Rival } from "./rivals.js";
import { exampleScenes, galleryScenes, randomScenes, type Scene } from "./scenes.js";
import { USAGE, readSettings, type Settings } from "./settings.js";

const TARGETS: Readonly<Record<Rival["name"], Readonly<Record<string, number>>>> = {
  gtk: { gallery: 1, examples: 1, random: 0.99 },
  web: { gallery: 0.9, examples: 0.9, random: 0.9 },
};
const TARGET_IN_OTHER_FONT = 0.97;
const SIZES = [
  { width: 720, height: 520 },
  { width: 1100, height: 800 },
];
/** What GTK says when its own measurements of a layout contradict each other. Nothing can match that. */
const CONTRADICTION = /Expect overlapping widgets|natural size must be >= min size|Trying to measure .* needs at least/;

async function examine(scene: Scene, { rival, appearance, out }: Settings, leftOut: string[]): Promise<Match[]> {
  const all: Match[] = [];
  for (const size of SIZES) {
    const options = { ...size, ...appearance };
    const title = `${scene.group}-${scene.name}-${size.width}x${size.height}`;
    const headless = await render(scene, { ...options, backend: "headless" });
    const real = await render(scene, { ...options, backend: rival.name }).catch((error: unknown) => {
      const complaint = CONTRADICTION.exec(messageOf(error));
      if (scene.group !== "random" || !complaint) throw error;
      console.log(`${title}: left out, because GTK says "${complaint[0]}"`);
      leftOut.push(`${scene.name} at ${size.width}×${size.height}`);
    });
    if (!real) continue;
    writeFileSync(join(out, `${title}.png`), sideBySide(real.picture, headless.picture));
    const matches = compare(real.widgets, headless.widgets);
    const off = matches
      .filter(({ distance }) => distance > rival.tolerance)
      .map((match) => describeMatch(match, rival));
    if (off.length > 0) console.log([`${title}: ${off.length} of ${matches.length} off`, ...off].join("\n  "));
    all.push(...matches);
  }
  return all;
}

async function main(): Promise<number> {
  const settings = readSettings();
  const { rival } = settings;
  const scenes = [...galleryScenes(), ...exampleScenes(), ...randomScenes(settings.seed, settings.layouts)];
  const chosen = scenes.filter(({ group, name }) => `${group}-${name}`.includes(settings.only));
  if (chosen.length === 0) throw new RuibyError(`No scene has ${quote(settings.only)} in its name.\n${USAGE}`);
  mkdirSync(settings.out, { recursive: true });
  const leftOut: string[] = [];
  const groups = new Map<string, Match[]>();
  for (const scene of chosen)
    groups.set(scene.group, [...(groups.get(scene.group) ?? []), ...(await examine(scene, settings, leftOut))]);
  console.log(`With the look ${settings.appearance.look}:`);
  for (const [group, matches] of groups) console.log(describeTotal(group, matches, rival));
  console.log(describeTotal("all", [...groups.values()].flat(), rival));
  if (leftOut.length > 0) console.log(`Left out: ${leftOut.join(", ")}.`);
  console.log(`Pictures, with ${rival.title} on the left, are in ${settings.out}`);
  // Each group has to meet the target, so that many easy widgets in one cannot hide another.
  const targetOf = (group: string): number =>
    Math.min(TARGETS[rival.name][group]!, settings.appearance.font ? TARGET_IN_OTHER_FONT : 1);
  const missed = [...groups].filter(([group, matches]) => shareWithin(matches, rival.tolerance) < targetOf(group));
  for (const [group] of missed) console.error(`Below the target of ${Math.round(targetOf(group) * 100)}%: ${group}.`);
  return missed.length > 0 ? 1 : 0;
}

try {
  process.exitCode = await main();
} catch (error) {
  console.error(error instanceof RuibyError ? error.message : error);
  process.exitCode = 2;
}
