import { formatFont, parseFont, type Font } from "@ruiby/kernel";
import type { Fonts } from "../paint/fonts.js";
import type { DialogTools } from "./dialog.js";

const BUNDLED = { Sans: "DejaVu Sans", Serif: "DejaVu Serif", SansMono: "DejaVu Sans Mono" };
const SAMPLE = "The quick brown fox jumps over the lazy dog.";

/** It offers the fonts that the page is served. A browser does not tell which others it has. */
export function fillWithFonts({ body, finish }: DialogTools, fonts: Fonts, initial: string | undefined): () => void {
  const start = fonts.complete(initial ? parseFont(initial) : {});
  const served = [...Object.keys(BUNDLED), ...fonts.families];
  const names = [
    ...Object.values(BUNDLED),
    ...fonts.families.map((name) => name.replace(/\b\w/g, (first) => first.toUpperCase())),
  ];
  const chosen = (): Font & { family: string } => ({
    family: names[list.props.selection[0] ?? 0]!,
    size: size.props.value,
    weight: bold.props.checked ? 700 : 400,
    italic: italic.props.checked,
  });
  const change = (): void => sample.set({ font: chosen() });
  const accept = (): void => finish(formatFont(chosen()));

  const model = {
    count: names.length,
    text: (row: number) => names[row]!,
    depth: () => 0,
    fold: () => "leaf" as const,
  };
  const selection = [served.indexOf(start.family)];
  const list = body.add(
    "rows",
    { model, selection, name: "Family", expand: true },
    { select: change, activate: accept },
  );
  const row = body.row();
  const bold = row.add("toggle", { text: "Bold", checked: start.weight >= 600 }, { change });
  const italic = row.add("toggle", { text: "Italic", checked: start.italic, expand: true }, { change });
  row.add("label", { text: "Size" });
  const range = { min: 1, max: 1000, step: 1, digits: 1 };
  const size = row.add(
    "spin",
    { range, value: Number((start.size * 0.75).toFixed(1)), name: "Size" },
    { change, activate: accept },
  );
  const sample = body.add("scroll", { height: 90, horizontal: false }).add("label", { text: SAMPLE, wrap: true });
  change();
  return accept;
}
