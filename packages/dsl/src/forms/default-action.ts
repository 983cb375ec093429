import type { Widget } from "@ruiby/kernel";

const actions = new WeakMap<Widget, () => unknown>();

/** Makes Enter, in any field inside `container` that has no `onEnter`, run `action`. */
export function setDefaultAction(container: Widget, action: () => unknown): void {
  actions.set(container, action);
}

/** Runs the default action of the nearest form or dialog around a field. */
export function runDefaultAction(field: Widget | undefined): unknown {
  if (!field) return undefined;
  return actions.has(field) ? actions.get(field)!() : runDefaultAction(field.parent);
}
