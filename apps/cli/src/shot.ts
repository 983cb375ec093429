import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, parse } from "node:path";
import { launch } from "@ruiby/dsl/testing";
import { messageOf } from "@ruiby/kernel";
import type { ShotCommand } from "./arguments.js";
import { UsageError } from "./exit.js";
import { runProgram } from "./program.js";

/** Renders an app headless, as a test would see it: on a fake clock, and with the defaults of its stock. */
export async function takeShot({
  file,
  args,
  output = `${parse(file).name}.png`,
  width,
  height,
  theme,
  look,
  scale,
  clock,
  wait = 0,
}: ShotCommand): Promise<void> {
  const given = Object.fromEntries(
    Object.entries({ width, height, theme, look, scale, clock }).filter(([, value]) => value !== undefined),
  );
  // A module may finish before its app starts, as when it calls an async main(). It has ended once Node is idle.
  const run = async (): Promise<never> => {
    const idle = once(process, "beforeExit");
    await Promise.race([runProgram(file, args).then(() => idle), idle]);
    throw new UsageError(`${file} ended without calling app() or start(), so there is nothing to draw.`);
  };
  const ui = await launch(run, { ...given, backend: "headless" });
  if (!ui.app.isClosed) await ui.advance(wait);
  if (ui.app.isClosed) throw new UsageError(`${file} closed its window before the picture was taken.`);
  const png = (await ui.screenshot()).png();
  try {
    mkdirSync(dirname(output), { recursive: true });
    writeFileSync(output, png);
  } catch (error) {
    throw new UsageError(`cannot write "${output}": ${messageOf(error)}`);
  }
  // The app may hold sockets or timers of its own, and what follows its app() is not meant for a picture.
  process.exit(0);
}
