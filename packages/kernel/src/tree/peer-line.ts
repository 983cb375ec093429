import type { Widget } from "./widget.js";

/** The widgets that one peer serves in turn, as each is rebuilt. */
export class PeerLine {
  /** The children that the peer was last given. */
  shown: readonly Widget[] = [];
  /** Whether the app has the native widget, and may have changed it in ways that the next widget must not inherit. */
  isExposed: boolean = false;
  /** The widget that the peer was made for, until its properties are made to follow those of its heirs. */
  #first: Widget | undefined;

  constructor(public widget: Widget) {
    this.#first = widget;
  }

  /** Gives the peer to `heir`. */
  passTo(heir: Widget): void {
    const { widget } = this;
    [heir.peer, heir.line, widget.peer] = [widget.peer, this, undefined];
    this.widget = heir;
    // The peer holds the first widget's properties, and has been promised that they are always current.
    for (const name of Object.keys(this.#first?.props ?? {}))
      Object.defineProperty(this.#first!.props, name, { get: () => Reflect.get(this.widget.props, name) as unknown });
    this.#first = undefined;
  }
}
