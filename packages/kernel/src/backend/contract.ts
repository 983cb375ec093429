import type { Dispose } from "../scope.js";
import type { Rect } from "../values/geometry.js";
import type { EventsOf, Kind, PropsOf } from "../widgets/catalog.js";
import type { CommonEvents, CommonProps, Placement } from "../widgets/common.js";
import type { Appearance } from "./appearance.js";
import type { Desktop } from "./desktop.js";
import type { FirstKind } from "./first-kinds.js";
import type { Probe } from "./probe.js";

/** A widget as a backend may see it. */
export interface WidgetView<P extends object = object> {
  readonly kind: string;
  /** Always current, and complete when the peer is made. When a peer goes on for a rebuilt widget, these are its. */
  readonly props: Readonly<P & CommonProps>;
}

/** What a peer is made from. `N` is the backend's own type of peer. */
export interface PeerContext<P extends object, E extends object, N extends Peer = Peer> {
  readonly widget: WidgetView<P>;
  /** The peer of the widget that holds this one. A parent's peer is made before its children's. */
  readonly parent: N | undefined;
  /** Reports an event. It never throws; the kernel drops echoes, and events of widgets that have gone. */
  readonly emit: <K extends keyof (E & CommonEvents) & string>(event: K, payload: (E & CommonEvents)[K]) => void;
  /** The peer of another widget, such as a dialog's owner. */
  readonly peerOf: (widget: WidgetView) => N | undefined;
}

/** One child of a container. */
export interface Child<N extends Peer = Peer> {
  readonly peer: N;
  readonly placement: Placement;
}

/**
 * A setter for each property of a primitive. A property that a primitive gains after its first release is declared
 * with `?`, so its setter is optional.
 */
export type Setters<P> = { readonly [K in keyof P]: (value: Required<P>[K]) => void };

/** `Setters` with none optional, for a backend that is released together with the kernel. */
export type AllSetters<P> = Setters<Required<P>>;

/** The backend's side of one widget. */
export interface Peer {
  /** Shows exactly these children, in this order. A child never moves to another parent. */
  setChildren?(children: readonly Child[]): void;
  /**
   * Called in place of the setter of a text view's `value`, when a long text has become longer. To read that text
   * costs as much as it is long, so the peer reads it from the widget only when it has to show or edit it.
   */
  grown?(): void;
  /**
   * It goes on for a rebuilt widget that may stand for something else, such as the button of another row. Input that was
   * aimed at it earlier, and is still on its way over a slow line, should land nowhere. `isRebound` says that its value
   * is now bound to another variable, so that it is something else however alike it looks.
   */
  repurposed?(isRebound: boolean): void;
  /** Frees it, after its children, and after its parent has let go of it or is about to be destroyed. */
  destroy?(): void;
}

/**
 * Makes a peer. The kernel then calls the common setters whose values are not the initial ones, `setChildren`, and
 * every setter in `set`. Later it calls only those whose values changed, at most once a tick.
 */
export type PeerFactory<P extends object, E extends object, N extends Peer = Peer> = {
  // A method's parameters are compared both ways, which lets a Backend<MyPeer> be used as a Backend.
  make(context: PeerContext<P, E, N>): N & { readonly set: Setters<P> };
}["make"];

/** A peer factory for each of the first kinds, and optionally for each that a later release has added. */
export type PeerTable<N extends Peer> = { readonly [K in FirstKind]: PeerFactory<PropsOf<K>, EventsOf<K>, N> } & {
  readonly [K in Exclude<Kind, FirstKind>]?: PeerFactory<PropsOf<K>, EventsOf<K>, N>;
};

/** `PeerTable` with no kind and no setter optional. A new release may break a backend that uses it. */
export type CompletePeerTable<N extends Peer> = {
  readonly [K in Kind]: PeerFactory<Required<PropsOf<K>>, EventsOf<K>, N>;
};

/** A setter for each common property. */
export type CommonSetters<N extends Peer> = {
  readonly [K in keyof CommonProps]: { set(peer: N, value: Required<CommonProps>[K]): void }["set"];
};

/** `CommonSetters` with none optional. A new release may break a backend that uses it. */
export type AllCommonSetters<N extends Peer> = Required<CommonSetters<N>>;

/** A picture of part of a window. */
export interface Picture {
  /** In device pixels: the logical size times the scale. */
  readonly width: number;
  readonly height: number;
  /** RGBA bytes, row by row, not premultiplied. */
  readonly pixels: Uint8Array;
  png(): Buffer;
}

/** What a native chooser is asked for. */
export interface ChooserRequest {
  readonly kind: "readFile" | "writeFile" | "readDir" | "writeDir" | "color";
  readonly title: string;
  /** The file or folder to start at, or the colour as `#rrggbb(aa)`. */
  readonly initial?: string;
  /** Patterns for file names, such as `*.png`. */
  readonly patterns?: readonly string[];
}

