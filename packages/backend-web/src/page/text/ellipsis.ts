import type { TextRun } from "@ruiby/kernel";
import { characterAt } from "@ruiby/kernel/editing";
import { firstThat } from "@ruiby/kernel/layout";

function slice(runs: readonly TextRun[], start: number, end: number): TextRun[] {
  let offset = 0;
  return runs.flatMap((run) => {
    const text = run.text.slice(Math.max(0, start - offset), Math.max(0, end - offset));
    offset += run.text.length;
    return text ? [{ ...run, text }] : [];
  });
}

/** Replaces with an ellipsis what does not fit of each line. */
export function cutRuns(
  runs: readonly TextRun[],
  cut: "start" | "middle",
  room: number,
  widthOf: (run: TextRun) => number,
): TextRun[] {
  const text = runs.map((run) => run.text).join("");
  const snap = (offset: number): number => (offset < text.length ? characterAt(text, offset)[0] : offset);
  const fits = (line: readonly TextRun[]): boolean => line.reduce((sum, run) => sum + widthOf(run), 0) <= room;

  function cutLine(start: number, end: number): TextRun[] {
    const keeping = (count: number): TextRun[] => {
      const head = cut === "middle" ? Math.ceil(count / 2) : 0;
      return [...slice(runs, start, snap(start + head)), { text: "…" }, ...slice(runs, snap(end - count + head), end)];
    };
    // No letter is narrower than a pixel.
    const most = Math.min(end - start, room);
    if (most === end - start && fits(slice(runs, start, end))) return slice(runs, start, end);
    return keeping(firstThat((count) => !fits(keeping(count)), 1, most + 1) - 1);
  }

  let start = 0;
  return text.split("\n").flatMap((line, index) => {
    const kept = cutLine(start, start + line.length);
    start += line.length + 1;
    return index > 0 ? [{ text: "\n" }, ...kept] : kept;
  });
}
