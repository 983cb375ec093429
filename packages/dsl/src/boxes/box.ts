import {
  addWidget,
  buildInside,
  primitives,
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

/** The option table for `spacing` and `padding`, of a box or of a widget that `addBody` has given one. */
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