/** Asks the user for a path or a CSS colour. Resolves to `undefined` when they cancel. */
export type Chooser = (request: ChooserRequest) => Promise<string | undefined>;

/** What a font chooser is asked for. */
export interface FontRequest {
  readonly title: string;
  /** The font to start at, as `parseFont` reads it. What it leaves out is as in the app's own font. */
  readonly initial?: string;
}

/** Asks the user for a font, as `formatFont` writes it. Resolves to `undefined` when they cancel. */
export type FontChooser = (request: FontRequest) => Promise<string | undefined>;

/** Lets the kernel keep the focus in its place through an update. Nothing here may scroll a view or raise a window. */
export interface LiveFocus<N extends Peer = Peer> {
  /** The widget that a window sends keys to. While a menu is open, it is the one that will have them again. */
  holder(window: N): WidgetView | undefined;
  /**
   * Gives the keyboard to this very widget, which is shown and enabled, and says whether it takes it. An heir, which the
   * user did not choose, must have no text selected afterwards.
   */
  pass(peer: N, isHeir: boolean): boolean;
  /** Leaves a window with no focus. */
  drop(window: N): void;
  /**
   * For `onFocus`. From now on it calls `look` after each update, and when the window's `holder` or `isActive` may have
   * changed. It waits until the focus has come to rest.
   */
  watch?(window: N, look: () => void): void;
  /** Whether the user's keys go to this window, or to a menu of it. A backend that has `watch` has this too. */
  isActive?(window: N): boolean;
}

/** Shows one app. It only translates: values arrive checked and parsed. */
export interface Backend<N extends Peer = Peer> {
  readonly name: string;
  /** The kinds that it can show. Using another is an error that names the kind. */
  readonly peers: Partial<PeerTable<N>>;
  /** Using a property that has no setter, here or in a peer, gives a warning. */
  readonly common: Partial<CommonSetters<N>>;
  /** Gives a widget the keyboard, or else the first widget inside it that takes it. */
  focus(peer: N): void;
  /** Called once, after the last peer has been destroyed. */
  dispose(): void;

  /** The edition of the conformance suite that it keeps to, 1 by default. Edition 2 adds the rules of live apps and of input. */
  readonly edition?: number;
  /** Called after each round of peer calls: the moment to show new windows and ask for a frame. */
  commit?(): void;
  /** Without it, the toolkit decides where the focus goes when its widget does. */
  readonly liveFocus?: LiveFocus<N>;
  /** Gives assistive tools a widget's name. It is called after the setters, whenever the name may have changed. */
  announce?(peer: N, name: string): void;
  /** Whether a person can see and close its windows. If not, the app closes when Node has nothing left to run. */
  readonly interactive?: boolean;
  /** Which way its windows run, so that words can point their arrow keys. By default it is "ltr". */
  readonly direction?: "ltr" | "rtl";
  /** What decides its pixels, such as `renderer`, `theme` and `fonts`. Golden images record it. */
  readonly versions?: Readonly<Record<string, string>>;
  /** Once it is laid out, pictures a window's body, or `area` of it, with its dialogs and popups over it. */
  capture?(window: N, area?: Rect): Promise<Picture>;
  /** A widget's bounds without its margins, relative to the body of its window, once it is laid out. */
  bounds?(peer: N): Promise<Rect>;
  /** Applies GTK CSS to this app's widgets, until the result is called. */
  addStyle?(css: string): Dispose;
  choose?(request: ChooserRequest, window: N | undefined): Promise<string | undefined>;
  chooseFont?(request: FontRequest, window: N | undefined): Promise<string | undefined>;
  readonly clipboard?: { read(): Promise<string>; write(text: string): void };
  /** Notifications, the tray and other programs. A test has its own, and never calls this one. */
  readonly desktop?: Desktop;
  /** The innermost widget where the pointer is, or last was, in a window. */
  widgetAtPointer?(window: N): WidgetView | undefined;
  /** Test input and native state. Only tests call it, so load its code here. */
  probe?(): Probe<N> | Promise<Probe<N>>;
}

/** What a backend is made from. */
export interface BackendOptions extends Appearance {
  /** Set by `mount`: no animation and no blinking caret, the default theme and font, and a display of its own. */
  readonly testing?: boolean;
  /** How the desktop is to know the app: `id` groups its windows, and `name` is for people. A test has none. */
  readonly identity?: { readonly id: string; readonly name: string };
  /** Tells the user something, once for each distinct message. */
  readonly warn: (message: string) => void;
}

/** Makes the backend of one app. It throws a `SetupError` when the machine lacks something. */
export type BackendFactory = (options: BackendOptions) => Backend | Promise<Backend>;
