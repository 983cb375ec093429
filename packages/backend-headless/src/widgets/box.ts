import type { BoxProps, AllSetters } from "@ruiby/kernel";
import { type Layout } from "@ruiby/kernel/layout";
import type { Look } from "@ruiby/kernel/style";
import { insets } from "../geometry.js";
import { Container } from "./container.js";

export class Box extends Container<BoxProps> {
  readonly node = "box";
  protected readonly layout: Layout<BoxProps> = this.toolkit.layouts.box;
  readonly set: AllSetters<BoxProps> = this.storing("axis", "spacing", "padding", "homogeneous", "role");

  override get look(): Look {
    return { padding: insets(this.props.padding) };
  }

  override hasClass(name: string): boolean {
    return name === this.props.axis || super.hasClass(name);
  }
}
