import { RuibyError, quote } from "../errors.js";
import { elsewhereRemedy } from "../running.js";
import { isThenable } from "../scope.js";
import type { Primitive } from "../widgets/primitive.js";
import { ambient, currentWord } from "./ambient.js";
import { checkFunction, misuse } from "./check.js";
import { applyOptions, type OptionTable } from "./options.js";
import { shownChildren } from "./walk.js";
import { GROUP, Widget } from "./widget.js";

/** A function that calls words. It must not be `async`. */
export type Builder = () => void;

/** How to make a widget. */
export interface WidgetSetup<P extends object, E extends object> {
  /** Values for the primitive's properties. Each may be a variable. */
  props?: { readonly [K in keyof P]?: unknown };
  /** What the user passed as options. */
  options?: object;
  /** The word's own options, beside the common ones. */
  accepts?: OptionTable;
  /** Whether it shares spare room along its parent's axis. True by default. */
  expand?: boolean;
  /** More set-up, before the options. If it throws, the widget is not left in the tree. */
  init?(widget: Widget<P, E>): void;
}

/** The container that the running builder fills. It may be a group. */
export function currentContainer(): Widget {
  if (ambient.site) return ambient.site.container;
  const remedy =
    elsewhereRemedy() ?? "Call it inside app() or a container; from a handler, use appendTo(box, () => …).";
  throw new RuibyError(`${currentWord()}() was called outside a builder. ${remedy}`);
}

/** Adds a widget to the container that is being built. */
export function addWidget<P extends object, E extends object>(
  primitive: Primitive<P, E>,
  { props, options, accepts, expand = true, init }: WidgetSetup<P, E> = {},
): Widget<P, E> {
  const container = currentContainer();
  container.assertAlive(`add ${currentWord()}()`);
  const widget = new Widget(primitive, container.app, container);
  if (!widget.isGroup && !primitive.floating) checkRoom(widget);
  const index = ambient.site?.before ? container.children.indexOf(ambient.site.before) : -1;
  if (index < 0) container.children.push(widget);
  else container.children.splice(index, 0, widget);
  container.app.sync.markChildren(container);
  try {
    if (!expand) widget.placement = COMPACT;
    if (ambient.site!.compact) widget.forEachShown("expand", (shown) => (shown.placement = COMPACT));
    widget.optionTable = accepts;
    for (const name in props) if (props[name] !== undefined) widget.bind(name, props[name]);
    init?.(widget);
    if (options) applyOptions(widget, options, true);
    widget.obeyGroups();
  } catch (error) {
    widget.destroy();
    throw error;
  }
  return widget;
}

const COMPACT = { expand: false };

function checkRoom(widget: Widget): void {
  const holder = widget.holder!;
  holder.admit?.(widget.kind);
  const capacity = holder.primitive.capacity ?? 0;
  if (capacity === 0) throw misuse(`${holder.word}() cannot hold other widgets. Use a stack() or a flow().`);
  if (capacity < Infinity && shownChildren(holder).length >= capacity) {
    throw misuse(`${holder.word}() is full: it holds ${capacity}. Put several widgets in a stack() or a flow().`);
  }
}

/** Adds a node with a scope and a place of its own, whose children show as children of the current container. */
export function addGroup(): Widget {
  return addWidget(GROUP);
}

/** Runs `build` so that its words go into `container`, at the end or before the child `before`. */
export function buildInside<T>(container: Widget, build: () => T, before?: Widget): T {
  checkFunction(build, "the builder");
  container.assertAlive(`run ${currentWord()}()`);
  const outer = ambient.site;
  ambient.site = { container, before };
  try {
    const result = container.contents.enter(build);
    // A dialog that a builder opens last is a promise too, and is fine to return.
    if (isThenable(result) && !harmlessPromises.has(result)) {
      result.then(undefined, () => {});
      throw asyncBuilder(build);
    }
    return result;
  } finally {
    ambient.site = outer;
  }
}

/** Runs `build` so that what it adds to the current container takes only the room it needs, as `buttoni` does. */
export function buildCompact<T>(build: () => T): T {
  const outer = ambient.site;
  ambient.site = outer && { ...outer, compact: true };
  try {
    return build();
  } finally {
    ambient.site = outer;
  }
}

const harmlessPromises = new WeakSet<object>();

/** Marks the promise that a word returns, so that `() => word()` is not taken for an `async` builder. */
export function wordPromise<T>(promise: Promise<T>): Promise<T> {
  harmlessPromises.add(promise);
  return promise;
}

function asyncBuilder(build: unknown): RuibyError {
  return misuse(
    `the builder ${quote(build)} is async, so words after its first await would have no container. ` +
      "Await before building, or add the late widgets with appendTo().",
  );
}
