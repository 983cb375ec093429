import {
  RuibyError,
  addWidget,
  checkFunction,
  buildInside,
  currentContainer,
  currentWord,
  isBindable,
  misuse,
  primitives,
  quote,
  shownChildren,
  trailing,
  type Axis,
  type BoxProps,
  type Builder,
  type CommonOptions,
  type Handle,
  type OptionTable,
  type Trailing,
  type Value,
  type Widget,
  type WidgetSetup,
} from "@ruiby/kernel";

/** The room between the children of a container, unless the app says otherwise. */
export const GAP: number = 6;

/** The options of a container. */
export interface BoxOptions extends CommonOptions {
  /** Room between children. 6 by default. */
  spacing?: Value<number>;
  /** Room between its edge and its children. */
  padding?: Value<number>;
}

/** The handle of a container, for `appendTo` and `clear`. */
export type BoxHandle = Handle<BoxOptions>;

/** A container's `options?, build?`. */
export type BoxArguments<O = BoxOptions> = Trailing<O, Builder>;

export const BOX_OPTIONS: OptionTable = {
  spacing: (value: number, widget: Widget) => (widget.body as Widget<BoxProps>).set("spacing", value),
  padding: (value: number, widget: Widget) => (widget.body as Widget<BoxProps>).set("padding", value),
};

/** Fills a container, and returns its handle. */
export function fill(widget: Widget, build: Builder | undefined): BoxHandle {
  if (build) buildInside(widget.body, build);
  return widget.handle;
}

/** Adds a box with the usual gap. */
export function addBox(axis: Axis, { props, ...setup }: WidgetSetup<BoxProps, object> = {}): Widget<BoxProps> {
  return addWidget(primitives.box, { accepts: BOX_OPTIONS, ...setup, props: { axis, spacing: GAP, ...props } });
}

/** All that a word for a plain box does. */
export function boxWord(axis: Axis, args: BoxArguments, setup: WidgetSetup<BoxProps, object> = {}): BoxHandle {
  const [options, build] = trailing(args);
  return fill(addBox(axis, { ...setup, options }), build);
}

/** Gives a widget that holds one child a stack as that child, so that it can be filled like any container. */
export function addBody(widget: Widget, padding: number): void {
  widget.body = buildInside(widget, () => addBox("vertical", { props: { padding } }));
}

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

/** Returns an option that is a function or absent, and refuses any other. */
export function checkCallback<F>(callback: F, option: string): F {
  if (callback !== undefined) checkFunction(callback, `"${option}"`);
  return callback;
}

/** Whether a widget and all around it are enabled and visible. */
export function isUsable(widget: Widget | undefined): boolean {
  return !widget || (widget.props.enabled && widget.props.visible && isUsable(widget.parent));
}

/** Whether a widget is usable, and neither on another page of a notebook nor in a closed expander. */
export function isInReach(widget: Widget): boolean {
  for (let inner = widget, outer = inner.holder; outer; inner = outer, outer = inner.holder) {
    if (inner.primitive.floating) continue;
    const { index = 0, open } = outer.props as { index?: number; open?: boolean };
    if (outer.kind === "tabs" ? shownChildren(outer)[index] !== inner : outer.kind === "expander" && !open)
      return false;
  }
  return isUsable(widget);
}

/** Refuses options that stand where a word's value belongs, which plain JavaScript would let pass as the value. */
export function refuseOptions(value: unknown, what: string): void {
  const isPlain = typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;
  if (isPlain && !isBindable(value) && !Object.hasOwn(value, "toString"))
    throw misuse(`got ${quote(value)} where its ${what} belongs. Give the ${what} first, then the options.`);
}
