import type { AllSetters, Point, PopupProps } from "@ruiby/kernel";
import type { ViewContext } from "../../view/context.js";
import { MenuList, neighbour } from "./list.js";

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
