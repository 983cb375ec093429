import { randomUUID } from "node:crypto";
import type { RawData, WebSocket } from "ws";
import type { Mirror } from "../mirror/mirror.js";
import { BEAT, CLOSED, type AppMessage, type Hello, type Settings } from "../protocol/messages.js";
import { Malformed, readHello } from "../protocol/reader.js";
import { Line } from "./line.js";

/** A socket that has shown no sign of life for this many beats is dead, though no one has said so. */
const SILENT_BEATS = 10;
const GOING_AWAY = 1001;

/** How long the app waits for a page to come back, in milliseconds. */
export interface Patience {
  readonly afterLeaving: number;
  readonly afterBreak: number;
}

const send = (socket: WebSocket, message: AppMessage): void => socket.send(JSON.stringify(message));

/** Decides which page shows the app: the newest. */
export class Pages {
  /** Tells this run from an earlier one at the same URL. */
  readonly #app = randomUUID();
  #absence: NodeJS.Timeout | undefined;
  #isClosed = false;

  constructor(
    private readonly mirror: Mirror,
    private readonly settings: Settings,
    private readonly patience: Patience,
    private readonly onAbandoned: () => void,
  ) {}

  connect(socket: WebSocket): void {
    let line: Line | undefined;
    const read = (data: RawData, isBinary: boolean): void => {
      if (socket.readyState !== socket.OPEN && line?.socket !== socket) return;
      try {
        if (isBinary) throw new Malformed("not text");
        const text = (data as Buffer).toString();
        if (!line) line = this.#greet(socket, readHello(text));
        else if (line.socket === socket) this.mirror.receive(line.receive(text));
      } catch (error) {
        if (!(error instanceof Malformed)) throw error;
        socket.close(CLOSED.malformed, error.message);
        this.#lose(socket, false);
      }
    };
    socket.on("message", (data, isBinary) => (line ? line.carry(() => read(data, isBinary)) : read(data, isBinary)));
    // The library closes it after an oversized or broken frame.
    socket.on("error", () => this.#lose(socket, false));
    socket.on("close", (code) => this.#lose(socket, code === GOING_AWAY));
    watchLife(socket, () => line !== undefined);
  }

  close(): void {
    this.#isClosed = true;
    clearTimeout(this.#absence);
    this.mirror.line?.socket?.close(CLOSED.ended);
  }

  #greet(socket: WebSocket, { page, app }: Hello): Line | undefined {
    const { line: last } = this.mirror;
    const isBack = app === this.#app && last?.page === page;
    if (this.#isClosed || (app !== null && !isBack)) {
      socket.close(this.#isClosed ? CLOSED.ended : app === this.#app ? CLOSED.replaced : CLOSED.restarted);
      return undefined;
    }
    clearTimeout(this.#absence);
    last?.socket?.close(CLOSED.replaced);
    if (last) last.socket = undefined;
    const line = isBack ? last : new Line(page);
    line.socket = socket;
    send(socket, { type: "welcome", app: this.#app, heard: line.heard, settings: this.settings });
    for (const update of line.unconfirmed) socket.send(update);
    this.mirror.attach(line);
    return line;
  }

  #lose(socket: WebSocket, hasLeft: boolean): void {
    const { line } = this.mirror;
    if (line?.socket !== socket || this.#isClosed) return;
    line.socket = undefined;
    this.mirror.detach();
    const wait = hasLeft ? this.patience.afterLeaving : this.patience.afterBreak;
    if (wait < Infinity) this.#absence = setTimeout(this.onAbandoned, wait).unref();
  }
}

/** A browser answers a ping even while its page is busy or asleep. A page cannot see pings, so it gets a beat too. */
function watchLife(socket: WebSocket, hasGreeted: () => boolean): void {
  let [silence, queued] = [0, 0];
  const timer = setInterval(() => {
    // On a slow line a ping waits behind a large update.
    if (socket.bufferedAmount < queued) silence = 0;
    if (++silence > SILENT_BEATS) return socket.terminate();
    if (socket.bufferedAmount === 0 && hasGreeted()) {
      socket.ping();
      send(socket, { type: "beat" });
    }
    queued = socket.bufferedAmount;
  }, BEAT).unref();
  for (const sign of ["pong", "message"]) socket.on(sign, () => (silence = 0));
  socket.on("close", () => clearInterval(timer));
}
