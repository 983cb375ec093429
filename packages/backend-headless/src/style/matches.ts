import type { Selector } from "@ruiby/kernel/style";
import type { View } from "../view/view.js";

function fits({ node, ids, classes, states }: Selector[number], view: View): boolean {
  return (
    (node === undefined || node === view.node) &&
    ids.every((id) => id === view.props.id) &&
    classes.every((name) => view.hasClass(name)) &&
    states.every((state) => view.is(state))
  );
}

export function matches(selector: Selector, view: View): boolean {
  if (!fits(selector.at(-1)!, view)) return false;
  // All the views that could stand for each compound are kept, so that no choice is ever tried twice.
  let candidates = [view];
  for (let index = selector.length - 1; index > 0 && candidates.length > 0; index--) {
    const outer = selector[index]!.direct
      ? candidates.flatMap(({ parent }) => parent ?? [])
      : candidates[0]!.lineage.slice(1);
    candidates = outer.filter((each) => fits(selector[index - 1]!, each));
  }
  return candidates.length > 0;
}
