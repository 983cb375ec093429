import { descendants, parseNumber, type EntryEvents, type EntryProps, type Widget } from "@ruiby/kernel";
import { isUsable } from "../boxes/reach.js";

type Entry = Widget<EntryProps, EntryEvents>;

const ERROR_CLASS = "error";
const watched = new WeakSet<Widget>();

/** Marks a number's entry while its text is not a number, and says whether it is one. */
function mark(entry: Entry): boolean {
  const isValid = parseNumber(entry.props.value) !== undefined;
  const others = entry.props.cssClass.filter((name) => name !== ERROR_CLASS);
  entry.set("cssClass", isValid ? others : [...others, ERROR_CLASS]);
  if (!isValid && !watched.has(entry)) {
    watched.add(entry);
    entry.on("change", () => mark(entry));
  }
  return isValid;
}

/**
 * Whether each entry of a number in a form holds what it shows. Otherwise its variable has an older number, such as
 * the 1.2 on the way to "1,200.50", so the first such entry gets the focus and the form must not be accepted.
 */
export function validate(form: Widget): boolean {
  const entries = descendants(form).filter(
    (widget) => widget.kind === "entry" && typeof widget.accessors?.value?.get() === "number" && isUsable(widget),
  );
  const [invalid] = entries.filter((entry) => !mark(entry as Entry));
  invalid?.handle.focus();
  return !invalid;
}
