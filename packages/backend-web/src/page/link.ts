import { BEAT, CLOSED, type AppMessage, type Hello, type Settings, type Update } from "../protocol/messages.js";

/** Only a `broken` line may open again. */
export type LineState = "open" | "broken" | "replaced" | "ended" | "refused";

interface Listener {
  welcomed(settings: Settings): void;
  /** The last moment to say something about what the user has been looking at. */
  willUpdate(): void;
  update(update: Update): void;
  changed(state: LineState): void;
}

const SILENT_BEATS = 4;
const RETRY = { first: 200, longest: 2000 };
const FINAL_STATES = new Map<number, LineState>([
  [CLOSED.replaced, "replaced"],
  [CLOSED.ended, "ended"],
  [CLOSED.malformed, "refused"],
  [CLOSED.oversized, "refused"],
]);

/** The page's end of the line. What the app has not confirmed is said again after a break. */
export class Link {
  /** The number of the last message. */
  said: number = 0;
  /** The last message that the app has acted on. */
  heard: number = 0;
  /** The last update that has been shown. */
  seen: number = 0;
  readonly #page = crypto.randomUUID();
  #app: string | null = null;
  #socket: WebSocket | undefined;
  #isOpen = false;
  #outbox: { readonly number: number; readonly text: string }[] = [];
  #silence = 0;
  #wait = RETRY.first;

  constructor(private readonly listener: Listener) {
    this.#connect();
    // Beats are counted, and not timed, so that a page that was asleep does not take that for silence.
    setInterval(() => this.#isOpen && ++this.#silence > SILENT_BEATS && this.#lose(), BEAT);
  }

  /** Gives the number of the message. */
  say(id: number, action: string, payload: unknown): number {
    const number = ++this.said;
    const text = JSON.stringify({ seen: this.seen, number, id, action, payload });
    this.#outbox.push({ number, text });
    if (this.#isOpen) this.#socket!.send(text);
    // This ends what one deed of the user has to say. The app waits for that before it tells of the focus.
    queueMicrotask(() => this.said === number && this.#confirm());
    return number;
  }

  take(update: Update): void {
    if (update.number <= this.seen) return;
    this.listener.willUpdate();
    [this.seen, this.heard] = [update.number, update.heard];
    this.#outbox = this.#outbox.filter(({ number }) => number > update.heard);
    try {
      this.listener.update(update);
    } finally {
      this.#confirm();
    }
  }

  #confirm(): void {
    if (this.#isOpen) this.#socket!.send(JSON.stringify({ seen: this.seen }));
  }

  #connect(): void {
    const socket = (this.#socket = new WebSocket(new URL("socket", location.href).href.replace(/^http/, "ws")));
    socket.onopen = () => socket.send(JSON.stringify({ page: this.#page, app: this.#app } satisfies Hello));
    socket.onmessage = ({ data }) => this.#read(JSON.parse(data as string) as AppMessage);
    socket.onclose = ({ code }) => (code === CLOSED.restarted ? location.reload() : this.#lose(FINAL_STATES.get(code)));
  }

  #read(message: AppMessage): void {
    this.#silence = 0;
    if (message.type === "update") this.take(message);
    if (message.type !== "welcome") return;
    [this.#app, this.#isOpen, this.#wait] = [message.app, true, RETRY.first];
    for (const { number, text } of this.#outbox) if (number > message.heard) this.#socket!.send(text);
    this.#confirm();
    this.listener.welcomed(message.settings);
    this.listener.changed("open");
  }

  #lose(state: LineState = "broken"): void {
    const socket = this.#socket!;
    socket.onmessage = socket.onclose = null;
    socket.close();
    this.#isOpen = false;
    this.listener.changed(state);
    if (state !== "broken") return;
    setTimeout(() => this.#connect(), this.#wait);
    this.#wait = Math.min(2 * this.#wait, RETRY.longest);
  }
}
