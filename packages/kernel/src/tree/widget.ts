import type { Application } from "../application.js";
import type { Peer } from "../backend/contract.js";
import { isBindable, type Value } from "../bindable.js";
import { RuibyError } from "../errors.js";
import { Scope, type Dispose } from "../scope.js";
import { BinderToken } from "../tokens.js";
import { trayPrimitive } from "../tray/primitive.js";
import { commonProps, type CommonEvents, type CommonProps, type Placement } from "../widgets/common.js";
import type { Primitive, Prop } from "../widgets/primitive.js";
import { currentWord } from "./ambient.js";
import { misuse, warnOfMisuse } from "./check.js";
import { doubtAbout } from "./doubts.js";
import type { StandIn } from "./fallback.js";
import { GrowingText } from "./growing-text.js";
import { WidgetHandle, type Handle } from "./handle.js";
import type { OptionTable } from "./options.js";
import type { PeerLine } from "./peer-line.js";
import { sourceOfPeer } from "./peer-source.js";
import { shownChildren } from "./walk.js";

/** The kind of a node that has a scope and a place but no peer: its children show as its parent's. */
export const GROUP: Primitive = {
  kind: "group",
  capacity: Infinity,
  props: {},
  events: {},
  describe: () => ({ role: "generic" }),
};

/** The deepest that widgets nest. Native toolkits lay out by recursion, on a stack that is small. */
export const MAX_DEPTH: number = 256;

/** Reads and writes a handle's `value` or `text`. */
export interface Accessor {
  get(): unknown;
  set(value: unknown): void;
}

type Listener = (payload: never) => unknown;
type PropTable = Readonly<Record<string, Prop<unknown>>>;

const EXPANDING: Placement = { expand: true };
const shapes = new WeakMap<object, { table: PropTable; initial: object }>();

function shapeOf(primitive: Primitive): { table: PropTable; initial: object } {
  let shape = shapes.get(primitive);
  if (!shape) {
    const table: PropTable = { ...commonProps, ...primitive.props };
    shape = { table, initial: Object.fromEntries(Object.entries(table).map(([name, spec]) => [name, spec.initial])) };
    shapes.set(primitive, shape);
  }
  return shape;
}

/** A node of the tree, as words see it. The tree is the truth: reading it never asks the backend. */
export class Widget<P extends object = object, E extends object = object> {
  readonly primitive: Primitive;
  readonly props: Readonly<P & CommonProps>;
  /** The word that made it, for messages. */
  readonly word: string = currentWord();
  /** The scope of the container that it was made in. Its handlers run there. */
  readonly scope: Scope;
  /** The window that it is in. */
  readonly root: Widget;
  /** Whether it is a tray icon, or in the menu of one. Its peer is then not the backend's. */
  readonly isInTray: boolean;
  /** Groups and floating widgets included; `shownChildren` gives those that are laid out. */
  children: Widget[] = [];
  placement: Placement = EXPANDING;
  destroyed: boolean = false;
  /** Where added children go, when that is a box inside it, as in a frame. */
  body: Widget = this as Widget;
  /** Whether it is destroyed with its last child, as a component's group is. */
  endsWhenEmpty: boolean = false;
  /** Called before changed children go to the backend: the moment to work out their placements. */
  arrange: (() => void) | undefined;
  /** Called before a child is added, with the child's kind. It throws to refuse. */
  admit: ((kind: string) => void) | undefined;
  /** What stands behind the handle's `value` and `text`. */
  accessors: { value?: Accessor; text?: Accessor } | undefined;
  /** The word's own options, for `handle.options()`. */
  optionTable: OptionTable | undefined;
  /** The backend's side, from the end of the tick in which it was made. */
  peer: Peer | undefined;
  /** What a group stands for, such as the key of a row. What is rebuilt for the same identity is the same thing. */
  identity: unknown;
  /** The app's variable that its value is bound to, if there is one. */
  variable: unknown;
  /** @internal */
  standIn: StandIn | undefined;
  /** @internal */
  line: PeerLine | undefined;
  /** @internal */
  readonly growing: GrowingText | undefined;

  readonly #table: PropTable;
  readonly #depth: number;
  #contents: Scope | undefined;
  #handle: Handle | undefined;
  #listeners: Map<string, Listener[]> | undefined;
  #owned: Map<unknown, Dispose> | undefined;
  #rules: Map<string, (shown: Widget) => void> | undefined;
  #kept: Map<string, { readonly state: unknown; take(old: never): void }> | undefined;

