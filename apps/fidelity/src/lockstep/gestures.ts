import type { Part } from "@ruiby/kernel";
import type { Random } from "../random.js";
import { randomWrite } from "./data.js";
import type { Scene } from "./player.js";
import type { Gesture, Step } from "./script.js";

type Choice = (random: Random) => Gesture;

const ARROWS = ["ArrowUp", "ArrowDown", "ArrowLeft", "ArrowRight"];
const EDITING = [
  ...ARROWS,
  "Home",
  "End",
  "Shift+End",
  "Shift+ArrowLeft",
  "Backspace",
  "Delete",
  "Control+a",
  "Control+z",
];
const ROW_KEYS = [
  ...ARROWS,
  "Home",
  "End",
  "PageDown",
  "PageUp",
  "Shift+ArrowDown",
  "Control+ArrowUp",
  "Space",
  "Enter",
];
const LOOSE_KEYS = ["Tab", "Tab", "Shift+Tab", "ArrowDown", "Enter", "Space", "Escape", "7"];
const LIST_KEYS = ["ArrowDown", "ArrowUp", "Enter", "Space", "Escape"];
const ROW_CLICKS = [{}, {}, { control: true }, { shift: true }, { control: true, shift: true }, { count: 2 }];

const click: Choice = () => ({ click: {} });
const close: Choice = () => ({ close: true });
const type: Choice = (random) => ({ type: random.pick(["k", "ok ", "3", "10", "ß", ".", ",", "-"]) });
const wheel: Choice = (random) => ({ wheel: random.pick([-3, 2, 9]) });
const drop: Choice = (random) => ({ drop: random.pick([{ text: "7" }, { files: ["/a b"], text: "a" }]) });
const keys =
  (names: readonly string[]): Choice =>
  (random) => ({ key: random.pick(names) });
const clickOn =
  (name: Part["name"], ...indexes: number[]): Choice =>
  (random) => ({ click: name === "row" ? random.pick(ROW_CLICKS) : {}, part: { name, index: random.pick(indexes) } });

const ROWS = [clickOn("row", 0, 1, 2, 3), clickOn("row", 1, 2, 20, 40), keys(ROW_KEYS), keys(ROW_KEYS), wheel];
const clickOnCell: Choice = (random) => ({
  click: random.pick([{}, { count: 2 }]),
  part: { name: "row", index: random.between(0, 2), column: random.between(0, 4) },
});
const closeTab: Choice = (random) => ({ click: {}, part: { name: "tab", index: random.between(0, 2), column: 1 } });
const CELLS = [clickOnCell, clickOnCell, keys(["F2", "F2", "ArrowRight", "Space"])];

/** What a user may do to a widget of each role. */
export const GESTURES: Readonly<Record<string, readonly Choice[]>> = {
  button: [click, click, drop, keys(["Enter", "Space", ...ARROWS])],
  checkbox: [click, keys(["Space", "ArrowDown"])],
  switch: [click, keys(["Space", "Enter", ...ARROWS])],
  radio: [click, keys(ARROWS)],
  textbox: [type, drop, keys(EDITING), keys([...EDITING, "Enter", "Control+y"])],
  spinbutton: [type, keys([...EDITING, "Enter"]), clickOn("step", -1, 1)],
  slider: [click, keys([...ARROWS, "End", "PageUp"])],
  combobox: [clickOn("option", 0, 1), click],
  listbox: ROWS,
  grid: [...ROWS, ...CELLS, clickOn("header", 0, 1)],
  treegrid: [...ROWS, ...CELLS, clickOn("fold", 0, 1, 3), clickOn("header", 0)],
  calendar: [clickOn("day", 2, 17), clickOn("step", -1, 1, 12)],
  tablist: [clickOn("tab", 0, 1, 2), keys(["ArrowLeft", "ArrowRight", "Delete"]), closeTab],
  img: [click, drop, keys(["a", "Shift+b", "ArrowLeft"])],
  menuitem: [click],
  menuitemcheckbox: [click],
  menuitemradio: [click],
  dialog: [close],
  tray: [click],
  window: [(random) => ({ maximize: random.chance(0.5) }), close],
};

/** Something that could happen next. */
export function randomStep(random: Random, { data, widgets }: Scene): Step {
  const inReach = Object.entries(widgets).filter(
    ([, { role, visible }]) => role in GESTURES && (visible || role.startsWith("menuitem")),
  );
  const inDialog = inReach.filter(([, { isInFront }]) => isInFront);
  if (inReach.length === 0 || random.chance(0.25)) return { write: randomWrite(random, data) };
  // What floats lies elsewhere on each backend, so a click beside it might land on it.
  const open = inReach.filter(([, { isOpen }]) => isOpen);
  if (open[0]?.[1].role === "combobox") return { press: random.pick(LIST_KEYS) };
  if (open.length > 0) return random.chance(0.3) ? { press: "Escape" } : { on: random.pick(open)[0], click: {} };
  if (random.chance(0.2)) return { press: random.pick(LOOSE_KEYS) };
  const [on, { role }] = random.pick(inDialog.length > 0 ? inDialog : inReach);
  return { on, ...random.pick(GESTURES[role]!)(random) };
}
