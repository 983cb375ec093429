import { isDeepStrictEqual } from "node:util";
import type { Application } from "../application.js";
import type { Peer, WidgetView } from "../backend/contract.js";
import { FocusKeeper, isUsable } from "../place/focus-keeper.js";
import { FocusReporter } from "../place/focus-reporter.js";
import { Rebuilds } from "../place/rebuilds.js";
import { outsideScopes } from "../scope.js";
import { hostOf } from "../tray/peers.js";
import { commonProps, type CommonProps } from "../widgets/common.js";
import type { EventSpec, Prop } from "../widgets/primitive.js";
import { StandIn } from "./fallback.js";
import { accessibleName } from "./name.js";
import { PeerLine } from "./peer-line.js";
import { sourceOfPeer, type AnyPeer, type AnySetters } from "./peer-source.js";
import { shownChildren } from "./walk.js";
import type { Widget } from "./widget.js";

const COMMON_NAMES = Object.keys(commonProps) as (keyof CommonProps)[];
const peerOf = (widget: WidgetView): Peer | undefined => (widget as Widget).latest.peer;

const changedIn = (widget: Widget, names: ReadonlySet<string>): string[] =>
  Object.keys(widget.primitive.props).filter((name) => names.has(name));

/** The options that have no effect on a backend with no setter for this property. */
const lacks = (spec: Prop<unknown>, name: string, value: unknown): readonly string[] =>
  spec.needs?.(value) ?? (isDeepStrictEqual(value, spec.initial) ? [] : [name]);

/** The peer that really holds a widget's peer. */
function peerAbove(widget: Widget): Peer | undefined {
  const { holder } = widget;
  if (!holder?.standIn || widget.primitive.floating) return holder?.peer;
  return widget === holder.standIn.shell ? peerAbove(holder) : holder.standIn.body?.peer;
}

/** Carries the tree's changes to the backend once a tick, and the backend's events to the tree. */
export class PeerSync {
  /** Counts the rounds of peer calls, so that a test can tell whether anything happened. */
  rounds: number = 0;
  /** Counts what threads and programs have delivered. They go on in real time, so a test cannot wait them out. */
  arrivals: number = 0;
  /** A widget that changed in the latest round. */
  lastChanged: Widget | undefined;
  /** Told of each property in use that the backend has no setter for. */
  onLack: (property: string) => void = (property) =>
    this.app.warn(`The "${this.app.backend.name}" backend has no ${property}, so it has no effect.`);

  /** @internal */
  readonly rebuilds: Rebuilds = new Rebuilds();

  readonly #keeper: FocusKeeper;
  #reporter: FocusReporter | undefined;
  #deferred: (() => void)[] = [];
  /** Not microtasks yet: a backend may run those in the middle of an update, and each would queue itself for ever. */
  #heldEvents: (() => void)[] = [];
  #roots: Widget[] = [];
  #containers = new Set<Widget>();
  #props = new Map<Widget, Set<string>>();
  #destroyed: Widget[] = [];
  /** For each window, the widget that is to get its focus. */
  #focus = new Map<Widget, Widget>();
  #pending = false;
  #flushing = false;

  constructor(private readonly app: Application) {
    this.#keeper = new FocusKeeper(app);
  }

