import type { Axis, BoxProps, FrameProps, Rect, TableProps, WrapProps } from "@ruiby/kernel";
import {
  boxLayout,
  either,
  grown,
  insets,
  shift,
  shrink,
  type Extent,
  type Layout,
  type LayoutChild,
} from "@ruiby/kernel/layout";
import { NO_INSETS } from "@ruiby/kernel/style";
import { describe } from "../dom.js";
import type { Context } from "../view/node.js";
import { View, type Contents } from "../view/view.js";
import { captionOf } from "./label.js";

/** A view that leaves its children to one of the kernel's layouts, whose settings are its properties. */
export abstract class Container<P extends object, A extends object = object> extends View<P, A> {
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

/** Views in a line, of which none takes spare room. */
export class Line {
  readonly #items: LayoutChild[];
  readonly #rules;

  constructor(
    private readonly views: readonly View[],
    axis: Axis = "horizontal",
    spacing: number = 0,
  ) {
    this.#rules = { axis, spacing, homogeneous: false };
    this.#items = views.map((view) => ({
      measure: (side, across) => view.measure(side, across),
      trades: view.trades,
      placement: { expand: false },
    }));
  }

  measure(axis: Axis, across: number = -1): Extent {
    return boxLayout.measure(this.#items, this.#rules, axis, across);
  }

  arrange(room: Rect): void {
    const places = boxLayout.allocate(this.#items, this.#rules, room);
    this.views.forEach((view, index) => view.allocate(shift(places[index]!, room)));
  }
}

export class Box extends Container<BoxProps> {
  protected readonly layout: Layout<BoxProps> = this.desk.layouts.box;

  constructor(context: Context) {
    super(context, "box");
  }

  protected override show({ axis, padding, role }: Partial<BoxProps>): void {
    if (axis) for (const name of ["horizontal", "vertical"]) this.setLook(`c-${name}`, name === axis);
    if (role) describe(this.element, "role", role === "generic" ? undefined : role);
    if (padding === undefined) return;
    this.element.style.padding = padding ? `${padding}px` : "";
    this.invalidateAll();
  }
}

export class Table extends Container<TableProps> {
  protected readonly layout: Layout<TableProps> = this.desk.layouts.table;

  constructor(context: Context) {
    super(context, "grid");
  }
}

export class Wrap extends Container<WrapProps> {
  protected readonly layout: Layout<WrapProps> = this.desk.layouts.wrap;

  constructor(context: Context) {
    super(context, "widget");
  }

  protected override tradesWidthForHeight(): boolean {
    return true;
  }
}

export class Frame extends View<FrameProps> {
  readonly #caption = captionOf(this, { align: "left", margins: insets(4) });

  constructor(context: Context) {
    super(context, "frame");
    this.element.role = "group";
  }

  protected override show(): void {
    const { title, name } = this.props;
    this.#caption.update({ text: title, visible: title !== "" });
    describe(this.element, "aria-label", name || title);
  }

  protected override measureContent(axis: Axis, across: number): Extent {
    const child = super.measureContent(axis, across);
    if (!this.props.title) return child;
    const title = this.#caption.measure(axis, -1);
    return axis === "vertical" ? grown(child, title.natural) : either(child, title);
  }

  protected override arrange(content: Rect): void {
    const top = this.props.title ? this.#caption.measure("vertical", -1).natural : 0;
    this.#caption.allocate({ ...content, height: top });
    super.arrange(shrink(content, { ...NO_INSETS, top }));
  }

  override read(): Contents {
    return this.#caption.read();
  }
}
