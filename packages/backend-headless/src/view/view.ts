import type { KeyChord, Part, Point, Rect } from "@ruiby/kernel";
import { contains, relative, shift } from "../geometry.js";
import type { FocusCause } from "../input/focus.js";
import type { Press, Wheel } from "../input/pointer.js";
import { NONE } from "./context.js";
import type { Contents } from "./node.js";
import { PaintedView } from "./painting.js";

/** A piece of a view, with its bounds in the view's coordinates. They are absent while it does not show. */
export interface Piece extends Contents {
  readonly bounds?: Rect;
}

/**
 * A rectangle that measures, arranges and paints itself and takes input, as a GtkWidget does. Its coordinates start
 * at the corner of its border. This last layer is the input: a handler that returns true has used the event, which
 * otherwise goes on to the parent.
 */
export abstract class View<P extends object = object, E extends object = object> extends PaintedView<P, E> {
  /** The menus that open on a right click, the newest last. */
  contextMenus: readonly { openAt(point: Point, byKey?: boolean): void }[] = NONE;

  /** The newest menu of the innermost view, from this one outward, that has any. */
  get contextMenu(): View["contextMenus"][number] | undefined {
    return this.contextMenus.at(-1) ?? this.parent?.contextMenu;
  }

  /** The innermost view at a point in its parent's coordinates. */
  pick(point: Point): View | undefined {
    if (!contains(this.rect, point)) return undefined;
    const local = relative(point, this.rect);
    if (this.covers(local)) return this;
    for (const child of this.contents.toReversed()) {
      const found = child.pick(local);
      if (found) return found;
    }
    return this;
  }

  /** Whether it takes the pointer at this point even though a child is there. */
  protected covers(_point: Point): boolean {
    return false;
  }

  get focusable(): boolean {
    return false;
  }

  /** Where an arrow key sets out from while it has the focus. */
  get focusBounds(): Rect {
    return this.bounds;
  }

  /** Whether it is a page that scrolls. The wheel over an unfocused control on it is the page's. */
  get scrolls(): boolean {
    return false;
  }

  get isWheelForPage(): boolean {
    return !this.focused && this.lineage.some((view) => view.scrolls);
  }

  /** The view that uses a press gets the drags and the release that follow. */
  onPress?(press: Press): boolean;
  /** The right button went down on it. A context menu opens afterwards, if there is one. */
  onContextPress?(point: Point): void;
  onDrag?(press: Press): void;
  onRelease?(press: Press): void;
  /** It was hidden, disabled or covered by a dialog while it was pressed, and gets no release. */
  onCancel?(press: Press): void;
  /** The pointer moved over it with no button held. */
  onMove?(point: Press): void;
  onLeave?(): void;
  onWheel?(wheel: Wheel): boolean;
  /** A letter arrives as it was typed, so as a capital with Shift. */
  onKey?(key: KeyChord): boolean;
  onFocus?(cause: FocusCause): void;
  /** Shift+Tab has just given it the focus. */
  onEnterBackward?(): void;
  onBlur?(): void;
  /** The focus has gone from inside it to `next`, or to a menu. */
  onFocusLeave?(next: View | undefined): void;
  /** The list of a combo that it holds has closed. */
  onListClosed?(): void;
  /** Whether it would insert a text that is dropped at this point. */
  takesTextAt?(point: Point): boolean;
  onDropText?(text: string, point: Point): void;
  /** Leaves no text selected, so that the next key replaces nothing. */
  dropSelection?(): void;
  /** Scrolls so that `area`, in its own coordinates, shows. */
  scrollTo?(area: Rect): void;

  /** Makes the views around it scroll until `area` of it shows. */
  scrollIntoView(area: Rect = this.box): void {
    for (const view of this.lineage.slice(1)) view.scrollTo?.(relative(shift(area, this.origin), view.origin));
  }

  readPart?(part: Part): Piece | undefined;
  revealPart?(part: Part): void;
}
