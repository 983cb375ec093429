import type { Axis, Child, KeyChord, Part, Point, Rect, AllSetters, TabsEvents, TabsProps } from "@ruiby/kernel";
import { isBare } from "@ruiby/kernel/input";
import type { Extent } from "@ruiby/kernel/layout";
import type { Look } from "@ruiby/kernel/style";
import { NO_INSETS, clamp, contains, either, exactly, grown, insets, shrink } from "../geometry.js";
import type { Press } from "../input/pointer.js";
import { fillRect } from "../paint/shapes.js";
import type { Context } from "../paint/skia.js";
import { pieceOf } from "../view/context.js";
import type { Contents } from "../view/node.js";
import { View, type Piece } from "../view/view.js";
import { Label } from "./label.js";
import { TabButton } from "./tab-button.js";

const LEAST_SIDE = 30;
const PADDING = { top: 3, right: 12, bottom: 4, left: 12 };
const MARGIN = 4;
const UNDERLINE = 4;

class TabLabel extends Label {
  override get look(): Look {
    return { color: this.palette.text, font: { weight: 400 }, ...super.look };
  }
}

interface Tab {
  readonly page: View;
  readonly caption: Label;
  readonly button: TabButton | undefined;
  /** Its place among all the children. */
  readonly index: number;
}

const piecesOf = ({ caption, button }: Tab): View[] => (button ? [caption, button] : [caption]);
const buttonWidth = ({ button }: Tab): number => button?.measure("horizontal", -1).natural ?? 0;

export class Tabs extends View<TabsProps, TabsEvents> {
  readonly node = "notebook";
  readonly set: AllSetters<TabsProps> = {
    ...this.storing("index"),
    closable: (closable) => {
      this.store("closable", closable);
      this.#makeTabs();
    },
  };
  #tabs: readonly Tab[] = [];
  /** The page whose tab the middle button went down on. */
  #pressed: View | undefined;

  override setChildren(children: readonly Child[]): void {
    super.setChildren(children);
    this.#makeTabs();
    // The kernel then passes the focus on.
    if (this.focused && !this.focusable) this.window.focus.set(undefined, "window");
  }

