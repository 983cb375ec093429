import type { AllSetters, Axis, MenuBarProps, Rect } from "@ruiby/kernel";
import type { Extent } from "@ruiby/kernel/layout";
import { fillRect } from "../../paint/shapes.js";
import type { Context } from "../../paint/skia.js";
import type { ViewContext } from "../../view/context.js";
import { View } from "../../view/view.js";
import { arrangeLine, measureLine, neighbour } from "./list.js";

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
