import { readFileSync, readdirSync } from "node:fs";
import { launch, mount, type Driver, type MountOptions } from "@ruiby/dsl/testing";
import { randomLayout } from "./random-layout.js";

/** Something to show on both backends. */
export interface Scene {
  readonly group: "gallery" | "examples" | "random";
  readonly name: string;
  open(options: MountOptions): Promise<Driver>;
}

const EXAMPLES = new URL("../../examples/src/", import.meta.url);
const GALLERY = new URL("../../demo/src/main.ts", import.meta.url);

let launches = 0;

/** A module runs once for each address, so each launch gets a new query. */
const launchAfresh = (program: URL, options: MountOptions): Promise<Driver> =>
  launch(() => import(`${program.href}?${++launches}`), options);

export async function galleryScenes(): Promise<Scene[]> {
  const ui = await launchAfresh(GALLERY, { backend: "headless" });
  const titles = ui
    .getAllByRole("tab")
    .slice(0, ui.getAllByRole("tablist")[0]!.children.length)
    .map((tab) => ui.read(tab).text!);
  await ui.close();
  return titles.map((title, index) => ({
    group: "gallery",
    name: title.toLowerCase().replace(/\W+/g, "-"),
    async open(options) {
      const gallery = await launchAfresh(GALLERY, options);
      await gallery.click(gallery.getAllByRole("tab")[index]!);
      return gallery;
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