  #makeTabs(): void {
    // A button that is being pressed must outlive a change of the other pages.
    const buttons = new Map(this.#tabs.map(({ page, button }) => [page, button]));
    const buttonOf = (page: View): TabButton => buttons.get(page) ?? new TabButton(this, () => this.#close(page));
    this.#tabs = this.children.map((page, index) => ({
      page,
      index,
      button: this.props.closable?.includes(index) ? buttonOf(page) : undefined,
      caption: new TabLabel(
        pieceOf(this, { text: page.placement.title ?? "", runs: null, align: "center", wrap: false }),
      ),
    }));
  }

  protected override get pieces(): readonly View[] {
    return this.#tabs.flatMap(piecesOf);
  }

  override get contents(): readonly View[] {
    return [...this.#shown.flatMap(piecesOf), ...super.contents];
  }

  protected override shows(child: View): boolean {
    return !child.widget || child === this.#current?.page;
  }

  override get look(): Look {
    return { border: insets(1), borderColor: this.palette.border };
  }

  override get focusable(): boolean {
    return this.#current !== undefined;
  }

  protected override get ring(): Rect | undefined {
    return super.ring && this.#current && this.#areaOf(this.#current);
  }

  protected override measureContent(axis: Axis, across: number): Extent {
    const header = this.#header.height;
    if (axis === "vertical") return grown(super.measureContent(axis, across), header);
    const pages = super.measureContent(axis, across < 0 ? across : Math.max(0, across - header));
    const strip = this.#shown.reduce((sum, tab) => sum + this.#widthOf(tab) + 2 * MARGIN, 0);
    return either(pages, exactly(strip && strip + 2 * MARGIN));
  }

  protected override arrange(content: Rect): void {
    for (const tab of this.#shown) {
      const [room, width] = [shrink(this.#areaOf(tab), PADDING), buttonWidth(tab)];
      tab.caption.allocate({ ...room, width: room.width - width });
      tab.button?.allocate({ ...room, x: room.x + room.width - width, width });
    }
    this.#current?.page.allocate(shrink(content, { ...NO_INSETS, top: this.#header.height }));
  }

  override onPress(press: Press): boolean {
    const tab = this.#tabAt(press);
    this.#pressed = press.button === 2 && tab?.button ? tab.page : undefined;
    return tab && press.button === 1 ? this.#choose(tab) : this.#pressed !== undefined;
  }

  override onRelease(press: Press): void {
    if (this.#pressed && this.#tabAt(press)?.page === this.#pressed) this.#close(this.#pressed);
  }

  override onKey(chord: KeyChord): boolean {
    if (chord.key === "Delete" && isBare(chord) && this.focused) return this.#close(this.#current?.page);
    const shown = this.#shown;
    const at = shown.indexOf(this.#current!);
    const moves: Record<string, number | undefined> = chord.control
      ? { PageUp: at - 1, PageDown: at + 1 }
      : this.focused && isBare(chord)
        ? { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }
        : {};
    const target = moves[chord.key];
    return target !== undefined && at >= 0 && this.#choose(shown.at(target % shown.length)!);
  }

  protected override paintContent(g: Context, content: Rect): void {
    const { palette, pointer } = this;
    const header = this.#header;
    fillRect(g, content, palette.view);
    fillRect(g, header, palette.trough);
    if (header.height > 0) fillRect(g, { ...header, y: header.y + header.height - 1, height: 1 }, palette.border);
    const hovered = pointer && this.#tabAt(pointer);
    if (hovered) fillRect(g, this.#areaOf(hovered), palette.tabHover);
    for (const [tab, color] of [
      [hovered, palette.border],
      [this.#current, palette.accent],
    ] as const) {
      if (tab) fillRect(g, shrink(this.#areaOf(tab), { ...NO_INSETS, top: header.height - UNDERLINE }), color);
    }
  }

  override read(): Contents {
    return { value: this.#current?.index ?? this.props.index };
  }

  override readPart({ name, index, column }: Part): Piece | undefined {
    const tab = name === "tab" ? this.#tabs[index] : undefined;
    if (column === 1) return { bounds: tab?.page.props.visible ? tab.button?.rect : undefined };
    const bounds = tab?.page.props.visible ? this.#areaOf(tab) : undefined;
    return tab && { ...tab.caption.read(), checked: tab === this.#current, bounds };
  }

  get #shown(): Tab[] {
    return this.#tabs.filter(({ page }) => page.props.visible);
  }

  get #current(): Tab | undefined {
    const wanted = this.#tabs[clamp(this.props.index, 0, this.#tabs.length - 1)];
    if (!wanted || wanted.page.props.visible) return wanted;
    return this.#shown.find(({ index }) => index > wanted.index) ?? this.#shown.at(-1);
  }

  get #header(): Rect {
    const heights = this.#shown.map(({ caption }) => Math.max(LEAST_SIDE, caption.measure("vertical", -1).natural));
    return {
      ...this.content,
      height: heights.reduce((most, each) => Math.max(most, each + PADDING.top + PADDING.bottom), 0),
    };
  }

  #widthOf(tab: Tab): number {
    return (
      Math.max(LEAST_SIDE, tab.caption.measure("horizontal", -1).natural + buttonWidth(tab)) +
      PADDING.left +
      PADDING.right
    );
  }

  #areaOf(tab: Tab): Rect {
    const header = this.#header;
    const earlier = this.#shown.filter(({ index }) => index < tab.index);
    const x = earlier.reduce((sum, each) => sum + this.#widthOf(each) + 2 * MARGIN, header.x + 2 * MARGIN);
    return { ...header, x, width: this.#widthOf(tab) };
  }

  #tabAt(point: Point): Tab | undefined {
    return contains(this.#header, point) ? this.#shown.find((tab) => contains(this.#areaOf(tab), point)) : undefined;
  }

  #close(page: View | undefined): boolean {
    const tab = this.#tabs.find((each) => each.page === page && each.button);
    if (tab) this.emit("close", tab.index);
    return tab !== undefined;
  }

  /** As in GTK, the focus goes into the new page, unless the user is moving along the tabs. */
  #choose({ index, page }: Tab): true {
    const { focus } = this.window;
    if (!this.focused && page !== this.#current?.page) focus.request(page);
    focus.set(this, "pointer");
    this.set.index(index);
    this.emit("change", index);
    return true;
  }
}
