/** One property of a primitive. */
export interface Prop<T> {
  readonly initial: T;
  /** Checks and converts what a user passed. It throws a `RuibyError` that names the value and the remedy. */
  coerce(value: unknown): T;
  /** The options to warn of when a backend has no setter for it. By default that is itself, unless it is `initial`. */
  needs?(value: T): readonly string[];
}

/** One event of a primitive. */
export interface EventSpec<P> {
  /** The property that the payload is the new value of. The event is dropped when it changes nothing. */
  readonly sets?: keyof P & string;
  /**
   * Whether it happens without the user, like a resize. Any other event that a peer emits while the kernel is
   * updating peers is an echo, and is dropped.
   */
  readonly spontaneous?: boolean;
}

/** What a widget says about itself, to tests and to assistive tools. */
export interface Description {
  /** An ARIA role. */
  readonly role: string;
  /** The text that it shows. It is the accessible name too, unless `editable` is set. */
  readonly text?: string;
  readonly editable?: boolean;
  readonly value?: unknown;
  readonly checked?: boolean;
}

/** A kind of widget that backends implement: `P` holds its properties and `E` the payloads of its events. */
export interface Primitive<P extends object = object, E extends object = object> {
  readonly kind: string;
  /** Peers receive them in this order. */
  readonly props: { readonly [K in keyof P]: Prop<P[K]> };
  readonly events: { readonly [K in keyof E]: EventSpec<P> };
  /** How many children it lays out, at most. None by default. */
  readonly capacity?: number;
  /** Whether it floats above its parent and takes no room there, like a context menu. */
  readonly floating?: boolean;
  /** For a property, or for "children", the property that peers get again after it changes. */
  readonly resends?: Readonly<Record<string, string>>;
  /** A text property that apps add to line by line. See `Peer.grown`. */
  readonly grows?: string;
  describe(props: P): Description;
}

/** The events of a primitive that has none of its own. */
export type NoEvents = Record<never, never>;
