import type { Widget } from "./widget.js";

/** The children that a widget lays out: groups are opened, and floating widgets left out. */
export function shownChildren(widget: Widget, into: Widget[] = []): Widget[] {
  for (const child of widget.children) {
    if (child.isGroup) shownChildren(child, into);
    else if (!child.primitive.floating) into.push(child);
  }
  return into;
}

/** A widget and all inside it, parents first, without groups. */
export function descendants(widget: Widget, into: Widget[] = []): Widget[] {
  if (!widget.isGroup) into.push(widget);
  for (const child of widget.children) descendants(child, into);
  return into;
}

/** The window that a dialog is over. Any other window has none. */
export const ownerOf = (root: Widget): Widget | undefined =>
  (root.props as { owner?: Widget | null }).owner ?? undefined;
