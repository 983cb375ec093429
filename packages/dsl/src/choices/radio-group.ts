import { asWord, buildInside, misuse, quote, shownChildren, type Text, type Value, type Widget } from "@ruiby/kernel";
import { TwoWay } from "../binding/two-way.js";

/** Keeps one radio in `group` for each text, with the one at `index` checked. The index becomes the group's value. */
export function holdRadios(
  group: Widget,
  texts: Value<readonly Value<Text>[]>,
  index: Value<number>,
  addRadio: (text: Value<Text>, at: number, chosen: TwoWay<number>) => void,
): void {
  const chosen = new TwoWay(group, index, (value) =>
    (shownChildren(group) as Widget<{ checked: boolean }>[]).forEach((radio, at) => radio.set("checked", at === value)),
  ).expose();
  group.follow<readonly Value<Text>[]>("texts", texts, (list) => {
    if (!Array.isArray(list)) throw misuse(`the texts must be an array, not ${quote(list)}.`, group.word);
    group.clear();
    asWord(group.word, () => buildInside(group, () => list.forEach((text, at) => addRadio(text, at, chosen))));
    chosen.refresh();
  });
}
