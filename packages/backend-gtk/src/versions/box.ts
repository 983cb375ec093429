import type { Rect } from "@ruiby/kernel";
import { isRightToLeft } from "../common/direction.js";
import { Gtk } from "../native/gi.js";
import type { Widget } from "../native/types.js";
import { childrenOf, rectIn, windowOf } from "../native/widget-tree.js";
import { isAtLeast } from "./version.js";

interface Stop extends Rect {
  readonly child: Widget;
}

const ACROSS = { x: "y", y: "x" } as const;
const LENGTHS = { x: "width", y: "height" } as const;

const middle = (rect: Rect, axis: "x" | "y"): number => rect[axis] + rect[LENGTHS[axis]] / 2;

/** From the child with the focus on, by their centres: downward, and then across from the side that is read first. */
function byTab(stops: Stop[], current: Stop | undefined, sign: number): Stop[] {
  const across = isRightToLeft() ? -1 : 1;
  stops.sort((a, b) => sign * (middle(a, "y") - middle(b, "y") || across * (middle(a, "x") - middle(b, "x"))));
  return current ? stops.slice(stops.indexOf(current)) : stops;
}

/** The child with the focus and those in line beyond it, or else all: the nearest to `from` first. */
function byArrow(stops: Stop[], current: Stop | undefined, from: Rect, axis: "x" | "y", sign: number): Stop[] {
  const other = ACROSS[axis];
  const ahead = (stop: Rect): number => sign * (middle(stop, axis) - middle(from, axis));
  const aside = (stop: Rect): number => Math.abs(middle(stop, other) - middle(from, other));
  const isInLine = (stop: Rect): boolean => 2 * aside(stop) < stop[LENGTHS[other]] + from[LENGTHS[other]];
  return stops
    .filter((stop) => !current || stop === current || (ahead(stop) > 0 && isInLine(stop)))
    .sort((a, b) => ahead(a) - ahead(b) || aside(a) - aside(b));
}

function focusOrder(box: Widget, direction: number): Stop[] {
  const { TAB_FORWARD, TAB_BACKWARD, UP, DOWN, RIGHT } = Gtk.DirectionType;
  const reachable = childrenOf(box).filter((child) => child.getMapped() && child.getSensitive());
  const stops = reachable.map((child) => ({ ...rectIn(child, box), child }));
  const focusChild = box.getFocusChild();
  const current = stops.find(({ child }) => child === focusChild);
  // The focus of a child that was hidden goes on past its box.
  if (focusChild && !current) return [];
  const sign = [TAB_FORWARD, DOWN, RIGHT].includes(direction) ? 1 : -1;
  if (direction === TAB_FORWARD || direction === TAB_BACKWARD) return byTab(stops, current, sign);
  const from = current ?? rectIn(windowOf(box)?.getFocus() ?? box, box);
  return byArrow(stops, current, from, direction === UP || direction === DOWN ? "y" : "x", sign);
}

function defineBox(): typeof Gtk.Box {
  return class extends Gtk.Box {
    // A test runner may load this module twice in one process, and a name can be registered once.
    static GTypeName = `RuibyBox${process.hrtime.bigint()}`;

    // It takes the arrows too, because node-gtk crashes when this calls the method that it overrides.
    override virtual_focus(direction: number): boolean {
      return focusOrder(this, direction).some(({ child }) => child.childFocus(direction));
    }
  };
}

let defined: typeof Gtk.Box | undefined;

/**
 * A box in which Tab reaches every child, as in GTK 4.8. In newer versions, GTK's own skips those that are not in line
 * with the one before, and runs backward in a right-to-left row.
 */
export const boxClass = (): typeof Gtk.Box => (defined ??= isAtLeast(10) ? defineBox() : Gtk.Box);
