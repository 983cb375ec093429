import { isBindable, misuse, quote, type RowsProps, type SortOrder, type Value, type Widget } from "@ruiby/kernel";
import { sameItem } from "../binding/same-item.js";
import { TwoWay } from "../binding/two-way.js";

/** The order of a rows widget, kept in step with the user's variable. */
export class RowSort {
  readonly order: TwoWay<SortOrder | null>;

  constructor(
    private readonly widget: Widget<RowsProps>,
    private readonly given: Value<SortOrder | null>,
    /** Columns in a variable may come after the sort that is meant for them. */
    private readonly hasFixedColumns: boolean,
    onChange: () => void,
  ) {
    const show = (value: SortOrder | null): void => {
      const sort = this.#checked(value);
      if (sameItem(sort, widget.props.sort)) return;
      widget.set("sort", sort);
      onChange();
    };
    this.order = new TwoWay(widget, given, show, "sort");
  }

  /** A click on a header sorts by that column, and a second one reverses the order. */
  clickHeader(column: number): void {
    const { sort } = this.widget.props;
    this.order.edit({ column, descending: sort?.column === column && !sort.descending });
  }

  /** Rebuilt rows go on with a sort that no variable holds, unless the builder now gives another. */
  takeOver(old: RowSort): void {
    const { sort } = old.widget.props;
    const isKept = !isBindable(this.given) && sameItem(this.given, old.given);
    if (isKept && sort && sort.column < this.widget.props.columns.length) this.order.set(sort);
  }

  #checked(sort: SortOrder | null | undefined): SortOrder | null {
    if (sort === null || sort === undefined) return null;
    const { word, props } = this.widget;
    const { column, descending } = sort;
    if (!Number.isInteger(column) || column < 0)
      throw misuse(`"sort" must be null or look like { column: 0, descending: false }, not ${quote(sort)}.`, word);
    if (this.hasFixedColumns && column >= props.columns.length)
      throw misuse(`cannot sort by column ${column}: the columns are 0 to ${props.columns.length - 1}.`, word);
    return { column, descending: Boolean(descending) };
  }
}
