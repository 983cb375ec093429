import { isBindable, type Value, type Widget } from "@ruiby/kernel";
import type { TwoWay } from "../binding/two-way.js";

/** A rebuilt panel goes on from where the user left it, unless a variable holds that or the builder now says otherwise. */
export function keepPlace<T>(widget: Widget, first: Value<T>, place: TwoWay<T>): void {
  if (isBindable(first)) return;
  widget.keep("place", { first, place }, (old) => old.first === first && place.set(old.place.get()));
}
