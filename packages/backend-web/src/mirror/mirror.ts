import { EventEmitter } from "node:events";
import type { BackendOptions } from "@ruiby/kernel";
import type { Fonts } from "../paint/fonts.js";
import type { PageActions } from "../protocol/actions.js";
import type { Patch, Said } from "../protocol/messages.js";
import { Malformed, readAction } from "../protocol/reader.js";
import { Files } from "../server/files.js";
import type { Line } from "../server/line.js";
import { Uploads } from "../server/uploads.js";
import { Desk } from "./desk.js";
import type { WebPeer } from "./peer.js";
import { Requests } from "./requests.js";
import { Sheets } from "./sheets.js";

/** A drawing that asks for another frame from each one would otherwise paint as fast as the line allows. */
const FRAME = 15;

/** The app's side of the page: the peers, and what the page has yet to be told about them. */
export class Mirror {
  readonly peers: Map<number, WebPeer> = new Map();
  readonly desk: Desk = new Desk(this);
  readonly sheets: Sheets = new Sheets(this);
  readonly requests: Requests = new Requests(this);
  readonly files: Files = new Files();
  readonly uploads: Uploads = new Uploads();
  /** Called before each update, by peers that show something which no setter announces. */
  readonly watchers: Set<() => void> = new Set();
  /** Emits "news" after each update that is sent, and each message or page that arrives. It ends with "closed". */
  readonly events: EventEmitter = new EventEmitter();
  line: Line | undefined;
  #lastId = 0;
  #changed = new Set<WebPeer>();
  #gone: number[] = [];
  #turn: NodeJS.Immediate | undefined;
  #frame: NodeJS.Timeout | undefined;
  #isClosed = false;

  constructor(
    readonly options: BackendOptions,
    readonly fonts: Fonts,
  ) {}

  /** The number of the next update. */
  get next(): number {
    return (this.line?.sent ?? 0) + 1;
  }

  /** The last update that the page had shown when it sent the message that is being handled. */
  get seen(): number {
    return this.line?.seen ?? 0;
  }

  get hasChanges(): boolean {
    return this.#changed.size + this.#gone.length > 0 || this.desk.isDue || this.sheets.isDue || this.requests.isDue;
  }

  add(peer: WebPeer): number {
    this.peers.set(++this.#lastId, peer);
    return this.#lastId;
  }

  change(peer: WebPeer): void {
    this.#changed.add(peer);
    this.schedule();
  }

  remove(peer: WebPeer, isOnPage: boolean): void {
    this.peers.delete(peer.id);
    this.#changed.delete(peer);
    if (isOnPage) this.#gone.push(peer.id);
    this.schedule();
  }

  /** A page has come, or come back. A new one is told everything. */
  attach(line: Line): void {
    if (line !== this.line) {
      this.detach();
      this.line = line;
      this.#gone = [];
      for (const part of [...this.peers.values(), this.desk, this.sheets, this.requests]) part.startAfresh();
    }
    this.flush();
    this.events.emit("news");
  }

  detach(): void {
    for (const peer of Array.from(this.peers.values())) peer.parts.letGo?.();
  }

  receive(said: Said | undefined): void {
    if (said) this.#act(said);
    this.schedule();
    this.events.emit("news");
  }

  /** Sends an update in the next turn, when the kernel has had its say. */
  schedule(): void {
    if (this.#isClosed || this.#turn) return;
    this.#turn = setImmediate(() => {
      this.#turn = undefined;
      this.desk.look();
      // What the user has just done does not wait for the frame.
      if (!this.#frame || this.line?.owesReceipt) queueMicrotask(() => this.flush());
    });
  }

  /** Notes that a drawing has been painted, so that the next update waits for the next frame. */
  pace(): void {
    if (this.options.testing) return;
    this.#frame ??= setTimeout(() => {
      this.#frame = undefined;
      this.schedule();
    }, FRAME);
  }

  flush(): void {
    const { line } = this;
    if (this.#isClosed || !line?.canSend) return;
    for (const watch of this.watchers) watch();
    if (!this.hasChanges && !line.owesReceipt) return;
    // By id, so that a parent comes before its children.
    const changed = [...this.#changed].sort((a, b) => a.id - b.id);
    this.#changed = new Set();
    const patches = changed.flatMap((peer): Patch | [] => peer.takePatch() ?? []);
    const [stack, rules, requests] = [this.desk.take(), this.sheets.take(), this.requests.take()];
    line.send({ patches, gone: this.#gone.splice(0), stack, rules, requests });
    this.events.emit("news");
  }

  close(): void {
    this.#isClosed = true;
    clearImmediate(this.#turn);
    clearTimeout(this.#frame);
    this.requests.close();
    this.uploads.close();
    this.events.emit("closed");
    this.events.emit("news");
  }

  #act({ id, action, payload: given }: Said): void {
    if (id > this.#lastId) throw new Malformed("no such widget");
    if (id === 0) return this.#actOnPage(action as keyof PageActions, readAction("page", action, given).payload);
    const peer = this.peers.get(id);
    // It has gone while the message was on its way.
    if (!peer) return;
    const { isInput, payload } = readAction(peer.kind, action, given);
    peer.act(action, payload, isInput);
  }

  #actOnPage(action: keyof PageActions, payload: unknown): void {
    if (action === "answer") this.requests.answer(payload as PageActions["answer"]);
    else this.desk.hasKeyboard = payload as boolean;
  }
}
