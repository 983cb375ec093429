import type {
  AllSetters,
  Child,
  CommonProps,
  EventsOf,
  ImageSource,
  Kind,
  Peer,
  PeerContext,
  PropsOf,
  WidgetView,
} from "@ruiby/kernel";
import type { ActionsOf } from "../protocol/actions.js";
import type { Patch } from "../protocol/messages.js";
import type { ShownChild } from "../protocol/props.js";
import { Holding } from "../server/files.js";
import { commonHandlers } from "./common.js";
import type { Mirror } from "./mirror.js";

export type Handlers<A> = { readonly [Name in keyof A]: (payload: A[Name]) => void };

/** What sets one kind of peer apart. */
export interface Parts<K extends Kind = Kind> {
  readonly set: AllSetters<PropsOf<K>>;
  readonly on: Handlers<ActionsOf<K>>;
  /** The properties that a page changes by itself. It is told their real values after each action. */
  readonly shared?: readonly string[];
  takesFocus?(): boolean;
  /** Whether a child that is not hidden shows. */
  shows?(child: WebPeer): boolean;
  dropSelection?(): void;
  grown?(): void;
  /** In place of ignoring all that was aimed at the widget before, where it may still be the same thing. */
  repurposed?(): void;
  focused?(): void;
  /** The page has gone, with whatever keys and buttons were held in it. */
  letGo?(): void;
  /** A new page is about to be told everything. */
  startAfresh?(): void;
  destroy?(): void;
}

export type Definition<K extends Kind> = (peer: PeerOf<K>) => Parts<K>;

type Context<K extends Kind> = PeerContext<Required<PropsOf<K>>, EventsOf<K>, WebPeer>;

/** A peer, as its own definition sees it. */
export type PeerOf<K extends Kind> = {
  readonly props: Readonly<Required<PropsOf<K>> & CommonProps>;
  readonly emit: Context<K>["emit"];
  /** Setters for the properties that go to the page as they are. */
  mirroring<Name extends keyof PropsOf<K> & string>(...names: Name[]): AllSetters<Pick<PropsOf<K>, Name>>;
} & WebPeer;

/** A value that is worked out only when it is sent. With `undefined`, nothing is. */
type Later = (holding: Holding) => unknown;

/** One widget of the page. However often it changes, it holds one value for each property. */
export class WebPeer implements Peer {
  readonly id: number;
  readonly parent: WebPeer | undefined;
  readonly window: WebPeer;
  readonly widget: WidgetView;
  readonly peerOf: (widget: WidgetView) => WebPeer | undefined;
  readonly emit: (event: never, payload: never) => void;
  readonly parts: Parts;
  /** What the page has, or is about to be told. */
  readonly shown: Record<string, unknown> = {};
  children: readonly WebPeer[] = [];
  destroyed: boolean = false;
  /** The properties that the page has yet to get, once it has the widget. */
  #unsent: Set<string> | undefined;
  #holdings: Map<string, Holding> | undefined;
  /** Input from before this update was meant for something else. */
  #since = 0;

  constructor(
    readonly mirror: Mirror,
    readonly kind: Kind,
    { widget, parent, emit, peerOf }: PeerContext<object, object, WebPeer>,
    define: (peer: never) => unknown,
  ) {
    this.id = mirror.add(this);
    [this.widget, this.parent, this.emit, this.peerOf] = [widget, parent, emit, peerOf];
    this.window = parent?.window ?? this;
    mirror.change(this);
    this.parts = define(this as never) as Parts;
  }

  get set(): Parts["set"] {
    return this.parts.set;
  }

  get grown(): (() => void) | undefined {
    return this.parts.grown;
  }

  get props(): Readonly<CommonProps> {
    return this.widget.props;
  }

  get isEnabled(): boolean {
    return this.props.enabled && (this.parent?.isEnabled ?? true);
  }

  get isShown(): boolean {
    const { parent } = this;
    return this.props.visible && (!parent || (parent.parts.shows?.(this) !== false && parent.isShown));
  }

  /** Whether the user can act on it, and was looking at this very thing. */
  get isInReach(): boolean {
    const { desk, seen } = this.mirror;
    return (
      this.#unsent !== undefined && seen >= this.#since && this.isShown && this.isEnabled && !desk.blocks(this.window)
    );
  }

  /** Whether a property has changed since the last update. */
  isUnsent(name: string): boolean {
    return this.#unsent?.has(name) ?? name in this.shown;
  }

  show(name: string, value: unknown): void {
    this.shown[name] = value;
    this.resend(name);
  }

  showLater(name: string, value: Later): void {
    this.show(name, value);
  }

  showPicture(name: string, source: ImageSource | null): void {
    this.show(name, source && ((holding: Holding) => holding.picture(source)));
  }

  resend(name: string): void {
    if (this.destroyed || !this.#unsent || !(name in this.shown)) return;
    this.#unsent.add(name);
    this.mirror.change(this);
  }

  mirroring(...names: string[]): object {
    const setters: Record<string, (value: unknown) => void> = {};
    for (const name of names) setters[name] = (value) => this.show(name, value);
    return setters;
  }

  setChildren(children: readonly Child[]): void {
    this.children = children.map(({ peer }) => peer as WebPeer);
    const shown = children.map(({ peer, placement: { expand, cell, title } }): ShownChild => {
      const start = [(peer as WebPeer).id, expand ? 1 : 0] as const;
      return cell || title !== undefined ? [...start, { cell, title }] : start;
    });
    this.show("children", shown);
  }

  repurposed(isRebound: boolean): void {
    if (this.parts.repurposed && !isRebound) this.parts.repurposed();
    else this.ignoreEarlierInput();
  }

  ignoreEarlierInput(): void {
    this.#since = this.mirror.next;
    this.mirror.change(this);
  }

  destroy(): void {
    this.destroyed = true;
    this.parts.destroy?.();
    this.#holdings?.forEach((holding) => holding.release());
    this.mirror.remove(this, this.#unsent !== undefined);
  }

  act(action: string, payload: unknown, isInput: boolean): void {
    const handlers = { ...commonHandlers(this), ...this.parts.on } as Record<string, (payload: unknown) => void>;
    if (!isInput || this.isInReach) handlers[action]!(payload);
    if (isInput) for (const name of this.parts.shared ?? []) this.resend(name);
  }

  startAfresh(): void {
    [this.#unsent, this.#since] = [undefined, 0];
    this.parts.startAfresh?.();
    this.mirror.change(this);
  }

  takePatch(): Patch | undefined {
    const unsent = this.#unsent;
    const props: Record<string, unknown> = {};
    this.#unsent = new Set();
    for (const name of unsent ?? Object.keys(this.shown)) {
      const value = this.shown[name];
      const sent = typeof value === "function" ? (value as Later)(this.#holdingOf(name)) : value;
      if (typeof value !== "function") this.#holdings?.get(name)?.release();
      if (sent !== undefined) props[name] = sent;
    }
    if (!unsent) return { id: this.id, kind: this.kind, parent: this.parent?.id, props };
    return Object.keys(props).length > 0 ? { id: this.id, props } : undefined;
  }

  #holdingOf(name: string): Holding {
    const holding = (this.#holdings ??= new Map<string, Holding>()).get(name) ?? new Holding(this.mirror.files);
    this.#holdings.set(name, holding);
    holding.release();
    return holding;
  }
}
