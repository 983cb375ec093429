import type { Axis, KeyChord, MenuItemProps, MenuProps, Point, Rect } from "@ruiby/kernel";
import { activates, formatChord, lineAfterKey } from "@ruiby/kernel/input";
import { contains, exactly, grown, insets, shrink, type Extent } from "@ruiby/kernel/layout";
import { NO_INSETS } from "@ruiby/kernel/style";
import type { ActionsOf } from "../../protocol/actions.js";
import { describe, make } from "../dom.js";
import { tellOfLeaving } from "../input/focus.js";
import type { Press } from "../input/pointer.js";
import { pieceOf, type Context } from "../view/node.js";
import { View, type Contents } from "../view/view.js";
import { Line } from "./containers.js";
import { captionOf } from "./label.js";
import { Popover, type Anchor } from "./popover.js";

const MARK = 20;
/** Between a caption and a shortcut or an arrow. */
const GAP = 12;
const SYMBOL = 16;

const choicesIn = ({ contents }: View): MenuLine[] => (contents as MenuLine[]).filter((line) => line.isSelectable);

/** What items and menus share: a caption that the pointer or the arrow keys light. */
abstract class MenuLine<P extends { text: string } = { text: string }, A extends object = object> extends View<P, A> {
  protected readonly caption = captionOf(this, { align: "left" });
  /** Whether it is a check or a radio, checked or not. */
  abstract readonly hasMark: boolean;

  abstract override activate(byKey?: boolean): void;

  /** The room at its end, for a shortcut or an arrow. */
  protected abstract get trailing(): number;

  /** The list that it is a line of, unless it is in a bar. */
  protected get list(): MenuList | undefined {
    return this.parent instanceof MenuList ? this.parent : undefined;
  }

  get isSelectable(): boolean {
    return this.enabled;
  }

  protected override show(): void {
    this.caption.update({ text: this.props.text });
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
    return this.list?.hasMarks ? MARK : 0;
  }
}

/** The open part of a menu. */
class MenuList extends Popover {
  hasMarks = false;
  #lit: MenuLine | undefined;

  constructor(context: Context) {
    super(context);
    this.element.role = "menu";
  }

  override get control(): HTMLElement {
    return this.#lit?.visible ? this.#lit.element : this.element;
  }

  openAs(anchor: Anchor, lightsFirst: boolean): void {
    this.open(anchor);
    this.light(lightsFirst ? choicesIn(this)[0] : undefined);
    // In GTK a menu takes the focus, which ends the edit of a number or a cell.
    if (this.window.popovers.length === 1) tellOfLeaving(this.window.focus.view, undefined);
  }

