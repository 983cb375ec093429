import { readFileSync, readdirSync } from "node:fs";
import { gallery, galleryPages } from "@ruiby/demo";
import { launch, mount, type Driver, type MountOptions } from "@ruiby/dsl/testing";
import { randomLayout } from "./random-layout.js";

/** Something to show on both backends. */
export interface Scene {
  readonly group: "gallery" | "examples" | "random";
  readonly name: string;
  open(options: MountOptions): Promise<Driver>;
}

const EXAMPLES = new URL("../../examples/src/", import.meta.url);

let launches = 0;

/** A module runs once for each URL, so each launch gets a new query. */
function launchAfresh(program: URL, options: MountOptions): Promise<Driver> {
  // A program would take this command's arguments for files to open.
  process.argv.length = 2;
  return launch(() => import(`${program.href}?${++launches}`), options);
}

/** Each page as the gallery shows it, with the menu bar and the log around it. */
export function galleryScenes(): Scene[] {
  return Object.keys(galleryPages).map((title) => ({
    group: "gallery",
    name: title.toLowerCase(),
    async open(options) {
      const ui = await mount(options, gallery);
      await ui.click(ui.getAllByRole("tab", { name: title })[0]!);
      return ui;
    },
  }));
}

/** Each program in the examples' folder. The modules that they load into threads open no window, and are left out. */
export function exampleScenes(): Scene[] {
  const opensWindow = (file: string): boolean =>
    /\b(?:app|start)\(/.test(readFileSync(new URL(file, EXAMPLES), "utf8"));
  return readdirSync(EXAMPLES)
    .filter((file) => file.endsWith(".ts") && opensWindow(file))
    .map((file) => ({
      group: "examples",
      name: file.slice(0, -".ts".length),
      open: (options) => launchAfresh(new URL(file, EXAMPLES), options),
    }));
}

export function randomScenes(firstSeed: number, count: number): Scene[] {
  return Array.from({ length: count }, (_, step) => ({
    group: "random",
    name: `seed-${firstSeed + step}`,
    open: (options) => mount(options, () => randomLayout(firstSeed + step)),
  }));
}
