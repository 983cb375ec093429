import type { SpinEvents, SpinProps, Widget } from "@ruiby/kernel";
import { check, recheck, setCheck } from "../forms/validation.js";

/**
 * Makes Enter in a spin run `onEnter`, unless its text is refused. Then Enter and leaving say why. Call the result
 * after each write of its value, since a new value replaces the text.
 */
export function followRefusals(field: Widget<SpinProps, SpinEvents>, onEnter: () => unknown): () => void {
  let refusal = "";
  let valueUnderText = 0;
  const note = (message: string): void => {
    refusal = message;
    valueUnderText = field.props.value;
    recheck(field);
  };
  setCheck(field, () => (field.props.value === valueUnderText ? refusal : ""));
  field.keep(
    "refusal",
    () => ({ refusal, valueUnderText }),
    (old) => ({ refusal, valueUnderText } = old()),
  );
  field.on("refusal", note);
  field.on("change", () => note(refusal));
  field.on("blur", () => check(field));
  field.on("activate", () => check(field) && onEnter());
  return () => {
    // The backend gets only the last value of the tick, which may be the old one again.
    if (refusal) queueMicrotask(() => field.props.value === valueUnderText || note(""));
  };
}
