import {
  addWidget,
  asVariant,
  buildCompact,
  defineWord,
  primitives,
  widgetOf,
  withDefaults,
  type BoxProps,
  type CommonOptions,
  type Component,
  type Handle,
  type Value,
  type Widget,
} from "@ruiby/kernel";
import { GAP } from "./box.js";
import { currentAxis, currentHolder, misplaced } from "./holder.js";

/** A widget or a component, as a word returned it. */
export type Placed = Handle<never> | Component;

function setExpand<W extends Placed>(placed: W, expand: boolean): W {
  const widget = widgetOf(placed);
  widget.assertAlive("place it");
  widget.forEachShown("expand", (shown) => shown.place({ expand }));
  return placed;
}

/**
 * Makes a widget share its container's spare room, and returns it.
 * @example
 * ```ts
 * slot(buttoni("Expands after all"));
 * ```
 */
export const slot = defineWord("slot", <W extends Placed>(widget: W): W => setExpand(widget, true));

/**
 * Makes a widget take only the room it needs, and returns it.
 * @example
 * ```ts
 * sloti(entry("One line high"));
 * ```
 */
export const sloti = defineWord("sloti", <W extends Placed>(widget: W): W => setExpand(widget, false));

function setOnBox(name: "homogeneous" | "spacing", value: unknown): void {
  const holder = currentHolder();
  if (!(name in holder.primitive.props)) throw misplaced("a stack(), flow() or table()");
  (holder as Widget<BoxProps>).bind(name, value);
}

/**
 * Gives all children of the current box or table the same size.
 * @example
 * ```ts
 * flowi(() => {
 *   regular();
 *   button("No");
 *   button("Yes, please");
 * });
 * ```
 */
export const regular = defineWord("regular", (on: Value<boolean> = true): void => setOnBox("homogeneous", on));

/**
 * Sets the room between the children of the current container, in pixels.
 * @example
 * ```ts
 * flowi(() => {
 *   spacing(24);
 *   button("Far");
 *   button("apart");
 * });
 * ```
 */
export const spacing = defineWord("spacing", (pixels: Value<number>): void => setOnBox("spacing", pixels));

/**
 * A thin line across the current box.
 * @example
 * ```ts
 * labeli("Above");
 * separator();
 * labeli("Below");
 * ```
 */
export const separator = defineWord(
  "separator",
  (options?: CommonOptions): Handle => {
    const axis = currentAxis() === "vertical" ? "horizontal" : "vertical";
    return addWidget(primitives.separator, { props: { axis }, options, expand: false }).handle;
  },
  { functions: "none" },
);

/**
 * Empty room that expands, and so pushes its neighbours apart.
 * @example
 * ```ts
 * flowi(() => {
 *   buttoni("Back");
 *   space();
 *   buttoni("Next");
 * });
 * ```
 */
export const space = defineWord(
  "space",
  (pixels: Value<number> = 0, options?: CommonOptions): Handle => {
    const side = currentAxis() === "vertical" ? "height" : "width";
    return addWidget(primitives.box, { options: withDefaults({ [side]: pixels }, options) }).handle;
  },
  { functions: "none" },
);

/**
 * Empty room of a fixed length, 12 pixels by default.
 * @example
 * ```ts
 * flowi(() => {
 *   buttoni("Cut");
 *   spacei(30);
 *   buttoni("Paste");
 * });
 * ```
 */
export const spacei = defineWord(
  "spacei",
  (pixels: Value<number> = 2 * GAP, options?: CommonOptions): Handle =>
    buildCompact(() => asVariant(space)(pixels, options)),
  { functions: "none" },
);
