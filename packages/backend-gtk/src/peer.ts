import type { Child, EventsOf, Font, Kind, Peer, PeerContext, PropsOf, Setters, WidgetView } from "@ruiby/kernel";
import { afterGtk } from "./native/loop.js";
import type { Widget, WindowGroup } from "./native/types.js";

/** What the peers of one app share. */
export interface Host {
  /** The style class of this app's windows. */
  readonly styleClass: string;
  /** Keeps this app's dialogs from blocking the windows of another. */
  readonly windowGroup: WindowGroup;
  /** The scale of captures. */
  readonly scale: number;
  /** What the app's `font` says. Text that is painted starts from it. */
  readonly font: Font;
  /** Whether it runs under `mount`. */
  readonly isTesting: boolean;
  readonly windows: Set<GtkPeer>;
  /** Work for the end of the kernel's update. Each runs once, however often it was added. */
  readonly atCommit: Set<() => void>;
  /** Work for the end of every update. */
  readonly atEachCommit: Set<() => void>;
  /** Called before `changing` loses children or is destroyed, with a test for the peers that go. */
  readonly beforeRemoval: Set<(changing: GtkPeer, isLeaving: (peer: GtkPeer) => boolean) => void>;
  readonly warn: (message: string) => void;
}

/** What a peer's definition makes. */
export interface Parts {
  /** What its container holds. */
  readonly native: Widget;
  /** What takes the keyboard, if anything in it does. */
  readonly control?: Widget;
  /** Given by a peer whose `control` must get the keyboard in a way of its own. */
  grabFocus?(): boolean;
  /** What `nativeOf` gives, if that is not `native`. */
  readonly inner?: Widget;
  /** What shows its colours, if that is not `native`. */
  readonly surfaces?: readonly Widget[];
  /** What screen readers know by its name, if that is not `control` or else `native`. */
  readonly announced?: readonly Widget[];
  /** Set in the peer of a plugin's primitive, whose kind may have the name of a built-in one. */
  readonly isOutside?: boolean;
  /** Given by a peer that is no widget of its own: it is told of changes to its common properties instead. */
  refresh?(): void;
  /** Given by a peer that shows and hides in a way of its own. */
  setVisible?(isVisible: boolean): void;
  /** Told of a right click on a widget in it that a popup is about to take. */
  rightClick?(picked: Widget | null): void;
  setChildren?(children: readonly Child<GtkPeer>[], previous: readonly Child<GtkPeer>[]): void;
  grown?(): void;
  destroy?(): void;
}

interface Signalling {
  connect(signal: string, handler: (...args: never[]) => unknown, after?: boolean): number;
  disconnect(id: number): void;
}

interface Connection {
  live: { readonly source: Signalling; readonly id: number; handler(...args: never[]): unknown } | undefined;
}

/** What a definition works with. */
export interface Tools<P extends object, E extends object> extends PeerContext<P, E, GtkPeer> {
  readonly self: GtkPeer;
  /** Handles a signal until the peer is destroyed. `after` runs it after GTK's own handler. */
  readonly on: (source: Signalling, signal: string, handler: (...args: never[]) => unknown, after?: boolean) => void;
  /** Gives a function that runs `action` once GTK has finished what it is doing, once for any number of calls. */
  readonly coalesced: (action: () => void) => () => void;
}

/** Makes the parts and the setters of a peer. */
export type PeerDefinition<P extends object, E extends object> = (tools: Tools<P, E>) => Parts & { set: Setters<P> };

/** The definition of a built-in primitive's peer. */
export type Definition<K extends Kind> = PeerDefinition<Required<PropsOf<K>>, EventsOf<K>>;

const peersByNative = new WeakMap<Widget, GtkPeer>();
const NO_CHILDREN: readonly Child<GtkPeer>[] = [];

/** The peer whose outermost widget this is. */
export const peerOfNative = (widget: Widget): GtkPeer | undefined => peersByNative.get(widget);

