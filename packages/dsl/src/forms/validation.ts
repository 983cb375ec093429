import { descendants, type Widget } from "@ruiby/kernel";
import { isUsable } from "../boxes/reach.js";
import { complain, hasComplaint } from "./complaint.js";

const checks = new WeakMap<Widget, () => string>();

/** Gives a field a check, which returns what is wrong with its text, or an empty message. */
export function setCheck(field: Widget, check: () => string): void {
  checks.set(field, check);
}

/** Shows what is wrong with a field's text, and says whether all is well. */
export function check(field: Widget): boolean {
  const message = isUsable(field) ? checks.get(field)!() : "";
  complain(field, message);
  return !message;
}

/** Follows a change of the text. Nobody is told off while they type, so it only updates a complaint that shows. */
export function recheck(field: Widget): void {
  if (hasComplaint(field)) check(field);
}

/**
 * Whether each number in a form is the one that its field shows. Otherwise the first field that is wrong gets the
 * focus, and the form must not be accepted.
 */
export function validate(form: Widget): boolean {
  const [invalid] = descendants(form).filter((widget) => checks.has(widget) && !check(widget));
  invalid?.handle.focus();
  return !invalid;
}
