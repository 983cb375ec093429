import { RuibyError, currentContainer, currentWord, quote, type Axis, type Widget } from "@ruiby/kernel";

/** The widget that lays out what is being built now. */
export function currentHolder(): Widget {
  const container = currentContainer();
  return container.isGroup ? container.holder! : container;
}

/** The axis along which the current container lines up its children. */
export function currentAxis(): Axis {
  const holder = currentHolder();
  return (holder.props as { axis?: Axis }).axis ?? (holder.kind === "wrap" ? "horizontal" : "vertical");
}

/** The error for a word in the wrong place. `text` is its first argument, if that helps to find the call. */
export function misplaced(where: string, text?: unknown): RuibyError {
  const call = `${currentWord()}(${typeof text === "string" ? quote(text) : ""})`;
  return new RuibyError(`${call} must be inside ${where}; it is inside ${currentHolder().word}().`);
}
