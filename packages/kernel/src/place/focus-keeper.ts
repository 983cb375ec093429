import type { Application } from "../application.js";
import { shownChildren } from "../tree/walk.js";
import type { Widget } from "../tree/widget.js";

/** A widget among its siblings, as the user last saw them. */
interface Seat {
  readonly widget: Widget;
  readonly siblings: readonly Widget[];
}

/** The focused widget's seat, and then that of each container around it. */
export type FocusPath = readonly Seat[];

/** The children that a container really shows, rather than keeps on another page or folded away. */
function openChildren(container: Widget): Widget[] {
  const children = shownChildren(container);
  const { index, open } = container.props as { index?: number; open?: boolean };
  if (container.kind === "tabs") return children.slice(index, index! + 1);
  return container.kind === "expander" && !open ? [] : children;
}

const foldsChildren = ({ kind }: Widget): boolean => kind === "tabs" || kind === "expander";

function isShown(widget: Widget): boolean {
  const { holder } = widget;
  if (widget.destroyed || !widget.peer || (holder && !widget.props.visible)) return false;
  return !holder || ((!foldsChildren(holder) || openChildren(holder).includes(widget)) && isShown(holder));
}

const isEnabled = ({ props, holder }: Widget): boolean => props.enabled && (!holder || isEnabled(holder));
/** Whether the user could reach a widget now. */
export const isUsable = (widget: Widget): boolean => isShown(widget) && isEnabled(widget);

/** Decides who has the keyboard after an update, so that every backend makes the same choice. */
export class FocusKeeper {
  /** For each window that has no focus, the widget that had it until it was disabled or hidden. */
  readonly #waiting = new WeakMap<Widget, Widget>();

  constructor(private readonly app: Application) {}

  /** Call it before the update. */
  note(): FocusPath[] {
    return this.app.roots.flatMap((window) => {
      let widget = this.#focusedIn(window);
      if (widget) this.#waiting.delete(window);
      else widget = this.#waiting.get(window)?.latest;
      const path: Seat[] = [];
      for (; widget?.holder; widget = widget.holder) path.push({ widget, siblings: widget.holder.line?.shown ?? [] });
      return path.length > 0 ? [path] : [];
    });
  }

  /** Call it after the update, with the widgets that were built in place of others. */
  restore(path: FocusPath, heirs: ReadonlyMap<Widget, Widget>): void {
    const now = (widget: Widget): Widget => heirs.get(widget) ?? widget;
    const widget = now(path[0]!.widget);
    const window = widget.root;
    const wasWaiting = this.#waiting.delete(window);
    if (window.destroyed) return;
    if (isUsable(widget) && (this.#focusedIn(window) === widget || this.#offer(widget, false))) return;
    // What is disabled is often so for a moment, and the keys that were meant for it must not land in another field.
    const isDisabled = isShown(widget) && !isEnabled(widget);
    const offer = (backward: boolean): boolean => path.some((seat) => this.#offerAround(seat, now, backward));
    // A hidden widget passes the focus on as Tab would. A removed one leaves it in its container if it can.
    if (!isDisabled && ((!widget.destroyed && offer(false)) || offer(true))) return;
    if (!wasWaiting) this.app.backend.liveFocus!.drop(window.peer!);
    if (!widget.destroyed) this.#waiting.set(window, widget);
  }

  #focusedIn(window: Widget): Widget | undefined {
    const holder = window.peer && (this.app.backend.liveFocus?.holder(window.peer) as Widget | undefined);
    return holder?.latest;
  }

  #offer(widget: Widget, isHeir: boolean = true): boolean {
    // One that code has asked for keeps the selection that it was given.
    return this.app.backend.liveFocus!.pass(widget.peer!, isHeir && !this.app.sync.isToGetFocus(widget));
  }

  /** What hides it or what it floats over, or else the nearest after it, or else, if `backward`, the nearest before it. */
  #offerAround({ widget, siblings }: Seat, now: (widget: Widget) => Widget, backward: boolean): boolean {
    const holder = now(widget.holder!);
    if (!isUsable(holder)) return false;
    if (foldsChildren(holder) || widget.primitive.floating) return this.#offer(holder);
    const children = shownChildren(holder);
    const last = siblings.slice(0, siblings.indexOf(widget) + 1).findLast((sibling) => !now(sibling).destroyed);
    const split = last ? children.indexOf(now(last)) + 1 : 0;
    return (
      children.slice(split).some((child) => this.#offerInside(child, false)) ||
      (backward && children.slice(0, split).findLast((child) => this.#offerInside(child, true)) !== undefined)
    );
  }

  #offerInside(widget: Widget, backward: boolean): boolean {
    if (!widget.peer || !widget.props.visible || !widget.props.enabled) return false;
    const children = openChildren(widget);
    if (!backward) return this.#offer(widget) || children.some((child) => this.#offerInside(child, false));
    return children.reverse().some((child) => this.#offerInside(child, true)) || this.#offer(widget);
  }
}
