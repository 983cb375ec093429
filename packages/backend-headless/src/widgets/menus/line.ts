import type { Axis, Rect } from "@ruiby/kernel";
import type { Extent } from "@ruiby/kernel/layout";
import type { Look } from "@ruiby/kernel/style";
import { NO_INSETS, grown, insets, shrink } from "../../geometry.js";
import type { Contents } from "../../view/node.js";
import { View } from "../../view/view.js";
import { captionOf } from "../label.js";
import { MenuList } from "./list.js";

const MARK = 20;
/** Between a caption and a shortcut or an arrow. */
export const GAP = 12;
export const SYMBOL = 16;

/** What items and menus share: a caption that the pointer or the arrow keys select. */
export abstract class Line<P extends object = object, E extends object = object> extends View<P, E> {
  protected readonly caption = captionOf(this, "left");

  /** Whether it is a check or a radio, checked or not. */
  abstract readonly hasMark: boolean;
  abstract readonly opensMenu: boolean;

  abstract activate(byKey: boolean): void;
  /** Chooses it, and leaves its menu open. */
  tick?(): void;

  /** The list that it is a line of, unless it is in a bar. */
  protected get list(): MenuList | undefined {
    return this.parent instanceof MenuList ? this.parent : undefined;
  }

  /** The room at its right end, for a shortcut or an arrow. */
  protected abstract get trailing(): number;

  get selectable(): boolean {
    return this.enabled;
  }

  protected override get pieces(): readonly View[] {
    return [this.caption];
  }

  override get contents(): readonly View[] {
    return [this.caption];
  }

  override get look(): Look {
    const background = this.list?.selected === this ? this.palette.highlight : null;
    return { padding: insets(0, 12), minWidth: 40, minHeight: 30, radius: 5, background };
  }

  protected override measureContent(axis: Axis): Extent {
    return grown(this.caption.measure(axis, -1), axis === "horizontal" ? this.#indent + this.trailing : 0);
  }

  protected override arrange(content: Rect): void {
    this.caption.allocate(shrink(content, { ...NO_INSETS, left: this.#indent, right: this.trailing }));
  }

  override read(): Contents {
    return this.caption.read();
  }

  get #indent(): number {
    return this.list?.hasChecks ? MARK : 0;
  }
}
