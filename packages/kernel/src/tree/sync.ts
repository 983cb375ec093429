import { isDeepStrictEqual } from "node:util";
import type { Application } from "../application.js";
import type { Peer, PeerContext, WidgetView } from "../backend/contract.js";
import { outsideScopes } from "../scope.js";
import { commonProps, type CommonProps } from "../widgets/common.js";
import type { EventSpec } from "../widgets/primitive.js";
import { misuse } from "./check.js";
import { shownChildren } from "./walk.js";
import type { Widget } from "./widget.js";

type AnyPeer = Peer & { readonly set: Readonly<Record<string, ((value: unknown) => void) | undefined>> };
type AnyFactory = (context: PeerContext<object, Record<string, unknown>>) => AnyPeer;

const COMMON_NAMES = Object.keys(commonProps) as (keyof CommonProps)[];
const peerOf = (widget: WidgetView): Peer | undefined => (widget as Widget).peer;

/** Carries the tree's changes to the backend once a tick, and the backend's events to the tree. */
export class PeerSync {
  /** Counts the rounds of peer calls, so that a test can tell whether anything happened. */
  rounds: number = 0;
  /** A widget that changed in the latest round. */
  lastChanged: Widget | undefined;

  #roots: Widget[] = [];
  #containers = new Set<Widget>();
  #props = new Map<Widget, Set<string>>();
  #destroyed: Widget[] = [];
  /** For each window, the widget that is to get its focus. */
  #focus = new Map<Widget, Widget>();
  #pending = false;
  #flushing = false;

  constructor(private readonly app: Application) {}

  factoryFor({ kind, word }: Widget): AnyFactory {
    const { backend, plugins } = this.app;
    const factory = (backend.peers as Record<string, unknown>)[kind] ?? plugins.peerFactory(kind, backend.name);
    if (factory) return factory as AnyFactory;
    throw misuse(
      `the "${backend.name}" backend has no peer for the primitive "${kind}". Use another backend, or add one.`,
      word,
    );
  }

  addRoot(root: Widget): void {
    this.#roots.push(root);
    this.#schedule();
  }

  markProp(widget: Widget, name: string): void {
    const names = this.#props.get(widget);
    if (names) names.add(name);
    else this.#props.set(widget, new Set([name]));
    this.#resendAfter(widget, name);
    this.#schedule();
  }

  markChildren(container: Widget): void {
    const holder = container.isGroup ? container.holder! : container;
    if (!holder.peer || holder.destroyed) return;
    this.#containers.add(holder);
    this.#resendAfter(holder, "children");
    this.#schedule();
  }

  markDestroyed(widget: Widget): void {
    if (!widget.peer) return;
    this.#destroyed.push(widget);
    this.#schedule();
  }

  requestFocus(widget: Widget): void {
    // The windows take their turns in the order of the latest requests.
    this.#focus.delete(widget.root);
    this.#focus.set(widget.root, widget);
    this.#schedule();
  }

  /** Whether a widget of this window has asked for the focus since the last update. */
  wantsFocus(window: Widget): boolean {
    return this.#focus.has(window);
  }

  flush(): void {
    if (!this.#pending || this.#flushing) return;
    this.#flushing = true;
    this.rounds++;
    try {
      outsideScopes(() => this.#updatePeers());
    } finally {
      this.#flushing = this.#pending = false;
    }
    const more = this.#roots.length + this.#containers.size + this.#props.size + this.#destroyed.length;
    if (more > 0 || this.#focus.size > 0) this.#schedule();
  }

  #resendAfter(widget: Widget, change: string): void {
    const dependent = widget.primitive.resends?.[change];
    if (dependent) this.markProp(widget, dependent);
  }

  #schedule(): void {
    if (this.#pending) return;
    this.#pending = true;
    queueMicrotask(() => this.flush());
  }

  #updatePeers(): void {
    // Arranging may mark a container again. It is still in the set then, so that costs nothing.
    for (const container of this.#containers) {
      if (!container.destroyed) this.#attempt(container, () => this.#sendChildren(container));
      this.#containers.delete(container);
    }
    for (const root of this.#roots.splice(0)) if (!root.destroyed) this.#attempt(root, () => this.#create(root));

    const changed = this.#props;
    this.#props = new Map();
    for (const [widget, names] of changed) {
      if (!widget.destroyed) this.#attempt(widget, () => this.#sendProps(widget, names));
    }

    for (const widget of this.#destroyed.splice(0)) {
      this.#attempt(widget, () => widget.peer?.destroy?.());
      widget.peer = undefined;
    }

    const { backend } = this.app;
    const wanted = [...this.#focus.values()];
    this.#focus.clear();
    for (const focus of wanted) if (focus.peer) this.#attempt(focus, () => backend.focus(focus.peer!));
    this.#attempt(undefined, () => backend.commit?.());
  }

  /** One peer that fails must not keep the other widgets from their updates. */
  #attempt(widget: Widget | undefined, update: () => void): void {
    if (widget && !widget.destroyed) this.lastChanged = widget;
    try {
      update();
    } catch (error) {
      this.app.report(error);
    }
  }

  #create(widget: Widget): void {
    widget.arrange?.();
    const peer = this.factoryFor(widget)({
      widget,
      parent: widget.holder?.peer,
      emit: (event, payload) => this.#receive(widget, event, payload),
      peerOf,
    });
    widget.peer = peer;
    const props = widget.props as CommonProps & Record<string, unknown>;
    for (const name of COMMON_NAMES) if (props[name] !== commonProps[name].initial) this.#sendCommon(widget, name);
    if (widget.children.length > 0) this.#showChildren(widget);
    for (const name in widget.primitive.props) peer.set[name]?.(props[name]);
  }

  #sendChildren(container: Widget): void {
    container.arrange?.();
    this.#showChildren(container);
  }

  #showChildren(container: Widget): void {
    this.#createChildren(container);
    const shown = shownChildren(container).filter((child) => child.peer);
    container.peer!.setChildren?.(shown.map(({ peer, placement }) => ({ peer: peer!, placement })));
  }

  #createChildren(container: Widget): void {
    for (const child of container.children) {
      if (child.isGroup) this.#createChildren(child);
      else if (!child.peer) this.#attempt(child, () => this.#create(child));
    }
  }

  #sendProps(widget: Widget, names: ReadonlySet<string>): void {
    const props = widget.props as CommonProps & Record<string, unknown>;
    for (const name of COMMON_NAMES) if (names.has(name)) this.#sendCommon(widget, name);
    for (const name in widget.primitive.props) if (names.has(name)) (widget.peer as AnyPeer).set[name]?.(props[name]);
  }

  #sendCommon(widget: Widget, name: keyof CommonProps): void {
    this.app.backend.common[name]?.(widget.peer!, widget.props[name] as never);
  }

  #receive(widget: Widget, event: string, payload: unknown): void {
    if (widget.destroyed) return;
    const spec = (widget.primitive.events as Record<string, EventSpec<Record<string, unknown>> | undefined>)[event];
    if (this.#flushing) {
      if (spec?.spontaneous) queueMicrotask(() => this.#receive(widget, event, payload));
      return;
    }
    if (spec?.sets) {
      const props = widget.props as CommonProps & Record<string, unknown>;
      if (isDeepStrictEqual(props[spec.sets], payload)) return;
      props[spec.sets] = payload;
    }
    widget.dispatch(event, payload);
  }
}