  /** Lights a line, and closes the submenu of any other. */
  light(line: MenuLine | undefined): void {
    const { popovers, focus } = this.window;
    this.#lit?.element.classList.remove("is-lit");
    (this.#lit = line)?.element.classList.add("is-lit");
    const above = popovers[popovers.indexOf(this) + 1];
    if (above?.parent !== line) above?.close();
    focus.show();
  }

  protected override measureContent(axis: Axis): Extent {
    const lines = this.visibleChildren as MenuLine[];
    const hasMarks = lines.some(({ hasMark }) => hasMark);
    if (hasMarks !== this.hasMarks) for (const line of lines) line.invalidate();
    this.hasMarks = hasMarks;
    return new Line(lines, "vertical").measure(axis);
  }

  protected override arrange(content: Rect): void {
    new Line(this.visibleChildren, "vertical").arrange({ ...content, height: this.measureContent("vertical").natural });
  }

  onKey(chord: KeyChord): boolean {
    const [{ key }, { window }] = [chord, this];
    const lit = this.#lit?.isSelectable && this.#lit.visible ? this.#lit : undefined;
    const next = lineAfterKey(choicesIn(this), this.#lit, chord);
    const title = window.popovers[0]!.parent!;
    if (next) {
      this.light(next);
      next.element.scrollIntoView({ block: "nearest" });
    } else if (key === "Escape" || key === "F10") window.closePopovers();
    // As in GTK, the space bar ticks an item and leaves the menu open.
    else if (key === " " && lit instanceof MenuItem && lit.hasMark) lit.act("click", null);
    else if (activates(chord) || (key === "ArrowRight" && lit instanceof Menu)) lit?.activate(true);
    else if (key === "ArrowLeft" && window.popovers.length > 1) this.close();
    else if (title instanceof Menu && (key === "ArrowLeft" || key === "ArrowRight")) {
      const titles = choicesIn(title.parent!);
      titles.at((titles.indexOf(title) + (key === "ArrowLeft" ? -1 : 1)) % titles.length)?.activate(true);
    }
    return true;
  }
}

export class MenuItem extends MenuLine<MenuItemProps, ActionsOf<"menuItem">> {
  readonly hasMark: boolean = this.props.look === "check";
  readonly #shortcut = Object.assign(make("span", "trailing", this.element), { ariaHidden: "true" });

  constructor(context: Context) {
    super(context, "modelbutton");
    const { look, radio } = this.props;
    const checkable = radio ? "menuitemradio" : "menuitemcheckbox";
    this.element.role = look === "separator" ? look : this.hasMark ? checkable : "menuitem";
    this.setLook("separates", look === "separator");
    if (this.hasMark) make("i", radio ? "tick dot" : "tick symbol check", this.element);
  }

  activate(): void {
    this.window.closePopovers();
    this.desk.decisive = this.act("click", null);
  }

  override get isSelectable(): boolean {
    return this.enabled && this.props.look !== "separator";
  }

  protected get trailing(): number {
    return this.props.accelerator ? GAP + this.face.widthOf(this.#shortcut.textContent) : 0;
  }

  protected override show(): void {
    const { accelerator, checked } = this.props;
    super.show();
    this.#shortcut.textContent = accelerator ? formatChord(accelerator) : "";
    if (!this.hasMark) return;
    describe(this.element, "aria-checked", checked);
    this.setState("checked", checked);
  }

  protected override measureContent(axis: Axis): Extent {
    return this.props.look === "separator" ? exactly(1) : super.measureContent(axis);
  }

  override onMove(): void {
    this.list?.light(this.isSelectable ? this : undefined);
  }

  override onPress(): boolean {
    return this.isSelectable;
  }

  override onRelease(press: Press): void {
    if (contains(this.box, press)) this.activate();
  }

  override read(): Contents {
    const checked = this.element.ariaChecked === "true";
    if (this.props.look === "separator") return {};
    return this.hasMark ? { ...super.read(), checked, value: checked } : super.read();
  }
}

export class Menu extends MenuLine<MenuProps> {
  readonly hasMark = false;
  readonly #own = new MenuList(pieceOf(this, {}));

  constructor(context: Context) {
    super(context, context.parent instanceof MenuList ? "modelbutton" : "item");
    Object.assign(this.element, { role: "menuitem", ariaHasPopup: "menu", ariaExpanded: "false" });
    if (this.list) make("i", "trailing symbol chevron", this.element);
  }

  override get host(): View {
    return this.#own;
  }

  protected get trailing(): number {
    return this.list ? GAP + SYMBOL : 0;
  }

  activate(byKey: boolean = true): void {
    const { bounds, list } = this;
    this.#own.openAs(
      list ? { area: shrink(bounds, insets(-6, 0)), side: "beside" } : { area: bounds, side: "below" },
      byKey || !list,
    );
  }

  override onMove(): void {
    const follows = this.list ?? this.window.popovers[0]?.parent?.parent === this.parent;
    this.list?.light(this);
    if (follows && !this.#own.isOpen) this.activate(false);
  }

  override onPress({ button }: Press): boolean {
    if (button === 1 && !this.#own.isOpen) this.activate(false);
    else if (!this.list) this.window.closePopovers();
    return true;
  }
}

export class MenuBar extends View {
  constructor(context: Context) {
    super(context, "menubar");
    this.element.role = "menubar";
    this.window.menuBars.add(this);
  }

  override destroy(): void {
    super.destroy();
    this.window.menuBars.delete(this);
  }

  override activate(): void {
    choicesIn(this)[0]?.activate(true);
  }

  protected override measureContent(axis: Axis): Extent {
    return new Line(this.visibleChildren).measure(axis);
  }

  protected override arrange(content: Rect): void {
    new Line(this.visibleChildren).arrange(content);
  }
}

export class Popup extends MenuList {
  constructor(context: Context) {
    super(context);
    this.parent!.pieces = [...this.parent!.pieces, this];
  }

  openAt({ x, y }: Point, byKey: boolean): void {
    const area = { x: Math.floor(x), y: Math.floor(y), width: 1, height: 1 };
    if (this.props.visible && this.enabled) this.openAs({ area, side: "below" }, byKey);
  }
}
