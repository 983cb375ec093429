import { descendants, shownChildren } from "../../tree/walk.js";
import type { Widget } from "../../tree/widget.js";
import type { Kind } from "../../widgets/catalog.js";
import type { Cases, Stage } from "../stage.js";

const SEEDS = [1, 2, 3];
const STEPS = 150;
const STEPS_BETWEEN_CHECKS = 10;
const TEXTS = ["", "a", "two words", "<&_>", "é😀"];

/** Gives a whole number below `limit`. */
type Random = (limit: number) => number;

function seeded(seed: number): Random {
  let state = seed;
  return (limit) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
}

const pick = <T>(random: Random, items: readonly T[]): T => items[random(items.length)]!;

const VALUES: { readonly [K in Kind]?: (random: Random) => object } = {
  box: (random) => ({ axis: pick(random, ["vertical", "horizontal"]), spacing: random(5) }),
  wrap: (random) => ({ spacing: random(5) }),
  frame: (random) => ({ title: pick(random, TEXTS) }),
  expander: (random) => ({ text: pick(random, TEXTS), open: random(4) > 0 }),
  label: (random) => ({ text: pick(random, TEXTS) }),
  button: (random) => ({ text: pick(random, TEXTS) }),
  toggle: (random) => ({ text: pick(random, TEXTS), checked: random(2) > 0 }),
  entry: (random) => ({ value: pick(random, TEXTS) }),
  textView: (random) => ({ value: pick(random, TEXTS) }),
  spin: (random) => ({ value: random(101) }),
  slider: (random) => ({ value: random(101) }),
  progress: (random) => ({ fraction: random(5) / 4 }),
  combo: (random) => ({ choices: TEXTS.slice(random(2) + 1), index: random(4) - 1 }),
};

function takeStep(t: Stage, random: Random): void {
  const { body } = t.window;
  const everything = descendants(body);
  const widget = pick(random, everything);
  const roll = random(10);
  if (roll < 5 || widget === body) {
    const parent = pick(
      random,
      everything.filter((one) => one.children.length < (one.primitive.capacity ?? 0)),
    );
    const kind = pick(
      random,
      (Object.keys(VALUES) as Kind[]).filter((one) => t.has(one)),
    );
    t.add(kind, VALUES[kind]!(random), parent, { expand: random(2) > 0 });
  } else if (roll < 7) t.set(widget, VALUES[widget.kind as Kind]!(random));
  else if (roll === 7) widget.destroy();
  else if (roll === 8) {
    const others = widget.parent!.children.filter((one) => one !== widget);
    widget.parent!.reorder(others.toSpliced(random(others.length + 1), 0, widget));
  } else {
    const name = pick(random, ["visible", "enabled"] as const);
    if (name in t.ui.app.backend.common) t.set(widget, { [name]: !widget.props[name] });
  }
}

function check(t: Stage, widget: Widget, visible: boolean, enabled: boolean): void {
  const { role: _role, editable: _editable, ...described } = widget.primitive.describe(widget.props);
  const state = { visible: visible && widget.props.visible, enabled: enabled && widget.props.enabled };
  const isClosed = (widget.props as { open?: boolean }).open === false;
  t.showsNow(widget, { ...described, ...state });
  t.holdsNow(widget, shownChildren(widget));
  t.reportedNow(widget);
  for (const child of widget.children) check(t, child, state.visible && !isClosed, state.enabled);
}

export const tree: Cases = Object.fromEntries(
  SEEDS.map((seed) => [
    `shows what the kernel's tree says through random adds, removals, moves and sets (seed ${seed})`,
    async (t: Stage) => {
      const random = seeded(seed);
      for (let step = 1; step <= STEPS; step++) {
        takeStep(t, random);
        if (random(3) === 0) t.ui.app.flush();
        if (step % STEPS_BETWEEN_CHECKS > 0) continue;
        await t.ui.settle();
        for (const child of t.window.body.children) check(t, child, true, true);
        t.holdsNow(t.window.body, shownChildren(t.window.body));
      }
    },
  ]),
);
