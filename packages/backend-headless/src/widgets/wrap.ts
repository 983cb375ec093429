import type { AllSetters, WrapProps } from "@ruiby/kernel";
import { type Layout } from "@ruiby/kernel/layout";
import { Container } from "./container.js";

export class Wrap extends Container<WrapProps> {
  readonly node = "widget";
  protected readonly layout: Layout<WrapProps> = this.toolkit.layouts.wrap;
  readonly set: AllSetters<WrapProps> = this.storing("spacing");

  protected override tradesWidthForHeight(): boolean {
    return true;
  }
}
