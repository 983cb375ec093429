import type { SeparatorProps, AllSetters } from "@ruiby/kernel";
import type { Look } from "@ruiby/kernel/style";
import { View } from "../view/view.js";

export class Separator extends View<SeparatorProps> {
  readonly node = "separator";
  readonly set: AllSetters<SeparatorProps> = this.storing("axis");

  override get look(): Look {
    return { background: this.palette.separator, minWidth: 1, minHeight: 1 };
  }
}
