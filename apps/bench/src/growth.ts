import { alone, scaling } from "./builders.js";
import type { Figure } from "./measure.js";
import { collecting, node, run, type Command } from "./programs.js";

const BACKENDS = [
  ["gtk", "on GTK"],
  ["headless", "headless"],
] as const;

const text = (...args: string[]): Command => collecting(node("ruiby/text.js", ...args));
const rows = (...args: string[]): Command => node("ruiby/rows.js", ...args);

/** The figures that show whether cost grows with the job, and no faster. */
export const growthFigures: readonly Figure[] = BACKENDS.flatMap(([backend, where]) => [
  scaling(
    `lines added to a following textArea ${where}, 20,000 / 2,000`,
    15,
    run,
    text("append", backend),
    20_000,
    2000,
  ),
  scaling(`styled appends with maxLines ${where}, 100,000 / 10,000`, 12, run, text("styled", backend), 100_000, 10_000),
  alone(`memory after styled appends with maxLines ${where}, 200,000 / 100,000`, 1.1, "MB", 1, () =>
    run(text("styledMemory", backend, "200000")),
  ),
  alone(`addRow ${where}, 20,000 / 2,000, worst rows word`, 15, "ms", 1, () => run(rows("addRow", backend, "20000"))),
  alone(`items added to each ${where}, 3,000 / 300`, 15, "ms", 1, () => run(rows("each", backend, "3000"))),
  alone(`one row added to 100,000 sorted rows ${where} / the sort`, 0.05, "ms", 3, () =>
    run(rows("sorted", backend, "100000")),
  ),
  scaling(`a key press in a textArea ${where}, 10 MB / 1 MB`, 12, run, text("key", backend), 10, 1),
  backend === "headless"
    ? [alone("peak memory headless with 10 MB of text", 300, "MB", 1, () => run(text("memory", backend, "10")))]
    : [],
  alone(`memory kept for each rebuilt widget ${where}, worst kind`, 2, "KB", 1, () =>
    run(collecting(node("ruiby/rebuild.js", backend))),
  ),
]).flat();
