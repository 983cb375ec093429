import type { AllSetters, TableProps } from "@ruiby/kernel";
import { tableLayout, type Layout } from "@ruiby/kernel/layout";
import { Container } from "./container.js";

export class Table extends Container<TableProps> {
  readonly node = "grid";
  protected readonly layout: Layout<TableProps> = tableLayout;
  readonly set: AllSetters<TableProps> = this.storing("spacing", "homogeneous");
}
