import type { WebSocket } from "ws";
import type { Changes, Said, Update } from "../protocol/messages.js";
import { Malformed, readMessage } from "../protocol/reader.js";

/** A page that is this far behind gets nothing more. What changes meanwhile waits in the widgets, where it merges. */
const MOST_UPDATES = 16;
const MOST_CHARACTERS = 2 ** 20;

/** The talk with one page. It outlives a socket: what the other side has not confirmed is sent again on the next. */
export class Line {
  /** The last update that was sent. */
  sent: number = 0;
  /** The last update that the page is known to have shown. */
  seen: number = 0;
  /** The last of the page's messages that was acted on. */
  heard: number = 0;
  /** The updates after `seen`. */
  readonly unconfirmed: string[] = [];
  socket: WebSocket | undefined;
  /** A delay for each way, with which tests make the line slow. */
  delay: number = 0;
  /** Whether the page has more to say about the same deed. It ends each with a bare confirmation. */
  isMidway: boolean = false;
  #told = 0;

  constructor(readonly page: string) {}

  get canSend(): boolean {
    const { socket, unconfirmed } = this;
    if (!socket || unconfirmed.length >= MOST_UPDATES) return false;
    // A page could confirm what it has not read, so the socket's own queue counts too.
    return socket.bufferedAmount + unconfirmed.reduce((sum, text) => sum + text.length, 0) < MOST_CHARACTERS;
  }

  /** Whether the page is waiting to hear that its messages have arrived. */
  get owesReceipt(): boolean {
    return this.#told < this.heard;
  }

  send(changes: Changes): void {
    const update: Update = { type: "update", number: ++this.sent, heard: (this.#told = this.heard), ...changes };
    const text = JSON.stringify(update);
    this.unconfirmed.push(text);
    const { socket } = this;
    this.carry(() => socket?.send(text));
  }

  carry(deliver: () => void): void {
    if (this.delay > 0) setTimeout(deliver, this.delay);
    else deliver();
  }

  /** Takes a message, and gives what it says beside a confirmation. */
  receive(text: string): Said | undefined {
    const message = readMessage(text);
    if (message.seen < this.seen || message.seen > this.sent) throw new Malformed("an update that was not sent");
    if ("number" in message && message.number !== this.heard + 1) throw new Malformed("a message out of turn");
    this.unconfirmed.splice(0, message.seen - this.seen);
    this.seen = message.seen;
    this.isMidway = "number" in message;
    if (!("number" in message)) return undefined;
    this.heard++;
    return message;
  }
}
