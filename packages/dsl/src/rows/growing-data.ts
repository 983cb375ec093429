import { BINDABLE, type Variable } from "@ruiby/kernel";
import { DynVar, ReadonlyDynVar } from "../binding/dynvar.js";

/** The rows' hold on a DynVar of data. A copy of the array for each added row would make a loop of them quadratic. */
export class GrowingData<T> extends ReadonlyDynVar<readonly T[]> implements Variable<readonly T[]> {
  readonly [BINDABLE] = "writable" as const;
  /** At the last read: an object that stays the same for as long as the data has only grown through `add`. */
  growth: object | undefined;

  private constructor(private readonly variable: DynVar<readonly T[]>) {
    super();
  }

  /** Other kinds of variable, such as stock, have work of their own to do with each new array. */
  static of<T>(data: unknown): GrowingData<T> | undefined {
    return data instanceof DynVar && data.constructor === DynVar ? new GrowingData<T>(data) : undefined;
  }

  /** The caller must not keep the array. */
  get value(): readonly T[] {
    const { items, growth } = DynVar.borrow(this.variable);
    this.growth = growth;
    return items;
  }

  set value(items: readonly T[]) {
    this.variable.value = items;
  }

  add(item: T): void {
    DynVar.extend(this.variable, item);
  }
}