/** The innermost peer that a widget is part of. */
export function peerAround(widget: Widget | null): GtkPeer | undefined {
  return widget ? (peersByNative.get(widget) ?? peerAround(widget.getParent())) : undefined;
}

// node-gtk holds even a disconnected handler for as long as its object lives, and a controller lives as long as its
// widget. A handler that reached the widget would keep both for ever, so this one reaches only the connection.
function relay(connection: Connection): (...args: never[]) => unknown {
  return (...args) => connection.live?.handler(...args) ?? false;
}

/** Handles a signal until the result is called, which leaves nothing that holds `source`. */
export function listen(
  source: Signalling,
  signal: string,
  handler: (...args: never[]) => unknown,
  after: boolean = false,
): () => void {
  const connection: Connection = { live: undefined };
  connection.live = { source, handler, id: source.connect(signal, relay(connection), after) };
  return () => {
    connection.live?.source.disconnect(connection.live.id);
    connection.live = undefined;
  };
}

/** The GTK side of one widget. */
export class GtkPeer<P extends object = object, E extends object = object> implements Peer {
  readonly view: WidgetView<P>;
  readonly parent: GtkPeer | undefined;
  readonly emit: PeerContext<object, object>["emit"];
  readonly parts: Parts;
  readonly native: Widget;
  readonly set: Setters<P>;
  readonly grown: Peer["grown"];
  children: readonly Child<GtkPeer>[] = NO_CHILDREN;
  destroyed: boolean = false;
  #stops: (() => void)[] | undefined;

  constructor(
    definition: PeerDefinition<P, E>,
    { widget, parent, emit, peerOf }: PeerContext<P, E, GtkPeer>,
    readonly host: Host,
  ) {
    this.view = widget;
    this.parent = parent;
    this.emit = emit as GtkPeer["emit"];
    const self = this as GtkPeer;
    const on: Tools<P, E>["on"] = (source, signal, handler, after) => this.on(source, signal, handler, after);
    const coalesced: Tools<P, E>["coalesced"] = (action) => this.#coalesced(action);
    const made = definition({ widget, parent, emit, peerOf, self, on, coalesced });
    this.parts = made;
    this.native = made.native;
    this.set = made.set;
    this.grown = made.grown;
    if (!made.refresh) peersByNative.set(made.native, self);
  }

  /** The peer of its window. */
  get root(): GtkPeer {
    return this.parent?.root ?? (this as GtkPeer);
  }

  on(source: Signalling, signal: string, handler: (...args: never[]) => unknown, after: boolean = false): void {
    (this.#stops ??= []).push(listen(source, signal, handler, after));
  }

  setChildren(children: readonly Child[]): void {
    const previous = this.children;
    this.children = children as readonly Child<GtkPeer>[];
    if (previous.length > 0 && !this.parts.refresh) {
      this.#warnOfRemoval((peer) => peer.parent === this && !children.some((child) => child.peer === peer));
    }
    this.parts.setChildren?.(this.children, previous);
  }

  destroy(): void {
    this.destroyed = true;
    this.#warnOfRemoval((peer) => peer === this);
    for (const stop of this.#stops ?? []) stop();
    if (peersByNative.get(this.native) === this) peersByNative.delete(this.native);
    this.parts.destroy?.();
    // Otherwise each level of a tree would wait for a collection of its own.
    if (this.children.length > 0) this.setChildren(NO_CHILDREN);
  }

  #warnOfRemoval(isLeaving: (peer: GtkPeer) => boolean): void {
    for (const listener of this.host.beforeRemoval) listener(this as GtkPeer, isLeaving);
  }

  #coalesced(action: () => void): () => void {
    let pending = false;
    const run = (): void => {
      pending = false;
      if (!this.destroyed) action();
    };
    return () => {
      if (!pending) afterGtk(run);
      pending = true;
    };
  }
}
