import { alone } from "./builders.js";
import type { Figure } from "./measure.js";
import { run, web } from "./programs.js";

/** The program repeats its work itself, so that both sides of a ratio have the same Chromium. */
const figure = (name: string, target: number, unit: string, work: string): Figure =>
  alone(`web: ${name}`, target, unit, 1, () => run(web(work)));

/** The web backend, with an app that runs as users run it. */
export const webFigures: readonly Figure[] = [
  figure("1,000 rows of label, entry and button / the same DOM built by the page", 2, "ms", "rows"),
  figure("bytes on the socket for a list, 1,000,000 rows / 1,000", 1.2, "kB", "list"),
  figure("updates sent for 100,000 writes in a tick", 1, "", "writes"),
  figure("frames from a click until its result is painted", 2, "", "click"),
  figure("the page's own code, gzipped", 100, "kB", "code"),
];
