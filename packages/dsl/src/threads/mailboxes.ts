import { receiveMessageOnPort, type MessagePort } from "node:worker_threads";
import { RuibyError, messageOf, quote } from "@ruiby/kernel";
import { toSmallJson } from "./small-json.js";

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

const [STAMP, KIND, NUMBER, FIELDS] = [0, 1, 2, 3];
/** For a number, the slot's `NUMBER` is the value. Otherwise it is how many bytes of the slot's buffer hold it. */
const [IS_NUMBER, IS_JSON, IS_CLONE] = [0, 1, 2];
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
  protected readonly buffers = new Map<number, Buffer>();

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
    const [kind, number] = typeof value === "number" ? [IS_NUMBER, value] : this.#store(index, slot, value);
    this.fields[slot * FIELDS + NUMBER] = number;
    this.fields[slot * FIELDS + KIND] = kind;
    this.fields[slot * FIELDS + STAMP] = stamp;
    this.own[index] = Atomics.exchange(this.flags, index, this.own[index]! | FRESH) & ~FRESH;
    if (Atomics.exchange(this.flags, this.own.length, 1) === 0) this.wake();
  }

  #store(index: number, slot: number, value: unknown): [kind: number, length: number] {
    const json = toSmallJson(value);
    if (json) return [IS_JSON, this.#room(slot, 2 * json.length).write(json, "utf16le")];
    let bytes: Buffer;
    try {
      bytes = v8().serialize(value);
    } catch (error) {
      const name = quote(this.link.names[index]);
      throw new RuibyError(
        `The variable ${name} holds what cannot pass between threads: ${messageOf(error)} Use plain data.`,
      );
    }
    return [IS_CLONE, bytes.copy(this.#room(slot, bytes.length))];
  }

  #room(slot: number, length: number): Buffer {
    let buffer = this.buffers.get(slot);
    if (!buffer || buffer.length < length) {
      this.buffers.set(slot, (buffer = Buffer.from(new SharedArrayBuffer(2 * length))));
      this.link.port.postMessage([slot, buffer.buffer]);
    }
    return buffer;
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
    const field = (name: number): number => this.fields[slot * FIELDS + name]!;
    const stamp = field(STAMP);
    if (field(KIND) === IS_NUMBER) return { stamp, value: field(NUMBER) };
    for (let got; (got = receiveMessageOnPort(this.link.port));) {
      const [place, memory] = got.message as [number, SharedArrayBuffer];
      this.buffers.set(place, Buffer.from(memory));
    }
    const bytes = this.buffers.get(slot)!.subarray(0, field(NUMBER));
    if (field(KIND) === IS_JSON) return { stamp, value: JSON.parse(bytes.toString("utf16le")) };
    // Typed arrays in a clone are views of its bytes, so those have to be a copy.
    return { stamp, value: v8().deserialize(new Uint8Array(bytes)) };
  }
}
