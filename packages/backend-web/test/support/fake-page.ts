// A page with no browser: it speaks the protocol, and keeps what it is told.
import { randomUUID } from "node:crypto";
import { EventEmitter, once } from "node:events";
import { applyEdit, caretAt, replacing, type TextEdit, type TextPlace } from "@ruiby/kernel/editing";
import { WebSocket } from "ws";
import type { AppMessage, Update, Welcome } from "../../src/protocol/messages.js";
import type { RowSlice, TextOffer } from "../../src/protocol/props.js";

const PATIENCE = 10_000;

/** A widget as the page knows it. A field's text is made of the offers that held. */
export class Shown {
  readonly props: Record<string, unknown> = {};
  text: string = "";
  place: TextPlace = caretAt(0);
  turn: number = 0;
  over: number = 0;

  constructor(
    readonly id: number,
    readonly kind: string,
    readonly parent: number | undefined,
  ) {}

  /** The texts of one column, for the rows that the page has. */
  column(index: number = 0): string[] {
    return (this.props.slice as RowSlice).rows.map(({ cells }) => cells[index]!.text);
  }

  take({ offer, ...props }: { offer?: TextOffer }): void {
    Object.assign(this.props, props);
    if (offer?.turn !== this.turn || offer.number !== this.over + 1) return;
    this.text = offer.edits.reduceRight((text, edit) => applyEdit(text, edit), this.text);
    [this.place, this.over] = [offer.place, offer.number];
  }
}

/** Opens the socket of the app at `url`, as its page would. */
export async function openSocket(url: string, headers: Record<string, string> = {}): Promise<WebSocket> {
  const socket = new WebSocket(`${url.replace("http", "ws")}socket`, {
    headers: { Origin: new URL(url).origin, ...headers },
  });
  await once(socket, "open");
  // A test reads the close code.
  return socket.on("error", () => {});
}

export class FakePage {
  readonly widgets: Map<number, Shown> = new Map();
  /** Every update that has arrived, once each. Those after `seen` are not shown yet. */
  readonly updates: Update[] = [];
  stack: readonly number[] = [];
  welcome: Welcome | undefined;
  seen: number = 0;
  bytes: number = 0;
  socket!: WebSocket;
  /** The code with which the latest socket closed. */
  closeCode: number | undefined;
  readonly #name = randomUUID();
  readonly #news = new EventEmitter();
  readonly #said: { readonly seen: number; readonly number: number }[] = [];
  #isWelcome = false;
  #isHeld = false;

  constructor(readonly url: string) {}

