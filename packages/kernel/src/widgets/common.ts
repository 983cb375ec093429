import { RuibyError, quote } from "../errors.js";
import { parseColor, type Color } from "../values/color.js";
import type { Dropped } from "../values/dropped.js";
import { parseFont, type Font } from "../values/font.js";
import type { Align, Insets } from "../values/geometry.js";
import type { KeyChord } from "../values/keys.js";
import { toText } from "../values/text.js";
import type { Primitive } from "./primitive.js";
import { prop, toPixels } from "./props.js";

/** A key that a widget takes while the focus is on it or inside it. */
export interface Shortcut extends KeyChord {
  /** Take the key only if the focused widget has no use for it. Otherwise it is taken first. */
  readonly fallback: boolean;
  /** Leave the key to a focused text that needs it, as `textNeedsKey` tells. */
  readonly yieldsToText?: boolean;
  /** While this returns false the key is left alone, as that of a disabled menu item is. */
  readonly applies?: () => boolean;
}

/** The shortcut that takes a key press. A sign such as "+" counts with or without the Shift that a keyboard needs for it. */
export function findShortcut(
  shortcuts: readonly Shortcut[],
  pressed: KeyChord,
  fallback: boolean,
  isNeededByText: boolean = false,
): Shortcut | undefined {
  const { key, shift, control, alt, meta } = pressed;
  const isSign = /^\S$/u.test(key) && key.toLowerCase() === key.toUpperCase();
  return shortcuts.find(
    (one) =>
      one.fallback === fallback &&
      one.key.toLowerCase() === key.toLowerCase() &&
      (one.shift === shift || (isSign && !one.shift)) &&
      one.control === control &&
      one.alt === alt &&
      one.meta === meta &&
      !(one.yieldsToText && isNeededByText) &&
      one.applies?.() !== false,
  );
}

/** The properties of every widget. A new peer must start as if it had the initial values. */
export interface CommonProps {
  /** For `#id` in style sheets. Initially empty, like `name` and `tooltip`. */
  id: string;
  /** The accessible name. */
  name: string;
  /** The minimum size, without margins. Initially 0. */
  width: number;
  height: number;
  margins: Insets;
  halign: Align;
  valign: Align;
  bg: Color | null;
  /** Children inherit `fg` and `font`. */
  fg: Color | null;
  font: Font | null;
  tooltip: string;
  enabled: boolean;
  visible: boolean;
  cssClass: readonly string[];
  shortcuts: readonly Shortcut[];
  /** Whether files and text from other programs may be dropped on it, always as a copy. `dropTaker` has the rule. */
  takesDrops?: boolean;
}

/** The events of every widget. */
export interface CommonEvents {
  /** One of `shortcuts`, the same object, was pressed. */
  shortcut: Shortcut;
  /**
   * The focus has gone from an edited entry or spin to another widget of its window. After a click it waits for the
   * release, since a handler may move what is being clicked.
   */
  blur: void;
  /** What `droppedFrom` has made of a drop, on a widget that has `takesDrops`. */
  droppedOn?: Dropped;
}

function toInsets(value: unknown): Insets {
  if (typeof value === "object" && value !== null && !Array.isArray(value)) {
    const { top = 0, right = 0, bottom = 0, left = 0, ...rest } = value as Partial<Insets>;
    if (Object.keys(rest).length > 0) throw new RuibyError(`${quote(value)} may have top, right, bottom and left.`);
    return toInsets([top, right, bottom, left]);
  }
  const sides = (Array.isArray(value) ? value : [value]).map(toPixels);
  if (sides.length < 1 || sides.length > 4) throw new RuibyError(`${quote(value)} must be one to four numbers.`);
  const [top = 0, right = top, bottom = top, left = right] = sides;
  return { top, right, bottom, left };
}

function toClasses(value: unknown): readonly string[] {
  const names = (Array.isArray(value) ? value.map(toText).join(" ") : toText(value)).split(/\s+/).filter(Boolean);
  const bad = names.find((name) => name.startsWith("."));
  if (bad) throw new RuibyError(`${quote(bad)} is a selector. Give the class name without the dot.`);
  return names;
}

export const commonProps: Primitive<Required<CommonProps>>["props"] = {
  id: prop.text(),
  name: prop.text(),
  width: prop.pixels(),
  height: prop.pixels(),
  margins: { initial: toInsets(0), coerce: toInsets },
  halign: prop.choice("fill", "start", "center", "end"),
  valign: prop.choice("fill", "start", "center", "end"),
  bg: prop.optional(parseColor),
  fg: prop.optional(parseColor),
  font: prop.optional(parseFont),
  tooltip: prop.text(),
  enabled: prop.flag(true),
  visible: prop.flag(true),
  cssClass: { initial: [], coerce: toClasses },
  shortcuts: prop.trusted<readonly Shortcut[]>([]),
  takesDrops: { ...prop.flag(), needs: (takes) => (takes ? ["onDrop"] : []) },
};

/** The columns and rows of a table that a child covers. */
export interface Cell {
  readonly column: number;
  readonly row: number;
  readonly hspan: number;
  readonly vspan: number;
  /** Whether its rows share the table's spare height. */
  readonly vexpand: boolean;
}

/** What a container needs to know about one child. */
export interface Placement {
  /** Whether it shares spare room: along a box's axis, or across a table's columns. It never spreads to ancestors. */
  readonly expand: boolean;
  /** Its place in a table. */
  readonly cell?: Cell;
  /** Its title among tabs. */
  readonly title?: string;
}
