import type { AllSetters, MenuProps, Rect } from "@ruiby/kernel";
import type { Look } from "@ruiby/kernel/style";
import { NO_INSETS, insets, shrink } from "../../geometry.js";
import type { Press } from "../../input/pointer.js";
import { fillRect, paintSymbol } from "../../paint/shapes.js";
import type { Context } from "../../paint/skia.js";
import { pieceOf } from "../../view/context.js";
import type { View } from "../../view/view.js";
import { GAP, Line, SYMBOL } from "./line.js";
import { MenuList, neighbour } from "./list.js";

export class Menu extends Line<MenuProps> {
  readonly node: string = this.list ? "modelbutton" : "item";
  readonly hasMark = false;
  readonly opensMenu = true;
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
    return this.list ? GAP + SYMBOL : 0;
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
      paintSymbol(g, "chevron", shrink(content, { ...NO_INSETS, left: content.width - SYMBOL }), palette.disabledText);
    else if (this.#isLit) fillRect(g, { ...box, y: box.height - 3, height: 3 }, palette.accent);
  }

  get #isLit(): boolean {
    return this.#own.isOpen || this.is("hover");
  }
}
