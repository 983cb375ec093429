import type { Widget } from "@ruiby/kernel";

/** A dialog, as a form that leaves OK and Cancel to it sees it. */
export interface FormHost {
  /** What accepts each form. */
  readonly forms: Set<() => unknown>;
  /** Whether the forms' callbacks or `onAccept` are running. */
  isAccepting: boolean;
  /** Whether the forms have been accepted, and `onAccept` has not agreed. Closing then takes them back. */
  isUnconfirmed: boolean;
}

/** The host of each dialog that has OK and Cancel. */
export const formHosts = new WeakMap<Widget, FormHost>();
