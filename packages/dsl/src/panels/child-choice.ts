import { isBindable, type Value, type Widget } from "@ruiby/kernel";
import { TwoWay } from "../binding/two-way.js";
import { keepPlace } from "./keep-place.js";

/**
 * The index of a container's chosen child. As children come and go, a variable's index holds. With no variable the
 * choice stays on its child, or else on the one that `show` chose in its place. `follows` says that
 * the user has just changed the children, so that a variable stays on its child too.
 */
export function childChoice(
  container: Widget,
  index: Value<number>,
  children: () => Widget[],
  show: (index: number) => number,
  follows: () => boolean = () => false,
): TwoWay<number> {
  let chosen: Widget | undefined;
  const choice = new TwoWay(container, index, (at) => {
    chosen = children()[at];
    show(at);
  }).expose();
  keepPlace(container, index, choice);
  container.arrange = () => {
    const holds = isBindable(index) && (!follows() || choice.isReadonly);
    if (!chosen || holds) return choice.refresh();
    const { latest } = chosen;
    const at = latest.destroyed ? show(choice.get()) : children().indexOf(latest);
    if (!isBindable(index)) return choice.set(at);
    show(at);
    // The variable's observers may build, which they must not do in the middle of an update.
    container.defer(() => choice.set(at));
  };
  return choice;
}
