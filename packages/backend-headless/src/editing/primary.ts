// As on a Linux desktop, one text at a time has a selection, which the middle button pastes.
import type { Toolkit } from "../toolkit.js";
import type { View } from "../view/view.js";

/** A text that can have the selection. */
export interface PrimaryHolder {
  readonly view: View;
  /** What the middle button pastes. */
  text(): string;
  /** Another text has got a selection. */
  lose(): void;
}

const holders = new WeakMap<Toolkit, PrimaryHolder>();

export const primaryHolder = (toolkit: Toolkit): PrimaryHolder | undefined => holders.get(toolkit);

export function claimPrimary(holder: PrimaryHolder): void {
  const before = holders.get(holder.view.toolkit);
  if (before !== holder) before?.lose();
  holders.set(holder.view.toolkit, holder);
}

export function releasePrimary(view: View): void {
  if (holders.get(view.toolkit)?.view === view) holders.delete(view.toolkit);
}
