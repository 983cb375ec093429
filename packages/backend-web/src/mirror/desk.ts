import type { LiveFocus } from "@ruiby/kernel";
import type { Mirror } from "./mirror.js";
import type { WebPeer } from "./peer.js";
import { Primary } from "./primary.js";

/** What is known of the user's place in one window. */
interface WindowPlace {
  focus?: WebPeer;
  /** The update in which the app last moved the focus. */
  movedIn: number;
  pointed?: WebPeer;
  look?: () => void;
}

/** A view with no control in it takes the focus from Tab, and never from the kernel. */
const SCROLLING = ["scroll", "overflow"];

/** The windows: their order, and the focus in each. */
export class Desk {
  readonly primary: Primary = new Primary();
  /** Whether the browser's window has the keyboard. */
  hasKeyboard: boolean = true;
  isDue: boolean = false;
  /** Oldest first. */
  readonly #places = new Map<WebPeer, WindowPlace>();
  /** The latest to be raised is last. */
  #stack: WebPeer[] = [];
  #restackedIn = 0;

  constructor(private readonly mirror: Mirror) {}

  readonly liveFocus: LiveFocus<WebPeer> = {
    holder: (window) => {
      const { focus } = this.placeOf(window);
      return focus && (focus.parts.takesFocus?.() || SCROLLING.includes(focus.kind)) ? focus.widget : undefined;
    },
    pass: (peer, isHeir) => {
      if (!peer.parts.takesFocus?.()) return false;
      this.#move(peer.window, peer, "window");
      if (isHeir) peer.parts.dropSelection?.();
      return true;
    },
    drop: (window) => this.#move(window, undefined, "window"),
    watch: (window, look) => void (this.placeOf(window).look = look),
    isActive: (window) => this.hasKeyboard && this.#shown.at(-1) === window,
  };

  get windows(): WebPeer[] {
    return [...this.#places.keys()];
  }

  /** As in GTK, the newest dialog blocks all other windows. */
  get dialog(): WebPeer | undefined {
    return this.windows.findLast(({ shown }) => shown.owner);
  }

  blocks(window: WebPeer): boolean {
    return (this.dialog ?? window) !== window;
  }

  placeOf(window: WebPeer): WindowPlace {
    return this.#places.get(window) ?? { movedIn: 0 };
  }

  add(window: WebPeer): void {
    this.#places.set(window, { movedIn: 0 });
    this.raise(window);
  }

  remove(window: WebPeer): void {
    this.#places.delete(window);
    this.#restack(this.#stack.filter((other) => other !== window));
  }

  raise(window: WebPeer): void {
    this.#restack([...this.#stack.filter((other) => other !== window), window]);
  }

  /** Gives a widget the keyboard. Of a container, the page finds the first stop for Tab, and reports it. */
  focus(peer: WebPeer): void {
    const { window } = peer;
    this.#move(window, peer, "code");
    if (!this.mirror.options.testing) this.raise(window);
  }

  /** The page has moved the focus. Unless the user did that, a move that the page has yet to see comes after it. */
  noteFocus(window: WebPeer, id: number, byUser: boolean): void {
    const place = this.placeOf(window);
    const peer = this.mirror.peers.get(id);
    if (!byUser && (place.movedIn > this.mirror.seen || window.isUnsent("focus"))) return;
    if (id > 0 && !(peer?.window === window && peer.isShown && peer.isEnabled)) return window.resend("focus");
    place.focus = peer;
    window.shown.focus = { id, cause: "window" };
    peer?.parts.focused?.();
  }

  /** Tells the kernel that the focus may have come to rest elsewhere. */
  look(): void {
    const { line, seen } = this.mirror;
    // What is left first reports its last edit, or the keys that it still holds. Only the page can do that.
    const moves = [this.#restackedIn, ...Array.from(this.#places.values(), ({ movedIn }) => movedIn)];
    if (line?.socket && (line.isMidway || Math.max(...moves) > seen)) return;
    for (const { look } of Array.from(this.#places.values())) look?.();
  }

  startAfresh(): void {
    [this.isDue, this.#restackedIn] = [true, 0];
    for (const place of this.#places.values()) place.movedIn = 0;
  }

  take(): number[] | undefined {
    if (!this.isDue) return undefined;
    this.isDue = false;
    return this.#shown.map(({ id }) => id);
  }

  get #shown(): WebPeer[] {
    return this.#stack.filter(({ props }) => props.visible);
  }

  #restack(stack: WebPeer[]): void {
    [this.#stack, this.isDue, this.#restackedIn] = [stack, true, this.mirror.next];
    this.mirror.schedule();
  }

  #move(window: WebPeer, peer: WebPeer | undefined, cause: "code" | "window"): void {
    const place = this.placeOf(window);
    if (!peer || peer.parts.takesFocus?.()) place.focus = peer;
    place.movedIn = this.mirror.next;
    peer?.parts.focused?.();
    window.show("focus", { id: peer?.id ?? 0, cause });
  }
}
