import type { AllSetters, TableProps } from "@ruiby/kernel";
import { type Layout } from "@ruiby/kernel/layout";
import { Container } from "./container.js";

export class Table extends Container<TableProps> {
  readonly node = "grid";
  protected readonly layout: Layout<TableProps> = this.toolkit.layouts.table;
  readonly set: AllSetters<TableProps> = this.storing("spacing", "homogeneous");
}
