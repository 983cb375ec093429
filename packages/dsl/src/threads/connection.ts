import { receiveMessageOnPort, workerData } from "node:worker_threads";
import { RuibyError, messageOf, quote, type Dispose } from "@ruiby/kernel";
import { DynVar, batch } from "../binding/dynvar.js";
import { Inbox, Outbox } from "./mailboxes.js";
import { unpackError, type Setup, type ToWindow, type ToWorker } from "./protocol.js";

/** A worker with this many calls unanswered sleeps in its next one. */
const MOST_OPEN_CALLS = 256;

/** The worker's copy of a variable. Reading it looks for a newer value, so it works in a loop that never yields. */
class RemoteVar extends DynVar<unknown> {
  /** The count of the window's writes that this copy has seen. */
  #seen = 0;

  constructor(
    private readonly connection: Connection,
    private readonly index: number,
  ) {
    super(undefined);
  }

  override get value(): unknown {
    this.catchUp();
    return super.value;
  }

  override set value(next: unknown) {
    const { setup, outbox } = this.connection;
    if (!setup.writable[this.index]) {
      throw new RuibyError(`Cannot write gui.vars.${setup.inbound.names[this.index]}: it is computed in the window.`);
    }
    this.catchUp();
    outbox.send(this.index, next, this.#seen);
    super.value = next;
  }

  /** Like any listener, an observer keeps the thread alive until it is stopped. */
  override observe(observer: (value: unknown) => unknown): Dispose {
    const fail = (error: unknown): void => void Promise.reject(error);
    const stop = super.observe((value) => {
      try {
        Promise.resolve(observer(value)).catch(fail);
      } catch (error) {
        fail(error);
      }
    });
    const release = this.connection.hold();
    return () => {
      stop();
      release();
    };
  }

  catchUp(): void {
    const letter = this.connection.inbox.take(this.index);
    if (!letter) return;
    this.#seen = letter.stamp;
    super.value = letter.value;
  }
}

/** The worker's side of a thread. */
export class Connection {
  readonly inbox: Inbox;
  readonly outbox: Outbox;
  readonly variables: readonly RemoteVar[];
  readonly #open = new Map<number, { resolve(value: unknown): void; reject(error: Error): void }>();
  readonly #holds = new Set<object>();
  #lastId = 0;

  constructor(readonly setup: Setup) {
    this.inbox = new Inbox(setup.inbound);
    this.outbox = new Outbox(setup.outbound, () => this.#post("changed"));
    this.variables = setup.inbound.names.map((_, index) => new RemoteVar(this, index));
    setup.port.on("message", (message: ToWorker) => this.#receive(message));
    this.#keepAliveIfNeeded();
  }

  /** Keeps the thread alive until the result is called. */
  hold(): Dispose {
    const key = {};
    this.#holds.add(key);
    this.#keepAliveIfNeeded();
    return () => {
      this.#holds.delete(key);
      this.#keepAliveIfNeeded();
    };
  }

  call(name: string, args: unknown[]): Promise<unknown> {
    this.#waitForRoom();
    const id = ++this.#lastId;
    return new Promise((resolve, reject) => {
      try {
        this.#post({ id, name: String(name), args });
      } catch (error) {
        throw new RuibyError(
          `gui.call(): an argument of ${quote(name)} cannot pass between threads: ${messageOf(error)}`,
        );
      }
      this.#open.set(id, { resolve, reject });
      this.#keepAliveIfNeeded();
    });
  }

  /** It reads replies itself: a loop that calls without awaiting never lets the port deliver them. */
  #waitForRoom(): void {
    const { port, replies } = this.setup;
    while (this.#open.size >= MOST_OPEN_CALLS) {
      const count = Atomics.load(replies, 0);
      const got = receiveMessageOnPort(port);
      if (got) this.#receive(got.message as ToWorker);
      else Atomics.wait(replies, 0, count);
    }
  }

  #post(message: ToWindow): void {
    this.setup.port.postMessage(message);
  }

  #receive(message: ToWorker): void {
    if (message === "changed") {
      this.inbox.listen();
      return batch(() => this.variables.forEach((variable) => variable.catchUp()));
    }
    const call = this.#open.get(message.id)!;
    this.#open.delete(message.id);
    this.#keepAliveIfNeeded();
    if ("error" in message) call.reject(unpackError(message.error));
    else call.resolve(message.value);
  }

  #keepAliveIfNeeded(): void {
    if (this.#open.size + this.#holds.size > 0) this.setup.port.ref();
    else this.setup.port.unref();
  }
}

let connection: Connection | undefined;

/** This thread's connection to the window that started it. */
export function connect(): Connection {
  const setup = (workerData as { ruibyThread?: Setup } | null)?.ruibyThread;
  if (!setup)
    throw new RuibyError("gui works only in a module that thread() runs. In the window's own code, use the words.");
  return (connection ??= new Connection(setup));
}
