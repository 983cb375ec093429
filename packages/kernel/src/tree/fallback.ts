import type { PeerContext, Setters } from "../backend/contract.js";
import { quote } from "../errors.js";
import { primitives } from "../widgets/catalog.js";
import { asWord } from "./ambient.js";
import { addWidget, buildInside } from "./builder.js";
import { misuse } from "./check.js";
import { widgetOf, type Handle } from "./handle.js";
import type { AnySetters } from "./peer-source.js";
import { Widget } from "./widget.js";

/** What a fallback has built. */
export interface FallbackParts<P> {
  /** Called as a peer's setters are: once for each property, and then when it changes. */
  readonly set: Setters<P>;
  /** An empty container among its widgets, for the children of a primitive that has some. By default they come last. */
  readonly body?: Handle<never>;
}

/**
 * Shows a plugin's primitive with other widgets. It is a builder inside a vertical box, which takes the common options.
 * Handles and a test's queries do not see what it builds.
 */
export type Fallback<P extends object, E extends object> = (
  context: Pick<PeerContext<P, E>, "widget" | "emit">,
) => FallbackParts<P>;

/** The widgets that a fallback has built for one widget. They know their parent, which does not list them. */
export class StandIn {
  /** The box around them. Its peer is the widget's. */
  readonly shell: Widget;
  /** What shows the widget's children, if it can have any. */
  readonly body: Widget | undefined;
  readonly set: AnySetters;

  constructor(widget: Widget, fallback: Fallback<object, object>, emit: (event: string, payload: unknown) => void) {
    const shell = (this.shell = asWord(widget.word, () => new Widget(primitives.box, widget.app, widget)));
    widget.own(() => shell.destroy(), StandIn);
    shell.on("shortcut", (shortcut) => widget.dispatch("shortcut", shortcut));
    shell.on("droppedOn", (dropped) => widget.dispatch("droppedOn", dropped));
    const build = <T>(builder: () => T): T => asWord(widget.word, () => buildInside(shell, builder));
    const parts = build(() => fallback({ widget, emit }));
    if (!parts?.set) throw misuse(`its fallback must return { set: { … } }, not ${quote(parts)}.`, widget.word);
    this.set = parts.set as AnySetters;
    if (parts.body) this.body = widgetOf(parts.body).body;
    else if (widget.primitive.capacity) this.body = build(() => addWidget(primitives.box));
  }
}