  /** @internal */
  constructor(
    primitive: Primitive<P, E>,
    readonly app: Application,
    readonly parent: Widget | undefined,
  ) {
    this.primitive = primitive as Primitive;
    const { table, initial } = shapeOf(this.primitive);
    this.#table = table;
    this.props = { ...initial } as P & CommonProps;
    if (primitive.grows) this.growing = new GrowingText(this.props, primitive.grows);
    this.root = parent?.root ?? this;
    this.isInTray = this.primitive === trayPrimitive || parent?.isInTray === true;
    this.scope = parent?.contents ?? app.scope;
    this.#depth = parent ? parent.#depth + 1 : -1;
    if (this.#depth > MAX_DEPTH) {
      throw misuse(`widgets are nested deeper than ${MAX_DEPTH}. Look for a builder that calls itself.`);
    }
    if (!this.isGroup) sourceOfPeer(this);
  }

  get kind(): string {
    return this.primitive.kind;
  }

  get isGroup(): boolean {
    return this.primitive === GROUP;
  }

  /** The nearest ancestor that is not a group. */
  get holder(): Widget | undefined {
    return this.parent?.isGroup ? this.parent.holder : this.parent;
  }

  /** Itself, or the rebuilt widget that has its peer now. */
  get latest(): Widget {
    return this.line?.widget ?? (this as Widget);
  }

  /** The scope of what is built inside it. `clear` ends it and starts another. */
  get contents(): Scope {
    if (!this.#contents) {
      this.#contents = new Scope(this.app, this as Widget);
      if (this.destroyed) this.#contents.end();
    }
    return this.#contents;
  }

