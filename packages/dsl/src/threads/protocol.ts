import type { MessagePort } from "node:worker_threads";
import { messageOf } from "@ruiby/kernel";
import type { Link } from "./mailboxes.js";

/** What a worker starts with. */
export interface Setup {
  /** The URL of the user's module. */
  readonly module: string;
  readonly data: unknown;
  /** For `ToWindow` and `ToWorker` messages. The parent port is left to the user. */
  readonly port: MessagePort;
  readonly inbound: Link;
  readonly outbound: Link;
  /** For each variable, whether the worker may write it. */
  readonly writable: readonly boolean[];
  /** Counts the replies that have been posted, so that a worker can sleep until the next. */
  readonly replies: Int32Array;
}

export interface Call {
  readonly id: number;
  readonly name: string;
  readonly args: unknown[];
}

export type Reply = { readonly id: number } & ({ readonly value: unknown } | { readonly error: PackedError });

/** "changed" means that there is something in the mailboxes. */
export type ToWindow = Call | "changed";
export type ToWorker = Reply | "changed";

/** The name, message, stack and simple properties of an error. Cloning would drop its `code` and a name of its own. */
export type PackedError = Readonly<Record<string, unknown>>;

export function packError(error: unknown): PackedError {
  if (!(error instanceof Error)) return { message: messageOf(error) };
  const simple = Object.entries(error).filter(([, value]) => ["string", "number", "boolean"].includes(typeof value));
  return { ...Object.fromEntries(simple), name: error.name, message: error.message, stack: error.stack };
}

export function unpackError(packed: PackedError): Error {
  return Object.assign(new Error(), packed);
}
