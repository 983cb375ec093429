import {
  addWidget,
  asVariant,
  buildCompact,
  checked,
  defineWord,
  parseColor,
  primitives,
  refuseOptions,
  trailing,
  type Align,
  type Text,
  type TextHandle,
  type Value,
  type Widget,
} from "@ruiby/kernel";
import { valueOf } from "../binding/two-way.js";
import { BOX_OPTIONS, GAP, addBody, boxWord, fill, type BoxArguments, type BoxHandle, type BoxOptions } from "./box.js";

/**
 * Lines its children up from top to bottom. They share its height, except those whose word ends in `i`.
 * @example
 * ```ts
 * stack({ height: 130 }, () => {
 *   button("Takes the spare room");
 *   buttoni("Takes what it needs");
 * });
 * ```
 */
export const stack = defineWord("stack", (...args: BoxArguments): BoxHandle => boxWord("vertical", args), {
  functions: "builder",
});

/**
 * A `stack` that takes only the room it needs.
 * @example
 * ```ts
 * stacki(() => {
 *   label("First");
 *   label("Second");
 * });
 * ```
 */
export const stacki = defineWord("stacki", (...args: BoxArguments): BoxHandle =>
  buildCompact(() => asVariant(stack)(...args)),
);

/**
 * Lines its children up from left to right. They share its width, except those whose word ends in `i`.
 * @example
 * ```ts
 * flow(() => {
 *   button("Takes the spare room");
 *   buttoni("Small");
 * });
 * ```
 */
export const flow = defineWord("flow", (...args: BoxArguments): BoxHandle => boxWord("horizontal", args), {
  functions: "builder",
});

/**
 * A `flow` that takes only the room it needs.
 * @example
 * ```ts
 * flowi(() => {
 *   labeli("Name");
 *   entry("Ada");
 * });
 * ```
 */
export const flowi = defineWord("flowi", (...args: BoxArguments): BoxHandle =>
  buildCompact(() => asVariant(flow)(...args)),
);

type SentenceArguments = BoxArguments<Omit<BoxOptions, "padding">>;

/**
 * Lines its children up from left to right at their natural width, and starts a new line when one is full.
 * @example
 * ```ts
 * sentence(() => {
 *   for (const tag of ["red", "orange", "yellow", "green", "blue", "violet"]) button(tag);
 * });
 * ```
 */
export const sentence = defineWord(
  "sentence",
  (...args: SentenceArguments): BoxHandle => {
    const [options, build] = trailing(args);
    return fill(addWidget(primitives.wrap, { props: { spacing: GAP }, accepts: { spacing: "prop" }, options }), build);
  },
  { functions: "builder" },
);

/**
 * A `sentence` that takes only the room it needs.
 * @example
 * ```ts
 * sentenci(() => {
 *   label("Remind me in");
 *   ientry(5, { min: 1, max: 60 });
 *   label("minutes");
 * });
 * ```
 */
export const sentenci = defineWord("sentenci", (...args: SentenceArguments): BoxHandle =>
  buildCompact(() => asVariant(sentence)(...args)),
);

type FrameArguments = [title: Value<Text>, ...BoxArguments] | [build: () => void];

/**
 * A stack with a border and a title.
 * @example
 * ```ts
 * frame("Delivery", () => {
 *   checkButton("Gift wrap", true);
 *   checkButton("Express", false);
 * });
 * ```
 */
export const frame = defineWord(
  "frame",
  (...args: FrameArguments): TextHandle<BoxOptions> => {
    const [title, ...rest] = (typeof args[0] === "function" ? ["", ...args] : args) as [Value<Text>, ...BoxArguments];
    refuseOptions(title, "title");
    const [options, build] = trailing(rest);
    const widget = addWidget(primitives.frame, {
      props: { title },
      accepts: BOX_OPTIONS,
      options,
      init: (made) => addBody(made, GAP),
    });
    return fill(widget, build) as TextHandle<BoxOptions>;
  },
  { functions: "builder" },
);

/**
 * A `frame` that takes only the room it needs.
 * @example
 * ```ts
 * framei("Status", () => label("All is well"));
 * ```
 */
export const framei = defineWord("framei", (...args: FrameArguments): TextHandle<BoxOptions> =>
  buildCompact(() => asVariant(frame)(...args)),
);

/**
 * A stack on a coloured ground.
 * @example
 * ```ts
 * background("#d7ecff", () => label("On blue"));
 * ```
 */
export const background = defineWord(
  "background",
  (color: Value<string>, ...args: BoxArguments): BoxHandle => {
    checked("colour", () => parseColor(valueOf(color)));
    return boxWord("vertical", args, { props: { padding: GAP }, init: (made) => made.bind("bg", color) });
  },
  { functions: "builder" },
);

/**
 * A `background` that takes only the room it needs.
 * @example
 * ```ts
 * backgroundi("#fff3c4", () => label("You have unsaved changes"));
 * ```
 */
export const backgroundi = defineWord("backgroundi", (color: Value<string>, ...args: BoxArguments): BoxHandle =>
  buildCompact(() => asVariant(background)(color, ...args)),
);

function addAligned(halign: Align, args: BoxArguments): BoxHandle {
  const init = (made: Widget): void => {
    made.set("halign", halign);
    made.set("valign", "center");
  };
  return asVariant(flow, (...given) => boxWord("horizontal", given, { init }))(...args);
}

/**
 * A flow at its natural size, in the middle of its room.
 * @example
 * ```ts
 * center(() => button("In the middle"));
 * ```
 */
export const center = defineWord("center", (...args: BoxArguments): BoxHandle => addAligned("center", args));

/**
 * A flow at its natural size, at the left of its room.
 * @example
 * ```ts
 * left(() => button("Back"));
 * ```
 */
export const left = defineWord("left", (...args: BoxArguments): BoxHandle => addAligned("start", args));

/**
 * A flow at its natural size, at the right of its room.
 * @example
 * ```ts
 * right(() => {
 *   button("Cancel");
 *   button("OK");
 * });
 * ```
 */
export const right = defineWord("right", (...args: BoxArguments): BoxHandle => addAligned("end", args));
