import * as ui from "@ruiby/dsl";
import type { CommonOptions } from "@ruiby/kernel";
import { Random } from "./random.js";

type Placed = Parameters<typeof ui.sloti>[0];

const WORDS = (
  "Save Open Total Name address Quantity OK a I of the WAVE Today's first offer fifty Yellow Type café Größe " +
  "Привет 1,024 3.14 50% e-mail (draft) read/write Why? x_y Settings preferences"
).split(" ");
const FONTS = ["bold", "italic", "Sans 8", "Sans bold 12", "Sans 16", "Serif 11", "Monospace 9", "Serif italic 14"];
const ICONS = ["save", "folder-open", "famfamfam/accept"];
const DEPTH = 3;

/** Builds a layout that nobody has seen, from every word that takes room. One seed always gives the same one. */
export function randomLayout(seed: number): void {
  const random = new Random(seed);
  const text = (most: number = 2): string => random.several(1, most, () => random.pick(WORDS)).join(" ");

  const options = (): CommonOptions => ({
    ...(random.chance(0.1) && { margins: random.between(1, 12) }),
    ...(random.chance(0.08) && { width: random.between(20, 200) }),
    ...(random.chance(0.08) && { height: random.between(10, 90) }),
    ...(random.chance(0.1) && { font: random.pick(FONTS) }),
    ...(random.chance(0.03) && { enabled: false }),
    ...(random.chance(0.03) && { visible: false }),
  });

  const common: (() => Placed)[] = [
    () => ui.label(text(3), options()),
    () => ui.label(`${text()}\n${text()}`, options()),
    () => ui.label(text(14), { wrap: true, ...options() }),
    () => ui.button(text(), options()),
    () => ui.button(random.chance(0.5) ? text() : "", { icon: random.pick(ICONS), ...options() }),
    () => ui.entry(text(), options()),
    () => ui.entry("", { size: random.between(2, 20), placeholder: text(), ...options() }),
    () => ui.checkButton(text(), random.chance(0.5), options()),
  ];
  const rarer: (() => Placed)[] = [
    () => ui.toggleButton(text(), text(), random.chance(0.5), options()),
    () => ui.hradioButtons([text(1), text(1)], 0, options()),
    () => ui.ientry(1, { min: 0, max: 10 ** random.between(1, 6), ...options() }),
    () => ui.fentry(0.5, { min: -1, max: 1, by: 0.01, ...options() }),
    () => ui.islider(random.between(0, 100), { min: 0, max: 100, ...options() }),
    () => ui.combo(["First", text(3)], "First", options()),
    () => ui.progress(random.next(), options()),
    () => ui.levelbar(random.next(), options()),
    () => ui.icon(random.pick(ICONS), options()),
    () => ui.separator(),
    () => ui.labelClickable(text(), () => {}),
    () => ui.textArea(text(20), options()),
    () => ui.list(random.chance(0.5) ? text() : "", { data: random.several(0, 6, () => text()), ...options() }),
    () => ui.grid([text(1), text(1)], { data: random.several(0, 6, () => [text(), text()]), ...options() }),
    () => ui.calendar(new Date(2024, random.between(0, 11), 9), options()),
  ];

  function add(depth: number): Placed {
    const inside = (): void => fill(depth + 1);
    const spaced = (): CommonOptions & { spacing?: number } => ({
      ...options(),
      ...(random.chance(0.2) && { spacing: random.between(0, 15) }),
    });
    const regular = (): void => {
      ui.regular();
      inside();
    };
    const panes = (): unknown => [ui.stack(inside), ui.stack(inside)];
    const cell = (): unknown =>
      ui.cell(add(depth + 2), {
        ...(random.chance(0.15) && { hspan: 2 }),
        ...(random.chance(0.1) && { vspan: 2 }),
        ...(random.chance(0.2) && { align: random.pick(["start", "center", "end"] as const) }),
      });
    const row = (): unknown => ui.row({ expand: random.chance(0.2) }, () => random.several(1, 3, cell));
    const containers: (() => Placed)[] = [
      () => ui.stack(spaced(), inside),
      () => ui.flow(spaced(), inside),
      () => ui.flow(spaced(), inside),
      () => random.pick([ui.stack, ui.flow])(regular),
      () => ui.frame(random.chance(0.7) ? text() : "", spaced(), inside),
      () => random.pick([ui.center, ui.left, ui.right])(inside),
      () => ui.sentence(spaced(), () => random.several(2, 7, () => add(DEPTH))),
      () => ui.table(spaced(), () => random.several(1, 3, row)),
      () => ui.scrolled(random.between(40, 200), random.between(40, 120), { horizontal: random.chance(0.6) }, inside),
      () => ui.notebook(() => random.several(1, 3, () => ui.page(text(1), inside))),
      () => random.pick([ui.stackPaned, ui.flowPaned])(random.between(50, 200), random.next(), panes),
      () => ui.buttonExpand(text(), { open: random.chance(0.7) }, inside),
    ];
    const nests = depth < DEPTH && random.chance(0.9 - 0.3 * depth);
    return random.pick(nests ? containers : random.chance(0.65) ? common : rarer)();
  }

  function fill(depth: number): void {
    random.several(depth === 0 ? 2 : 1, 3, () => {
      const placed = add(depth);
      if (random.chance(0.4)) ui.sloti(placed);
    });
  }

  fill(0);
}
