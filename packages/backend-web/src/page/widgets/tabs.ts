import type { Axis, KeyChord, Part, Rect } from "@ruiby/kernel";
import { closeButtonName, isBare } from "@ruiby/kernel/input";
import { either, exactly, grown, shrink, type Extent } from "@ruiby/kernel/layout";
import { NO_INSETS } from "@ruiby/kernel/style";
import type { ActionsOf } from "../../protocol/actions.js";
import { Pool, describe, make } from "../dom.js";
import type { Press } from "../input/pointer.js";
import type { Context } from "../view/node.js";
import { View, type Contents, type Piece } from "../view/view.js";
import { captionOf, type Label } from "./label.js";

interface Props {
  /** The id of the child that shows. */
  page: number;
  closable: readonly number[];
}

interface Tab {
  readonly element: HTMLElement;
  readonly page: View;
  readonly caption: Label;
  readonly button: HTMLElement;
}

const LEAST_SIDE = 30;
const PADDING = { top: 3, right: 12, bottom: 4, left: 12 };
const MARGIN = 4;
const BUTTON = 22;

const buttonWidth = ({ button }: Tab): number => (button.hidden ? 0 : BUTTON);

const widthOf = (tab: Tab): number =>
  Math.max(LEAST_SIDE, tab.caption.measure("horizontal", -1).natural + buttonWidth(tab)) + PADDING.left + PADDING.right;

export class Tabs extends View<Props, ActionsOf<"tabs">> {
  readonly #strip = Object.assign(make("div", "strip", this.element), { role: "tablist" });
  readonly #pool = new Pool<View, Tab>(this.#strip, (page) => this.#makeTab(page));
  /** The tab that a button went down on, to close it. */
  #pressed: Tab | undefined;

  constructor(context: Context) {
    super(context, "notebook");
  }

  override get control(): HTMLElement {
    return this.#current?.element ?? this.#strip;
  }

  override get focusable(): boolean {
    return this.#current !== undefined;
  }

  protected override show(): void {
    const old = this.#pool.items;
    const tabs = this.#pool.keep(this.children);
    for (const [page, { caption }] of old) if (!tabs.has(page)) caption.destroy();
    describe(this.#strip, "aria-label", this.props.name);
    const current = this.#current;
    [...tabs.values()].forEach((tab, index) => {
      const { element, page, caption, button } = tab;
      const { title = "" } = page.placement;
      caption.update({ text: title, visible: page.props.visible });
      Object.assign(element, { hidden: !page.props.visible, ariaLabel: title, ariaSelected: String(tab === current) });
      Object.assign(button, { hidden: !this.props.closable.includes(index), ariaLabel: closeButtonName(title) });
      page.showVisibility();
    });
  }

  protected override childChanged(child: View): void {
    if (this.#pool.items.has(child)) this.show();
  }

  protected override shows(child: View): boolean {
    return !this.#pool.items.has(child) || child === this.#current?.page;
  }

  protected override measureContent(axis: Axis, across: number): Extent {
    const header = this.#headerHeight;
    if (axis === "vertical") return grown(super.measureContent(axis, across), header);
    const strip = this.#shown.reduce((sum, tab) => sum + widthOf(tab) + 2 * MARGIN, 0);
    const pages = super.measureContent(axis, across < 0 ? across : Math.max(0, across - header));
    return either(pages, exactly(strip && strip + 2 * MARGIN));
  }

  protected override arrange(content: Rect): void {
    const height = this.#headerHeight;
    let x = content.x;
    for (const tab of this.#shown) {
      const area = { x: x + 2 * MARGIN, y: content.y, width: widthOf(tab), height };
      tab.caption.allocate(shrink(area, { ...PADDING, right: PADDING.right + buttonWidth(tab) }));
      x = area.x + area.width;
    }
    super.arrange(shrink(content, { ...NO_INSETS, top: height }));
  }

  override place(): void {
    super.place();
    this.putInside(this.#strip, { ...this.content, height: this.#headerHeight });
    for (const tab of this.#shown) tab.element.style.width = `${widthOf(tab)}px`;
  }

  override onPress({ button, target }: Press): boolean {
    const tab = this.#tabAt(target);
    const closes = button === 2 ? tab?.button.hidden === false : button === 1 && tab?.button.contains(target);
    this.#pressed = closes ? tab : undefined;
    return closes || (tab !== undefined && button === 1 && this.#choose(tab));
  }

  override onRelease({ button, target }: Press): void {
    const tab = this.#pressed;
    if ((button === 2 ? tab?.element : tab?.button)?.contains(target)) this.#close(tab);
  }

  override onKey(chord: KeyChord): boolean {
    const [shown, current] = [this.#shown, this.#current];
    const isOwn = this.focused && isBare(chord);
    if (isOwn && chord.key === "Delete") return this.#close(current);
    const at = shown.indexOf(current!);
    const paging = chord.control && { PageUp: at - 1, PageDown: at + 1 };
    const moves: Partial<Record<string, number>> =
      paging || (isOwn ? { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 } : {});
    const target = moves[chord.key];
    return target !== undefined && at >= 0 && this.#choose(shown.at(target % shown.length)!);
  }

  override read(): Contents {
    return {
      value: Math.max(
        0,
        [...this.#strip.children].findIndex(({ ariaSelected }) => ariaSelected === "true"),
      ),
    };
  }

  override readPart({ name, index, column }: Part): Piece | undefined {
    const tab = name === "tab" ? this.#pool.items.get(this.children[index]!) : undefined;
    if (column === 1) return { element: tab?.button };
    return tab && { ...tab.caption.read(), checked: tab.element.ariaSelected === "true", element: tab.element };
  }

  get #shown(): Tab[] {
    return [...this.#pool.items.values()].filter(({ page }) => page.props.visible);
  }

  /** A hidden page gives way to the next, or else to the last. */
  get #current(): Tab | undefined {
    const { children, props } = this;
    const from = Math.max(
      0,
      children.findIndex(({ id }) => id === props.page),
    );
    const page = children.find((one, index) => index >= from && one.props.visible) ?? this.visibleChildren.at(-1);
    return page && this.#pool.items.get(page);
  }

  get #headerHeight(): number {
    const heights = this.#shown.map(({ caption }) => Math.max(LEAST_SIDE, caption.measure("vertical", -1).natural));
    return heights.length > 0 ? Math.max(...heights) + PADDING.top + PADDING.bottom : 0;
  }

  #makeTab(page: View): Tab {
    const element = Object.assign(make("div", "tab"), { role: "tab" });
    const tab = { element, page, caption: captionOf(this), button: make("button", "", element) };
    make("i", "symbol cross", tab.button);
    tab.caption.element.ariaHidden = "true";
    // A screen reader clicks without a pointer.
    element.onclick = ({ detail, target }) =>
      detail === 0 && (target === element ? this.#choose(tab) : this.#close(tab));
    return tab;
  }

  #tabAt(target: Element): Tab | undefined {
    return this.#shown.find(({ element }) => element.contains(target));
  }

  #close(tab: Tab | undefined): boolean {
    if (tab?.button.hidden !== false) return false;
    this.desk.decisive = this.act("close", tab.page.id);
    return true;
  }

  /** As in GTK, the focus goes into the new page, unless the user is moving along the tabs. */
  #choose({ page }: Tab): true {
    const { focus } = this.window;
    if (!this.focused && page !== this.#current?.page) focus.passThrough(this, page);
    else focus.set(this, "pointer");
    this.update({ page: page.id });
    this.act("change", page.id, "page");
    return true;
  }
}
