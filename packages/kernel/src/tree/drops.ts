import type { Dropped } from "../values/dropped.js";
import type { Widget } from "./widget.js";

type DropHandler = (dropped: Dropped) => unknown;

const handlers = new WeakMap<Widget, DropHandler>();
const listening = new WeakSet<Widget>();

/** The widget itself if it has a handler, or else the nearest of the groups that show it. */
function ownerOfDrops(widget: Widget): Widget | undefined {
  if (handlers.has(widget)) return widget;
  return widget.parent?.isGroup ? ownerOfDrops(widget.parent) : undefined;
}

function offerDrops(shown: Widget): void {
  shown.set("takesDrops", ownerOfDrops(shown) !== undefined);
  if (listening.has(shown)) return;
  listening.add(shown);
  shown.on("droppedOn", (dropped) => {
    const owner = ownerOfDrops(shown);
    return owner?.scope.guard(() => handlers.get(owner)!(dropped!));
  });
}

/** Gives a widget or a group its `onDrop`, or takes that away. */
export function setDropHandler(widget: Widget, handler: DropHandler | undefined): void {
  if (handler) handlers.set(widget, handler);
  else handlers.delete(widget);
  widget.forEachShown("onDrop", offerDrops);
}
