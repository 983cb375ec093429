import {
  formatChord,
  type Axis,
  type ClickEvents,
  type KeyChord,
  type MenuBarProps,
  type MenuItemProps,
  type MenuProps,
  type Point,
  type PopupProps,
  type Rect,
  type AllSetters,
} from "@ruiby/kernel";
import { boxLayout, type Extent } from "@ruiby/kernel/layout";
import { NO_INSETS, contains, exactly, grown, insets, shift, shrink } from "../geometry.js";
import { tellOfLeaving } from "../input/focus.js";
import { activates } from "../input/keys.js";
import type { Press } from "../input/pointer.js";
import { fillRect, paintSymbol } from "../paint/shapes.js";
import type { Context } from "../paint/skia.js";
import type { Look } from "../style/style.js";
import { paintTextIn } from "../text/paint-text.js";
import type { TextLayout } from "../text/text-layout.js";
import { pieceOf, type ViewContext } from "../view/context.js";
import type { Contents } from "../view/node.js";
import { View } from "../view/view.js";
import { captionOf } from "./label.js";
import { Popover } from "./popover.js";

const MARK = 20;
const GAP = 12;
const ARROW = 16;

function measureLine(children: readonly View[], direction: Axis, axis: Axis): Extent {
  return boxLayout.measure(children, { axis: direction, spacing: 0, homogeneous: false }, axis, -1);
}

function arrangeLine(children: readonly View[], direction: Axis, content: Rect): void {
  const compact = children.map((child) => ({ measure: child.measure.bind(child), placement: { expand: false } }));
  const rooms = boxLayout.allocate(compact, { axis: direction, spacing: 0, homogeneous: false }, content);
  children.forEach((child, index) => child.allocate(shift(rooms[index]!, content)));
}

/** The line after `from`, or before it, that can be chosen. It goes round at the ends. */
function neighbour(holder: View, from: View | undefined, by: number): Line | undefined {
  const lines = holder.contents.filter((line): line is Line => line instanceof Line && line.selectable);
  const index = lines.indexOf(from as Line);
  return lines.at(index < 0 ? Math.min(0, by) : (index + by) % lines.length);
}

/** What items and menus share: a caption that the pointer or the arrow keys select. */
abstract class Line<P extends object = object, E extends object = object> extends View<P, E> {
  protected readonly caption = captionOf(this, "left");

  abstract activate(byKey: boolean): void;

  /** The list that it is a line of, unless it is in a bar. */
  protected get list(): MenuList | undefined {
    return this.parent instanceof MenuList ? this.parent : undefined;
  }

  /** The room at its right end, for a shortcut or an arrow. */
  protected abstract get trailing(): number;

  get selectable(): boolean {
    return this.enabled;
  }

  protected override get pieces(): readonly View[] {
    return [this.caption];
  }

  override get contents(): readonly View[] {
    return [this.caption];
  }

  override get look(): Look {
    const background = this.list?.selected === this ? this.palette.highlight : null;
    return { padding: insets(0, 12), minWidth: 40, minHeight: 30, radius: 5, background };
  }

  protected override measureContent(axis: Axis): Extent {
    return grown(this.caption.measure(axis, -1), axis === "horizontal" ? this.#indent + this.trailing : 0);
  }

  protected override arrange(content: Rect): void {
    this.caption.allocate(shrink(content, { ...NO_INSETS, left: this.#indent, right: this.trailing }));
  }

  override read(): Contents {
    return this.caption.read();
  }

  get #indent(): number {
    return this.list?.hasChecks ? MARK : 0;
  }
}

/** The open part of a menu. */
class MenuList extends Popover {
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
    const checks = this.visibleChildren.some((line) => line instanceof MenuItem && line.props.look === "check");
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
    const by = { ArrowDown: 1, ArrowUp: -1, Tab: chord.shift ? -1 : 1, Home: 1, End: -1 }[key];
    if (by) this.select(neighbour(this, key === "Home" || key === "End" ? undefined : selected, by));
    else if (key === "Escape" || key === "F10") window.closePopovers();
    else if (key === " " && selected instanceof MenuItem && selected.props.look === "check") {
      // As in GTK, the space bar ticks an item and leaves the menu open.
      if (selected.selectable && selected.visible) selected.emit("click", undefined);
    } else if (activates(chord) || (key === "ArrowRight" && selected instanceof Menu)) {
      if (selected?.selectable && selected.visible) selected.activate(true);
    } else if (key === "ArrowLeft" && window.popovers.length > 1) this.close();
    else if (title instanceof Menu && (key === "ArrowLeft" || key === "ArrowRight")) {
      neighbour(title.parent!, title, key === "ArrowLeft" ? -1 : 1)?.activate(true);
    }
    return true;
  }
}

export class MenuItem extends Line<MenuItemProps, ClickEvents> {
  readonly node = "modelbutton";
  readonly set: AllSetters<MenuItemProps> = {
    ...this.storing("look", "checked", "accelerator"),
    text: (text) => this.caption.set.text(text),
  };

  activate(): void {
    this.window.closePopovers();
    this.emit("click", undefined);
  }

  override get selectable(): boolean {
    return this.enabled && this.props.look !== "separator";
  }

  protected get trailing(): number {
    const shortcut = this.#shortcut;
    return shortcut ? GAP + shortcut.width : 0;
  }

  override get look(): Look {
    return this.props.look === "separator" ? { margin: insets(6, 0), background: this.palette.separator } : super.look;
  }

  protected override measureContent(axis: Axis): Extent {
    return this.props.look === "separator" ? exactly(1) : super.measureContent(axis);
  }

  override onMove(): void {
    this.list?.select(this.selectable ? this : undefined);
  }

  override onPress(): boolean {
    return this.selectable;
  }

  override onRelease(press: Press): void {
    if (contains(this.box, press)) this.activate();
  }

  protected override paintContent(g: Context, content: Rect): void {
    const shortcut = this.#shortcut;
    if (shortcut) paintTextIn(g, shortcut, content, this.palette.disabledText, 1);
    if (this.read().checked) paintSymbol(g, "check", { ...content, width: ARROW }, this.caption.style.color, 0.8);
  }

  override read(): Contents {
    const { look, checked } = this.props;
    return look === "separator" ? {} : look === "check" ? { ...super.read(), checked, value: checked } : super.read();
  }

  get #shortcut(): TextLayout | null {
    const { accelerator } = this.props;
    return accelerator && this.toolkit.typesetter.layOut(formatChord(accelerator), this.style.font);
  }
}

export class Menu extends Line<MenuProps> {
  readonly node: string = this.list ? "modelbutton" : "item";
  readonly set: AllSetters<MenuProps> = { text: (text) => this.caption.set.text(text) };
  readonly #own = new MenuList(pieceOf(this, {}));