  /** Connects, or comes back, and then sends again what the app has not heard. */
  async connect(headers?: Record<string, string>): Promise<this> {
    const socket = (this.socket = await openSocket(this.url, headers));
    [this.closeCode, this.#isWelcome] = [undefined, false];
    socket.on("message", (data: Buffer) => socket === this.socket && this.#receive(data));
    socket.on("close", (code) => {
      if (socket === this.socket) this.closeCode = code;
      this.#news.emit("news");
    });
    socket.send(JSON.stringify({ page: this.#name, app: this.welcome?.app ?? null }));
    await this.until(() => this.#isWelcome && this.updates.length > 0);
    return this;
  }

  /** Breaks the line without a word. */
  async cut(): Promise<void> {
    this.socket.terminate();
    await this.closed();
  }

  async closed(): Promise<number> {
    await this.until(() => false);
    return this.closeCode!;
  }

  /** From now on, updates arrive but are neither shown nor confirmed, as on a slow line. */
  hold(): void {
    this.#isHeld = true;
  }

  /** Shows the updates that were held, up to this one. */
  show(number: number = this.updates.length): void {
    for (const update of this.updates.slice(this.seen, number)) this.#apply(update);
    this.socket.send(JSON.stringify({ seen: this.seen }));
  }

  async catchUp(): Promise<void> {
    this.#isHeld = false;
    this.show();
    await this.settle();
  }

  say(target: Shown | number, action: string, payload: unknown = null): void {
    const id = typeof target === "number" ? target : target.id;
    const message = { seen: this.seen, number: this.#said.length + 1, id, action, payload };
    this.#said.push(message);
    if (!this.#isWelcome || this.closeCode !== undefined) return;
    this.socket.send(JSON.stringify(message));
    this.socket.send(JSON.stringify({ seen: this.seen }));
  }

  /** Says something, and waits for the update that answers it. */
  async act(target: Shown | number, action: string, payload: unknown = null): Promise<void> {
    this.say(target, action, payload);
    const number = this.#said.length;
    await this.until(() => this.updates.at(-1)!.heard >= number);
  }

  /** Waits for all that the app has changed so far. */
  settle(): Promise<void> {
    return this.act(0, "active", true);
  }

  clickRow(rows: Shown, row: number, { column = 0, count = 1 } = {}): Promise<void> {
    return this.act(rows, "click", { row, column, count, control: false, shift: false });
  }

  /** Changes a field at once, as a browser does. Offsets that are outside its text come to the end. */
  revise(field: Shown, change: { edit?: TextEdit; place: TextPlace }): void {
    const within = (offset: number): number => Math.min(offset, field.text.length);
    const [start = 0, end = 0] = [change.edit?.start ?? 0, change.edit?.end ?? 0].map(within).sort((a, b) => a - b);
    const edit = change.edit && { start, end, text: change.edit.text };
    if (edit) field.text = applyEdit(field.text, edit);
    field.place = { anchor: within(change.place.anchor), caret: within(change.place.caret) };
    this.say(field, "revise", { over: field.over, edit, place: field.place });
    [field.over, field.turn] = [0, field.turn + 1];
  }

  type(field: Shown, typed: string): void {
    this.revise(field, replacing(field.place, typed));
  }

  async fill(field: Shown, text: string): Promise<void> {
    this.revise(field, { place: { anchor: 0, caret: field.text.length } });
    this.type(field, text);
    await this.settle();
  }

  all(kind: string, name?: string): Shown[] {
    const isNamed = ({ props }: Shown): boolean => [props.name, props.text, props.title].includes(name);
    return [...this.widgets.values()].filter((one) => one.kind === kind && (name === undefined || isNamed(one)));
  }

  get(kind: string, name?: string): Shown {
    const found = this.all(kind, name);
    if (found.length !== 1) throw new Error(`The page has ${found.length} of ${kind} ${name ?? ""}, and not one.`);
    return found[0]!;
  }

  /** Waits until something holds, or the socket has closed. */
  async until(holds: () => unknown): Promise<void> {
    const signal = AbortSignal.timeout(PATIENCE);
    while (!holds() && this.closeCode === undefined) await once(this.#news, "news", { signal });
  }

  #receive(data: Buffer): void {
    const message = JSON.parse(data.toString()) as AppMessage;
    if (message.type === "welcome") {
      [this.welcome, this.#isWelcome] = [message, true];
      for (const said of this.#said.slice(message.heard)) this.socket.send(JSON.stringify(said));
    } else if (message.type === "update") {
      this.bytes += data.length;
      if (message.number > this.updates.length + 1) throw new Error(`Update ${message.number} is out of turn.`);
      if (message.number > this.updates.length) this.updates.push(message);
      if (!this.#isHeld) this.show();
    }
    this.#news.emit("news");
  }

  #apply({ number, patches, gone, stack }: Update): void {
    for (const { id, kind, parent, props } of patches) {
      if (parent !== undefined && !this.widgets.has(parent)) throw new Error(`Widget ${id} came before its parent.`);
      if (kind) this.widgets.set(id, new Shown(id, kind, parent));
      this.widgets.get(id)!.take(props);
    }
    for (const id of gone) if (!this.widgets.delete(id)) throw new Error(`Widget ${id} has gone, but never came.`);
    [this.seen, this.stack] = [number, stack ?? this.stack];
  }
}
