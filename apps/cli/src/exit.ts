import { writeSync } from "node:fs";
import { RuibyError } from "@ruiby/kernel";

/** The command's own exit statuses. 1 and 5 are zenity's, so that scripts can change over. 141 is that of SIGPIPE. */
export const EXIT = { closed: 1, usage: 2, setup: 3, timeout: 5, unread: 141 } as const;

/** A command line, or code on it, that cannot be run. */
export class UsageError extends RuibyError {}

const pause = new Int32Array(new SharedArrayBuffer(4));

/** Writes all of a text before it returns, since `process.exit` drops what a stream still holds. False means no reader. */
export function write(text: string | Uint8Array, descriptor: 1 | 2 = 1): boolean {
  for (let rest = Buffer.from(text); rest.length > 0;) {
    try {
      rest = rest.subarray(writeSync(descriptor, rest));
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // The reader has all that it wants, as with `| head -1`.
      if (code === "EPIPE") return false;
      if (code !== "EAGAIN") throw error;
      Atomics.wait(pause, 0, 0, 2);
    }
  }
  return true;
}

/** A stream reports a lost reader on a later tick, which a loop that only prints never reaches. */
function writeDirectly(stream: NodeJS.WriteStream, onUnread: () => void): void {
  stream._writev = undefined;
  stream._write = (chunk: string | Buffer, encoding, done) => {
    if (!write(typeof chunk === "string" ? Buffer.from(chunk, encoding) : chunk)) onUnread();
    done();
  };
}

/** Makes `console.log` as safe as `write`. Node holds back what a pipe cannot take yet, and has no public way not to.
 * `console.log` also hides a failure, so `onUnread` is called when standard output has lost its reader. */
export function blockOutput(onUnread: () => void): void {
  for (const name of ["stdout", "stderr"] as const) {
    // Node makes each stream on first use, which is slow, and most one-liners use neither.
    const original = Object.getOwnPropertyDescriptor(process, name)!;
    const get = (): NodeJS.WriteStream => {
      const stream = Object.defineProperty(process, name, original)[name];
      (stream as { _handle?: { setBlocking?(on: boolean): void } })._handle?.setBlocking?.(true);
      if (name === "stdout" && !stream.isTTY) writeDirectly(stream, onUnread);
      return stream;
    };
    Object.defineProperty(process, name, { configurable: true, get });
  }
}

export function fail(status: number, message: string): never {
  write(`ruiby: ${message}\n`, 2);
  process.exit(status);
}
