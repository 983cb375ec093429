import { TwoWay, addBox, buttoni, definePlugin, defineWord } from "@ruiby/dsl";
import { buildInside, refuseOptions, trailing } from "@ruiby/kernel";
import type { CommonOptions, Trailing, Value, ValueHandle, Widget } from "@ruiby/kernel";

type RatingArguments = Trailing<CommonOptions, (stars: number) => void>;

/** Five stars. A click on one sets the value. */
export const rating = defineWord("rating", (value: Value<number> = 0, ...args: RatingArguments) => {
  refuseOptions(value, "value");
  const [options, onChange] = trailing(args);
  const init = (box: Widget): void => {
    const stars = buildInside(box, () =>
      [1, 2, 3, 4, 5].map((count) =>
        buttoni("", { name: `${count} of 5`, flat: true, font: "16" }, () => held.edit(count, onChange)),
      ),
    );
    const held = new TwoWay(box, value, (shown) => {
      stars.forEach((star, index) => (star.text = index < shown ? "★" : "☆"));
    }).expose();
  };
  return addBox("horizontal", { props: { spacing: 0 }, options, init, expand: false }).handle as ValueHandle<number>;
});

export const ratings = definePlugin({ name: "ratings", requires: ["binding"], words: [rating] });
