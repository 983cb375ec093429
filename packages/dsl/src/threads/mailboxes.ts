import { receiveMessageOnPort, type MessagePort } from "node:worker_threads";
import { RuibyError, messageOf, quote } from "@ruiby/kernel";

/** What both ends of a one-way link hold. */
export interface Link {
  readonly names: readonly string[];
  readonly memory: SharedArrayBuffer;
  /** Carries each new buffer for values that are not numbers. It is only ever read synchronously. */
  readonly port: MessagePort;
}

/** A value, and a number that the sender chose to go with it. */
export interface Letter {
  readonly value: unknown;
  readonly stamp: number;
}

const [STAMP, LENGTH, NUMBER, FIELDS] = [0, 1, 2, 3];
const SLOTS = 3;
const FRESH = 4;

// Loaded on first use: an app with no threads should not wait for it.
const v8 = (): typeof import("node:v8") => process.getBuiltinModule("node:v8");

export function allocate(count: number): SharedArrayBuffer {
  return new SharedArrayBuffer(count * SLOTS * FIELDS * 8 + (count + 1) * 4);
}

/**
 * The latest value of each variable, in shared memory. Messages would not do: they pile up in a flood, and a sender
 * that holds some back cannot deliver the last one while it is busy. Each variable has three slots. The sender owns
 * one, the receiver another, and each swaps its own with the third, so neither ever waits or sees half a value.
 */
abstract class Mailboxes {
  protected readonly fields: Float64Array;
  /** For each variable the slot in the middle, with `FRESH`; and last, whether the receiver has been woken. */
  protected readonly flags: Int32Array;
  protected readonly own: number[];
  protected readonly buffers = new Map<number, Uint8Array>();

  constructor(
    protected readonly link: Link,
    firstSlot: number,
  ) {
    const count = link.names.length;
    this.fields = new Float64Array(link.memory, 0, count * SLOTS * FIELDS);
    this.flags = new Int32Array(link.memory, this.fields.byteLength, count + 1);
    this.own = link.names.map(() => firstSlot);
  }
}

export class Outbox extends Mailboxes {
  constructor(
    link: Link,
    private readonly wake: () => void,
  ) {
    super(link, 1);
  }

  /** Replaces whatever the receiver has not yet taken. */
  send(index: number, value: unknown, stamp: number): void {
    const slot = index * SLOTS + this.own[index]!;
    this.fields[slot * FIELDS + LENGTH] = typeof value === "number" ? 0 : this.#store(index, slot, value);
    if (typeof value === "number") this.fields[slot * FIELDS + NUMBER] = value;
    this.fields[slot * FIELDS + STAMP] = stamp;
    this.own[index] = Atomics.exchange(this.flags, index, this.own[index]! | FRESH) & ~FRESH;
    if (Atomics.exchange(this.flags, this.own.length, 1) === 0) this.wake();
  }

  #store(index: number, slot: number, value: unknown): number {
    let bytes: Buffer;
    try {
      bytes = v8().serialize(value);
    } catch (error) {
      const name = quote(this.link.names[index]);
      throw new RuibyError(
        `The variable ${name} holds what cannot pass between threads: ${messageOf(error)} Use plain data.`,
      );
    }
    let buffer = this.buffers.get(slot);
    if (!buffer || buffer.length < bytes.length) {
      this.buffers.set(slot, (buffer = new Uint8Array(new SharedArrayBuffer(2 * bytes.length))));
      this.link.port.postMessage([slot, buffer]);
    }
    buffer.set(bytes);
    return bytes.length;
  }
}

export class Inbox extends Mailboxes {
  constructor(link: Link) {
    super(link, 2);
  }

  /** Has the next `send` wake the receiver again. Call it before taking, so that no value is missed. */
  listen(): void {
    Atomics.store(this.flags, this.own.length, 0);
  }

  /** The latest value of a variable, if one was sent since the last was taken. */
  take(index: number): Letter | undefined {
    if ((Atomics.load(this.flags, index) & FRESH) === 0) return undefined;
    this.own[index] = Atomics.exchange(this.flags, index, this.own[index]!) & ~FRESH;
    const slot = index * SLOTS + this.own[index];
    const [stamp, length] = [this.fields[slot * FIELDS + STAMP]!, this.fields[slot * FIELDS + LENGTH]!];
    if (length === 0) return { stamp, value: this.fields[slot * FIELDS + NUMBER] };
    for (let got; (got = receiveMessageOnPort(this.link.port));)
      this.buffers.set(...(got.message as [number, Uint8Array]));
    // Typed arrays in the result are views of these bytes, so they have to be a copy.
    return { stamp, value: v8().deserialize(this.buffers.get(slot)!.slice(0, length)) };
  }
}
