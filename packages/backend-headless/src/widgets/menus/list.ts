import { lineAfterKey, type Axis, type KeyChord, type Rect } from "@ruiby/kernel";
import { activates } from "@ruiby/kernel/input";
import { boxLayout, type Extent } from "@ruiby/kernel/layout";
import type { Look } from "@ruiby/kernel/style";
import { insets, shift } from "../../geometry.js";
import { tellOfLeaving } from "../../input/focus.js";
import type { View } from "../../view/view.js";
import { Popover } from "../popover.js";
import type { Line } from "./line.js";

const isLine = (view: View | undefined): view is Line => view?.node === "modelbutton" || view?.node === "item";

export function measureLine(children: readonly View[], direction: Axis, axis: Axis): Extent {
  return boxLayout.measure(children, { axis: direction, spacing: 0, homogeneous: false }, axis, -1);
}

export function arrangeLine(children: readonly View[], direction: Axis, content: Rect): void {
  const compact = children.map((child) => ({ measure: child.measure.bind(child), placement: { expand: false } }));
  const rooms = boxLayout.allocate(compact, { axis: direction, spacing: 0, homogeneous: false }, content);
  children.forEach((child, index) => child.allocate(shift(rooms[index]!, content)));
}

const choicesIn = (holder: View): Line[] => holder.contents.filter(isLine).filter((line) => line.selectable);

/** The line after `from`, or before it, that can be chosen. It goes round at the ends. */
export function neighbour(holder: View, from: View | undefined, by: number): Line | undefined {
  const lines = choicesIn(holder);
  const index = lines.indexOf(from as Line);
  return lines.at(index < 0 ? Math.min(0, by) : (index + by) % lines.length);
}

/** The open part of a menu. */
export class MenuList extends Popover {
  selected: Line | undefined;
  hasChecks = false;

  override get look(): Look {
    return { ...super.look, padding: insets(5) };
  }

  override open(...[anchor]: Parameters<Popover["open"]>): void {
    this.selected = undefined;
    super.open(anchor);
    // In GTK a menu takes the focus, which ends the edit of a number or a cell.
    tellOfLeaving(this.window.focus.view, undefined);
  }

  /** Selects a line, and closes the submenu of any other. */
  select(line: Line | undefined): void {
    this.selected = line;
    const above = this.window.popovers[this.window.popovers.indexOf(this) + 1];
    if (above?.parent !== line) above?.close();
  }

  protected override measureContent(axis: Axis): Extent {
    const checks = this.visibleChildren.some((line) => isLine(line) && line.hasMark);
    if (checks !== this.hasChecks) for (const line of this.children) line.invalidate();
    this.hasChecks = checks;
    return measureLine(this.visibleChildren, "vertical", axis);
  }

  protected override arrange(content: Rect): void {
    arrangeLine(this.visibleChildren, "vertical", content);
  }

  onKey(chord: KeyChord): boolean {
    const { key } = chord;
    const { selected, window } = this;
    const title = window.popovers[0]!.parent;
    const next = lineAfterKey(choicesIn(this), selected, chord);
    if (next) this.select(next);
    else if (key === "Escape" || key === "F10") window.closePopovers();
    else if (key === " " && selected?.hasMark) {
      // As in GTK, the space bar ticks an item and leaves the menu open.
      if (selected.selectable && selected.visible) selected.tick?.();
    } else if (activates(chord) || (key === "ArrowRight" && selected?.opensMenu)) {
      if (selected?.selectable && selected.visible) selected.activate(true);
    } else if (key === "ArrowLeft" && window.popovers.length > 1) this.close();
    else if (isLine(title) && (key === "ArrowLeft" || key === "ArrowRight")) {
      neighbour(title.parent!, title, key === "ArrowLeft" ? -1 : 1)?.activate(true);
    }
    return true;
  }
}