  /** What apps hold instead of the node. */
  get handle(): Handle {
    return (this.#handle ??= new WidgetHandle(this));
  }

  /** Throws if it has been destroyed. */
  assertAlive(action: string): void {
    if (!this.destroyed) return;
    throw new RuibyError(
      `Cannot ${action}: this ${this.word}() was destroyed, by remove(), clear() or its window closing. ` +
        "Check .destroyed first, or build a new one.",
    );
  }

  /** Checks and stores a property. The backend gets the last value of the tick. */
  set(name: keyof (P & CommonProps) & string, value: unknown): void {
    if (this.destroyed) this.assertAlive(`set "${name}"`);
    if (this.peer && this.growing?.take(name, value)) return this.app.sync.markProp(this, name);
    let coerced: unknown;
    try {
      coerced = this.#table[name]!.coerce(value);
    } catch (error) {
      throw error instanceof RuibyError ? misuse(`bad "${name}": ${error.message}`, this.word) : error;
    }
    if (coerced !== value && (typeof value === "object" || typeof value === "function")) {
      const doubt = doubtAbout(value, coerced, this.optionTable);
      if (doubt) warnOfMisuse(`"${name}" ${doubt}`, this.word);
    }
    const props = this.props as Record<string, unknown>;
    if (props[name] === coerced) return;
    props[name] = coerced;
    if (this.peer) this.app.sync.markProp(this, name);
    // Hiding a page may turn its notebook, as removing one does.
    if (name === "visible" && this.holder?.primitive.resends?.children) this.app.sync.markChildren(this.holder);
  }

  /** Sets the text that its primitive `grows`, after an addition. It says whether the peer will hear of it as `grown`. */
  grow(text: string): boolean {
    const growing = this.growing!;
    const isDeferred = growing.defer(text);
    if (isDeferred) this.resend(growing.name as never);
    else this.set(growing.name as never, text);
    return isDeferred;
  }

  /** Sends the peer a property again, after a change inside its value. */
  resend(name: keyof P & string): void {
    if (this.peer) this.app.sync.markProp(this, name);
  }

  /** Sets a property now, and again whenever `source`, if it is a variable, changes. */
  bind(name: keyof (P & CommonProps) & string, source: unknown): void {
    if (isBindable(source)) return this.follow(name, source, (value) => this.set(name, value));
    this.release(name);
    this.set(name, source);
  }

  /** Calls `apply` now and on each change of `source`, in place of whatever was followed under `key`. */
  follow<T>(key: string, source: Value<T>, apply: (value: T) => void): void {
    this.release(key);
    if (!isBindable(source)) return apply(source);
    const binder = this.app.get(BinderToken);
    // Subscribing first puts this ahead of whatever `apply` builds, so a part that is about to go is not updated.
    const stop = binder.follow(source, (value) => {
      try {
        apply(value as T);
      } catch (error) {
        this.app.report(error);
      }
    });
    this.own(stop, key);
    apply(binder.peek(source) as T);
  }

  /** Runs `apply` on it or, for a group, on each widget that the group shows, now and later. A rule replaces its namesake. */
  forEachShown(name: string, apply: (shown: Widget) => void): void {
    if (!this.isGroup) return apply(this as Widget);
    for (const shown of shownChildren(this as Widget)) apply(shown);
    (this.#rules ??= new Map()).set(name, apply);
  }

  /** @internal */
  obeyGroups(): void {
    if (this.isGroup || this.primitive.floating) return;
    for (let group = this.parent; group?.isGroup; group = group.parent)
      group.#rules?.forEach((apply) => apply(this as Widget));
  }

  /** Runs `work` just before the backend is next updated. */
  defer(work: () => void): void {
    this.app.sync.defer(() => this.destroyed || this.scope.guard(work));
  }

  /** Carries a word's state across a rebuild: `take` gets the `state` of the widget that this one was built in place of. */
  keep<S>(name: string, state: S, take: (old: S) => void): void {
    (this.#kept ??= new Map()).set(name, { state, take });
  }

  /** @internal */
  takeKept(old: Widget): void {
    for (const [name, { take }] of this.#kept ?? []) {
      const kept = old.#kept?.get(name);
      if (kept) this.scope.guard(() => take(kept.state as never));
    }
    old.#kept = undefined;
  }

  /** Says that the app has been given its native widget, which then serves no other. */
  expose(): void {
    if (this.line) this.line.isExposed = true;
  }

  /** Changes how its container treats it. */
  place(change: Partial<Placement>): void {
    this.placement = { ...this.placement, ...change };
    if (this.parent) this.app.sync.markChildren(this.parent);
  }

  /** Calls `dispose` when the widget is destroyed, after its children. */
  own(dispose: Dispose, key: unknown = dispose): void {
    if (this.destroyed) dispose();
    else (this.#owned ??= new Map()).set(key, dispose);
  }

  /** Ends now what it owns or follows under `key`. */
  release(key: unknown): void {
    this.#owned?.get(key)?.();
    this.#owned?.delete(key);
  }

  /** Handles an event, in the widget's scope and with errors going to the sink. Returns the function that stops it. */
  on<K extends keyof (E & CommonEvents) & string>(
    event: K,
    listener: (payload: (E & CommonEvents)[K]) => unknown,
  ): Dispose {
    const listeners = (this.#listeners ??= new Map<string, Listener[]>());
    listeners.set(event, [...(listeners.get(event) ?? []), listener]);
    return () =>
      void listeners.set(
        event,
        listeners.get(event)!.filter((other) => other !== listener),
      );
  }

  /** How many handlers and bindings it holds, for finding leaks. */
  get holdings(): number {
    return [...(this.#listeners?.values() ?? [])].flat().length + (this.#owned?.size ?? 0);
  }

  /** @internal */
  dispatch(event: string, payload: unknown): void {
    for (const listener of this.#listeners?.get(event) ?? []) {
      if (!this.destroyed) this.scope.guard(() => listener(payload as never));
    }
  }

  /** Puts its children in a new order. */
  reorder(children: Widget[]): void {
    this.children = children;
    this.app.sync.markChildren(this);
  }

  /** Destroys some of its children in one pass. */
  destroyChildren(gone: readonly Widget[]): void {
    if (gone.length === 0) return;
    const leaving = new Set(gone);
    this.reorder(this.children.filter((child) => !leaving.has(child)));
    for (const child of gone) child.#end();
  }

  /** Destroys its children, and ends all that was made with them. A context menu belongs to the widget, and stays. */
  clear(): void {
    const children = this.children;
    const stays = (child: Widget): boolean => child.primitive.floating === true && !this.destroyed;
    const contents = this.#contents;
    this.children = children.filter(stays);
    this.#contents = undefined;
    const gone = this.children.length > 0 ? children.filter((child) => !stays(child)) : children;
    this.app.sync.rebuilds.note(this as Widget, gone);
    for (const child of gone) child.#end();
    contents?.end();
    this.app.sync.markChildren(this);
  }

  /** Takes it out of the tree for good, with all that is inside it. */
  destroy(): void {
    if (this.destroyed) return;
    const { parent } = this;
    if (parent) {
      const index = parent.children.lastIndexOf(this);
      if (index >= 0) parent.children.splice(index, 1);
      this.app.sync.markChildren(parent);
    }
    this.#end();
    if (parent?.endsWhenEmpty && parent.children.length === 0) parent.destroy();
  }

  #end(): void {
    if (this.destroyed) return;
    this.destroyed = true;
    if (this.children.length > 0 || this.#contents) this.clear();
    this.app.sync.markDestroyed(this);
    const owned = this.#owned;
    this.#owned = this.#listeners = undefined;
    if (owned) for (const dispose of [...owned.values()].reverse()) this.scope.guard(dispose);
  }
}