  activate(byKey: boolean): void {
    this.#own.open(() =>
      this.list ? { area: shrink(this.bounds, insets(-6, 0)), side: "beside" } : { area: this.bounds, side: "below" },
    );
    if (byKey || !this.list) this.#own.select(neighbour(this.#own, undefined, 1));
  }

  override get host(): View {
    return this.#own;
  }

  protected override get pieces(): readonly View[] {
    return [this.caption, this.#own];
  }

  protected get trailing(): number {
    return this.list ? GAP + ARROW : 0;
  }

  override get look(): Look {
    if (this.list) return super.look;
    return { padding: insets(4, 8), minHeight: 16, ...(this.#isLit && { color: this.palette.link }) };
  }

  override onMove(): void {
    this.list?.select(this);
    const follows = this.list ?? this.window.popovers[0]?.parent?.parent === this.parent;
    if (follows && !this.#own.isOpen) this.activate(false);
  }

  override onPress({ button }: Press): boolean {
    if (button === 1 && !this.#own.isOpen) this.activate(false);
    else if (!this.list) this.window.closePopovers();
    return true;
  }

  protected override paintContent(g: Context, content: Rect): void {
    const { box, palette } = this;
    if (this.list)
      paintSymbol(g, "chevron", shrink(content, { ...NO_INSETS, left: content.width - ARROW }), palette.disabledText);
    else if (this.#isLit) fillRect(g, { ...box, y: box.height - 3, height: 3 }, palette.accent);
  }

  get #isLit(): boolean {
    return this.#own.isOpen || this.is("hover");
  }
}

export class MenuBar extends View<MenuBarProps> {
  readonly node = "menubar";
  readonly set: AllSetters<MenuBarProps> = {};

  constructor(context: ViewContext<MenuBarProps>) {
    super(context);
    this.window.menuBars.add(this);
  }

  override destroy(): void {
    super.destroy();
    this.window.menuBars.delete(this);
  }

  openFirst(): void {
    neighbour(this, undefined, 1)?.activate(true);
  }

  protected override measureContent(axis: Axis): Extent {
    return measureLine(this.visibleChildren, "horizontal", axis);
  }

  protected override arrange(content: Rect): void {
    arrangeLine(this.visibleChildren, "horizontal", content);
  }

  protected override paintContent(g: Context): void {
    fillRect(g, { ...this.box, y: this.box.height - 1, height: 1 }, "rgba(0,0,0,0.1)");
  }
}

export class Popup extends MenuList {
  readonly set: AllSetters<PopupProps> = {};

  constructor(context: ViewContext<PopupProps>) {
    super(context);
    this.parent!.contextMenus = [...this.parent!.contextMenus, this];
  }

  override destroy(): void {
    super.destroy();
    this.close();
    this.parent!.contextMenus = this.parent!.contextMenus.filter((menu) => menu !== this);
  }

  openAt(point: Point, byKey: boolean = false): void {
    if (!this.props.visible || !this.enabled) return;
    this.open(() => ({ area: { ...point, width: 1, height: 1 }, side: "below" }));
    if (byKey) this.select(neighbour(this, undefined, 1));
  }
}