  /** @internal */
  get focusReporter(): FocusReporter {
    return (this.#reporter ??= new FocusReporter(this.app));
  }

  /** @internal */
  get isPending(): boolean {
    return this.#pending;
  }

  defer(work: () => void): void {
    this.#deferred.push(work);
    this.#schedule();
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

  /** @internal */
  isToGetFocus(widget: Widget): boolean {
    return this.#focus.get(widget.root) === widget;
  }

  flush(): void {
    if (!this.#pending || this.#flushing) return;
    this.#flushing = true;
    this.rounds++;
    try {
      outsideScopes(() => this.#updatePeers());
    } finally {
      this.#flushing = this.#pending = false;
      for (const deliver of this.#heldEvents.splice(0)) queueMicrotask(deliver);
    }
    const more = this.#roots.length + this.#containers.size + this.#props.size + this.#destroyed.length;
    if (more > 0 || this.#focus.size + this.#deferred.length > 0) this.#schedule();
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
    for (const work of this.#deferred.splice(0)) work();
    const focusPaths = this.#keeper.note();
    const heirs = this.rebuilds.resolve((old, built) => this.#reusePeer(old, built));
    // Fallbacks come first, so that what they change in their own widgets goes out in this round.
    for (const [widget, names] of this.#props) {
      const { standIn, destroyed } = widget;
      if (standIn && !destroyed)
        this.#attempt(widget, () => this.#sendOwn(widget, standIn.set, changedIn(widget, names)));
    }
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
      if (!widget.standIn) this.#attempt(widget, () => widget.peer?.destroy?.());
      widget.peer = undefined;
    }

    for (const path of focusPaths) this.#attempt(undefined, () => this.#keeper.restore(path, heirs));
    const { backend } = this.app;
    const wanted = [...this.#focus.values()];
    this.#focus.clear();
    for (const focus of wanted) if (isUsable(focus)) this.#attempt(focus, () => hostOf(focus).focus(focus.peer!));
    this.#attempt(undefined, () => this.#reporter?.watchWindows());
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

  #reusePeer(old: Widget, built: Widget): void {
    const unsent = this.#props.get(old);
    const isChanged = (name: string): boolean =>
      unsent?.has(name) || Reflect.get(old.props, name) !== Reflect.get(built.props, name);
    const changed = Object.keys(built.props).filter(isChanged);
    old.line!.passTo(built);
    for (const name of changed) this.markProp(built, name);
    this.markChildren(built);
  }

  #create(widget: Widget): void {
    widget.arrange?.();
    const source = sourceOfPeer(widget);
    const line = (widget.line = new PeerLine(widget));
    const emit = (event: string, payload: unknown): void => this.#receive(line.widget, event, payload);
    if ("fallback" in source) return this.#createStandIn(widget, new StandIn(widget, source.fallback, emit));
    const peer = source.factory({ widget, parent: peerAbove(widget), emit, peerOf });
    widget.peer = peer;
    for (const name of COMMON_NAMES)
      if (widget.props[name] !== commonProps[name].initial) this.#sendCommon(widget, name);
    if (widget.children.length > 0) this.#showChildren(widget);
    this.#sendOwn(widget, peer.set, Object.keys(widget.primitive.props));
    hostOf(widget).announce?.(peer, accessibleName(widget));
  }

  #createStandIn(widget: Widget, standIn: StandIn): void {
    widget.standIn = standIn;
    this.#sendOwn(widget, standIn.set, Object.keys(widget.primitive.props));
    for (const name of COMMON_NAMES) Object.assign(standIn.shell.props, { [name]: widget.props[name] });
    this.#create(standIn.shell);
    widget.peer = standIn.shell.peer;
    this.#showChildren(widget);
    this.app.backend.announce?.(widget.peer!, accessibleName(widget));
  }

  #sendChildren(container: Widget): void {
    container.arrange?.();
    this.#showChildren(container);
    this.#announceChange(container);
  }

  #showChildren(container: Widget): void {
    this.#createChildren(container);
    const shown = shownChildren(container).filter((child) => child.peer);
    container.line!.shown = shown;
    const host = container.standIn ? container.standIn.body : container;
    host?.peer!.setChildren?.(shown.map(({ peer, placement }) => ({ peer: peer!, placement })));
  }

  #createChildren(container: Widget): void {
    for (const child of container.children) {
      if (child.isGroup) this.#createChildren(child);
      else if (!child.peer) this.#attempt(child, () => this.#create(child));
    }
  }

  #sendProps(widget: Widget, names: ReadonlySet<string>): void {
    const { peer, growing, standIn } = widget;
    if (growing?.isUnread && names.size === 1 && names.has(growing.name) && peer!.grown && !standIn)
      return peer!.grown();
    for (const name of COMMON_NAMES) if (names.has(name)) this.#sendCommon(widget, name);
    if (!widget.standIn) this.#sendOwn(widget, (widget.peer as AnyPeer).set, changedIn(widget, names));
    this.#announceChange(widget);
  }

  /** A pressable is named by what it holds, so a change inside one may rename it too. */
  #announceChange(changed: Widget): void {
    const backend = hostOf(changed);
    if (!backend.announce) return;
    for (let widget: Widget | undefined = changed; widget; widget = widget.parent) {
      if (widget.peer && (widget === changed || widget.kind === "pressable"))
        backend.announce(widget.peer, accessibleName(widget));
    }
  }

  #sendOwn({ kind, primitive, props }: Widget, setters: AnySetters, names: readonly string[]): void {
    for (const name of names) {
      const value = (props as CommonProps & Record<string, unknown>)[name];
      if (setters[name]) setters[name](value);
      else {
        const spec = (primitive.props as Record<string, Prop<unknown>>)[name]!;
        for (const option of lacks(spec, name, value)) this.onLack(`"${option}" in its ${kind}`);
      }
    }
  }

  #sendCommon(widget: Widget, name: keyof CommonProps): void {
    const { peer, props, standIn } = widget;
    if (standIn) Object.assign(standIn.shell.props, { [name]: props[name] });
    const { common } = hostOf(widget);
    if (common[name]) common[name](peer!, props[name] as never);
    else for (const option of lacks(commonProps[name], name, props[name])) this.onLack(`"${option}"`);
  }

  #receive(widget: Widget, event: string, payload: unknown): void {
    if (widget.destroyed) return;
    const spec = (widget.primitive.events as Record<string, EventSpec<Record<string, unknown>> | undefined>)[event];
    if (this.#flushing) {
      if (spec?.spontaneous) this.#heldEvents.push(() => this.#receive(widget, event, payload));
      return;
    }
    if (!spec?.spontaneous) this.#reporter?.beforeEventOf(widget);
    if (spec?.sets) {
      const props = widget.props as CommonProps & Record<string, unknown>;
      if (isDeepStrictEqual(props[spec.sets], payload)) return;
      props[spec.sets] = payload;
    }
    widget.dispatch(event, payload);
  }
}
