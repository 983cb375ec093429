import { isBindable, type Value, type Widget } from "@ruiby/kernel";
import { TwoWay } from "../binding/two-way.js";
import { keepPlace } from "./keep-place.js";

/**
 * The index of a container's chosen child. As children come and go, a variable's index holds. With no variable the
 * choice stays on its child, or else on the one that `show` chose in its place.
 */
export function childChoice(
  container: Widget,
  index: Value<number>,
  children: () => Widget[],
  show: (index: number) => number,
): TwoWay<number> {
  let chosen: Widget | undefined;
  const choice = new TwoWay(container, index, (at) => {
    chosen = children()[at];
    show(at);
  }).expose();
  keepPlace(container, index, choice);
  container.arrange = () => {
    if (!chosen || isBindable(index)) choice.refresh();
    else choice.set(chosen.destroyed ? show(choice.get()) : children().indexOf(chosen));
  };
  return choice;
}
