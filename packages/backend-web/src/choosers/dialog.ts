// A browser's own choosers show the wrong machine, so ours are made of the same peers as the app's windows.
import {
  parseChord,
  primitives,
  type CommonEvents,
  type CommonProps,
  type EventsOf,
  type Kind,
  type Primitive,
  type PropsOf,
  type Size,
} from "@ruiby/kernel";
import { INITIAL_PROPS } from "@ruiby/kernel/style";
import { announce, common } from "../mirror/common.js";
import type { Mirror } from "../mirror/mirror.js";
import { WebPeer } from "../mirror/peer.js";
import { definitions } from "../widgets/index.js";

type Values<K extends Kind> = Partial<PropsOf<K> & CommonProps>;
type Listeners<K extends Kind> = {
  [E in keyof (EventsOf<K> & CommonEvents)]?: (payload: (EventsOf<K> & CommonEvents)[E]) => void;
};
type Setters = Record<string, ((value: unknown) => void) | undefined>;

export const GAP: number = 6;

/** A widget of a chooser. */
export class Piece<K extends Kind = Kind> {
  readonly peer: WebPeer;
  readonly props: PropsOf<K> & CommonProps;
  readonly #children: { readonly piece: Piece<never>; readonly expand: boolean }[] = [];
  readonly #primitive: Primitive<Record<string, unknown>, Record<string, unknown>>;

  constructor(mirror: Mirror, kind: K, parent: WebPeer | undefined, values: Values<K>, listeners: Listeners<K>) {
    const { props, events } = (this.#primitive = primitives[kind] as never as Primitive<
      Record<string, unknown>,
      Record<string, unknown>
    >);
    const own = Object.fromEntries(Object.entries(props).map(([name, { initial }]) => [name, initial]));
    this.props = { ...INITIAL_PROPS, ...own, ...values } as PropsOf<K> & CommonProps;
    const emit = (event: string, payload: unknown): void => {
      const { sets } = events[event] ?? {};
      if (sets) Object.assign(this.props, { [sets]: payload });
      if (!this.peer.destroyed) (listeners as Setters)[event]?.(payload);
    };
    const widget = { kind, props: this.props };
    this.peer = new WebPeer(mirror, kind, { widget, parent, emit, peerOf: () => undefined }, definitions[kind]);
    this.set({ ...own, ...values });
  }

  set(values: Values<K>): void {
    Object.assign(this.props, values);
    for (const [name, value] of Object.entries(values)) {
      if (name === "name") announce(this.peer, value as string);
      else if (name in common) common[name as keyof CommonProps](this.peer, value as never);
      else (this.peer.set as Setters)[name]!(value);
    }
    const resent = Object.keys(values).flatMap((name) => this.#primitive.resends?.[name] ?? []);
    for (const name of resent) (this.peer.set as Setters)[name]!(Reflect.get(this.props, name));
  }

  add<C extends Kind>(
    kind: C,
    { expand = false, ...values }: Values<C> & { expand?: boolean },
    listeners: Listeners<C> = {},
  ): Piece<C> {
    const piece = new Piece(this.peer.mirror, kind, this.peer, values as Values<C>, listeners);
    this.#children.push({ piece: piece as never, expand });
    this.peer.setChildren(
      this.#children.map((child) => ({ peer: child.piece.peer, placement: { expand: child.expand } })),
    );
    return piece;
  }

  row(values: Values<"box"> & { expand?: boolean } = {}): Piece<"box"> {
    return this.add("box", { axis: "horizontal", spacing: GAP, ...values });
  }

  focus(): void {
    this.peer.mirror.desk.focus(this.peer);
  }

  destroy(): void {
    for (const { piece } of this.#children) piece.destroy();
    this.peer.destroy();
  }
}

export interface DialogSetup {
  readonly title: string;
  readonly size: Size;
  /** The text of the button that accepts. */
  readonly verb: string;
}

/** What a chooser's contents get. */
export interface DialogTools {
  readonly body: Piece<"box">;
  readonly button: Piece<"button">;
  /** Shows why the choice cannot be accepted yet. */
  complain(text: string): void;
  finish(answer: string): void;
}

/** Opens a modal dialog. `build` fills it, and gives what its button does. */
export function askInDialog(
  mirror: Mirror,
  owner: WebPeer | undefined,
  { title, size, verb }: DialogSetup,
  build: (tools: DialogTools) => () => void,
): Promise<string | undefined> {
  const [main] = mirror.desk.windows;
  // The app has closed while the choosers were being loaded.
  if (!main) return Promise.resolve(undefined);
  return new Promise((resolve) => {
    /** The page must not be left with an owner that has gone. */
    function showOwner(): void {
      const { id } = owner?.destroyed === false ? owner : main!;
      if (window.peer.shown.owner !== id) window.peer.show("owner", id);
    }
    function finish(answer?: string): void {
      mirror.watchers.delete(showOwner);
      mirror.events.off("closed", finish);
      window.destroy();
      resolve(answer);
    }
    const shortcuts = [{ ...parseChord("Escape"), fallback: true }];
    const cancel = (): void => finish();
    const window = new Piece(
      mirror,
      "window",
      undefined,
      { title, size, shortcuts },
      { closeRequest: cancel, shortcut: cancel },
    );
    showOwner();
    mirror.watchers.add(showOwner);
    const whole = window.add("box", { spacing: 2 * GAP, padding: 2 * GAP });
    const body = whole.add("box", { spacing: GAP, expand: true });
    const buttons = whole.row();
    const complaint = buttons.add("label", { align: "left", wrap: true, cssClass: ["error"], expand: true });
    buttons.add("button", { text: "Cancel", valign: "end" }, { click: cancel });
    const button = buttons.add(
      "button",
      { text: verb, valign: "end", cssClass: ["suggested-action"] },
      { click: () => accept() },
    );
    const accept = build({ body, button, finish, complain: (text) => complaint.set({ text }) });
    mirror.events.on("closed", finish);
  });
}
