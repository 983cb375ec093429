import type { Widget } from "@ruiby/kernel";

/** For each dialog that has OK and Cancel, what accepts each form that leaves those buttons to it. */
export const hostedForms = new WeakMap<Widget, Set<() => unknown>>();
