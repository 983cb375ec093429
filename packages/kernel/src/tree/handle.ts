import { inspect } from "node:util";
import { RuibyError, quote } from "../errors.js";
import { checkKeys, misuse } from "./check.js";
import { ALL_COMMON_OPTIONS, COMMON_HANDLERS, applyOptions, type CommonOptions } from "./options.js";
import { shownChildren } from "./walk.js";
import type { Widget } from "./widget.js";

/** What a word returns: the app's hold on a widget. */
export interface Handle<O = CommonOptions> {
  /** The container that it is in, or `undefined` for a window. */
  readonly parent: Handle | undefined;
  readonly children: Handle[];
  readonly destroyed: boolean;
  /** Changes options. A new value replaces the variable that an option was following. */
  options(options: O): this;
  /** Gives it the keyboard. */
  focus(): void;
}

/** The handle of a widget that shows a text. */
export interface TextHandle<O = CommonOptions> extends Handle<O> {
  text: string;
}

/** The handle of a widget that shows or edits a value. Setting it writes the bound variable, and calls no callback. */
export interface ValueHandle<T, O = CommonOptions> extends Handle<O> {
  value: T;
}

const nodes = new WeakMap<object, Widget>();

/** Whether the user can operate a widget, or one inside it. */
function holdsControl({ props, primitive, children }: Widget): boolean {
  if (!props.enabled || !props.visible || primitive.floating) return false;
  return ["click", "change", "select", "key"].some((event) => event in primitive.events) || children.some(holdsControl);
}

export class WidgetHandle implements Handle {
  readonly #widget: Widget;

  constructor(widget: Widget) {
    this.#widget = widget;
  }

  static widgetOf(value: object): Widget | undefined {
    return #widget in value ? value.#widget : undefined;
  }

  get parent(): Handle | undefined {
    let holder = this.#widget.holder;
    // The box inside a frame is not something that the app made.
    while (holder?.parent && holder.parent.body === holder.body && holder.parent.parent) holder = holder.parent;
    return holder?.handle;
  }

  get children(): Handle[] {
    return shownChildren(this.#widget.body).map((child) => child.handle);
  }

  get destroyed(): boolean {
    return this.#widget.destroyed;
  }

  get value(): unknown {
    const { accessors, primitive, props } = this.#widget;
    return accessors?.value ? accessors.value.get() : primitive.describe(props).value;
  }

  set value(value: unknown) {
    this.#write("value", value);
  }

  get text(): unknown {
    const { accessors, primitive, props } = this.#widget;
    return accessors?.text ? accessors.text.get() : primitive.describe(props).text;
  }

  set text(text: unknown) {
    this.#write("text", text);
  }

  options(options: CommonOptions): this {
    const widget = this.#widget;
    widget.assertAlive("change options");
    if (!widget.isGroup) applyOptions(widget, options, false);
    else {
      checkKeys(options, ALL_COMMON_OPTIONS, widget.word);
      for (const [key, value] of Object.entries(options))
        if (key in COMMON_HANDLERS) applyOptions(widget, { [key]: value }, false);
        else if (value !== undefined) widget.forEachShown(key, (shown) => applyOptions(shown, { [key]: value }, false));
    }
    return this;
  }

  focus(): void {
    const widget = this.#widget;
    widget.assertAlive("focus");
    const target = widget.isGroup ? shownChildren(widget).find(holdsControl) : widget;
    if (target) widget.app.sync.requestFocus(target);
  }

  [inspect.custom](): string {
    return `<${nameWidget(this.#widget)}>`;
  }

  #write(name: "value" | "text", value: unknown): void {
    const widget = this.#widget;
    widget.assertAlive(`set its ${name}`);
    const accessor = widget.accessors?.[name];
    const prop = [name, ...(name === "text" ? ["title"] : [])].find((key) => key in widget.primitive.props);
    if (accessor) accessor.set(value);
    else if (prop) (widget as Widget<Record<string, unknown>>).set(prop, value);
    else throw new RuibyError(`${widget.word}() has no ${name} to set.`);
  }
}

/** A widget as messages name it, such as `button "Save"`. */
export function nameWidget(widget: Widget): string {
  const { text, editable } = widget.primitive.describe(widget.props);
  const name = widget.props.name || (editable ? "" : text);
  return widget.word + (widget.props.id ? `#${widget.props.id}` : "") + (name ? ` ${quote(name)}` : "");
}

/** Lets `widgetOf` accept an object that is not a plain handle, such as a component that acts as one. */
export function standFor(object: object, widget: Widget): void {
  nodes.set(object, widget);
}

/** Whether a value is a widget's handle. */
export function isHandle(value: unknown): value is Handle {
  return value instanceof WidgetHandle;
}

/** The node behind a handle. */
export function widgetOf(handle: unknown): Widget {
  const widget =
    typeof handle === "object" && handle ? (WidgetHandle.widgetOf(handle) ?? nodes.get(handle)) : undefined;
  if (!widget) throw misuse(`expected a widget, as a word returns it, not ${quote(handle)}.`);
  return widget;
}

/** A widget's handle with more members. Getters and setters stay live. */
export function extendHandle<H extends Handle<never>>(widget: Widget, members: Omit<H, keyof Handle>): H {
  return Object.defineProperties(widget.handle, Object.getOwnPropertyDescriptors(members)) as unknown as H;
}
