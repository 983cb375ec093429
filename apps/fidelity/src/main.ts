import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { RuibyError, messageOf, quote } from "@ruiby/kernel";
import { TOLERANCE, compare, render, type Match } from "./compare.js";
import { describeMatch, describeTotal, shareWithin, sideBySide } from "./report.js";
import { exampleScenes, galleryScenes, randomScenes, type Scene } from "./scenes.js";

const TARGET = 0.9;
const SIZES = [
  { width: 720, height: 520 },
  { width: 1100, height: 800 },
];
const USAGE = "Usage: npm run fidelity -- [--seed FIRST] [--layouts COUNT] [--only TEXT] [--dark] [--out FOLDER]";

interface Settings {
  readonly seed: number;
  readonly layouts: number;
  readonly only: string;
  readonly dark: boolean;
  readonly out: string;
}

function readSettings(): Settings {
  const whole = (text: string): number => {
    if (/^\d{1,9}$/.test(text)) return Number(text);
    throw new Error(`${quote(text)} is not a whole number.`);
  };
  try {
    const { values } = parseArgs({
      options: {
        seed: { type: "string", default: "1" },
        layouts: { type: "string", default: "60" },
        only: { type: "string", default: "" },
        dark: { type: "boolean", default: false },
        out: { type: "string", default: fileURLToPath(new URL("../../../out/fidelity", import.meta.url)) },
      },
    });
    return { ...values, seed: whole(values.seed), layouts: whole(values.layouts) };
  } catch (error) {
    throw new RuibyError(`${messageOf(error)}\n${USAGE}`);
  }
}

async function examine(scene: Scene, { dark, out }: Settings, leftOut: Set<Scene>): Promise<Match[]> {
  const all: Match[] = [];
  for (const size of SIZES) {
    const options = { ...size, theme: dark ? "dark" : "light" } as const;
    const title = `${scene.group}-${scene.name}-${size.width}x${size.height}`;
    const headless = await render(scene, { ...options, backend: "headless" });
    const gtk = await render(scene, { ...options, backend: "gtk" }).catch((error: unknown) => {
      // Now and then GTK's own measurements of a random layout contradict each other. Nothing can match that.
      if (scene.group !== "random" || !messageOf(error).includes("Expect overlapping widgets")) throw error;
      console.log(`${title}: left out, because GTK reports that it cannot lay it out`);
      leftOut.add(scene);
    });
    if (!gtk) continue;
    writeFileSync(join(out, `${title}.png`), sideBySide(gtk.picture, headless.picture));
    const matches = compare(gtk.widgets, headless.widgets);
    const off = matches.filter(({ distance }) => distance > TOLERANCE);
    if (off.length > 0)
      console.log([`${title}: ${off.length} of ${matches.length} off`, ...off.map(describeMatch)].join("\n  "));
    all.push(...matches);
  }
  return all;
}

async function main(): Promise<number> {
  const settings = readSettings();
  const scenes = [...galleryScenes(), ...exampleScenes(), ...randomScenes(settings.seed, settings.layouts)];
  const chosen = scenes.filter(({ group, name }) => `${group}-${name}`.includes(settings.only));
  if (chosen.length === 0) throw new RuibyError(`No scene has ${quote(settings.only)} in its name.\n${USAGE}`);
  mkdirSync(settings.out, { recursive: true });
  const leftOut = new Set<Scene>();
  const groups = new Map<string, Match[]>();
  for (const scene of chosen)
    groups.set(scene.group, [...(groups.get(scene.group) ?? []), ...(await examine(scene, settings, leftOut))]);
  for (const [group, matches] of groups) console.log(describeTotal(group, matches));
  console.log(describeTotal("all", [...groups.values()].flat()));
  if (leftOut.size > 0) console.log(`${leftOut.size} of the random layouts were left out, at one size or both.`);
  console.log(`Pictures, with GTK on the left, are in ${settings.out}`);
  // Each group has to meet the target, so that many easy widgets in one cannot hide another.
  const missed = [...groups].filter(([, matches]) => shareWithin(matches) < TARGET).map(([group]) => group);
  if (missed.length > 0) console.error(`Below the target of ${TARGET * 100}%: ${missed.join(", ")}.`);
  return missed.length > 0 ? 1 : 0;
}

try {
  process.exitCode = await main();
} catch (error) {
  console.error(error instanceof RuibyError ? error.message : error);
  process.exitCode = 2;
}
