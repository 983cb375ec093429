import type { Axis, Rect } from "@ruiby/kernel";
import { shift, type Extent, type Layout } from "@ruiby/kernel/layout";
import { View } from "../view/view.js";

/** A view that leaves its children to one of the kernel's layouts, whose settings are its properties. */
export abstract class Container<P extends object, E extends object = object> extends View<P, E> {
  protected abstract readonly layout: Layout<P>;

  protected override measureContent(axis: Axis, across: number): Extent {
    return this.layout.measure(this.visibleChildren, this.props, axis, across);
  }

  protected override arrange(content: Rect): void {
    const children = this.visibleChildren;
    const rooms = this.layout.allocate(children, this.props, content);
    children.forEach((child, index) => child.allocate(shift(rooms[index]!, content)));
  }
}
