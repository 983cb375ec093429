import { writeSync } from "node:fs";
import { RuibyError } from "@ruiby/kernel";

/** The command's own exit statuses. 1 and 5 are zenity's, so that scripts can change over. */
export const EXIT = { closed: 1, usage: 2, setup: 3, timeout: 5 } as const;

/** A command line, or code on it, that cannot be run. */
export class UsageError extends RuibyError {}

const pause = new Int32Array(new SharedArrayBuffer(4));

/** Writes all of a text before it returns, since `process.exit` drops what a stream still holds. */
export function write(text: string, descriptor: 1 | 2 = 1): void {
  for (let rest = Buffer.from(text); rest.length > 0;) {
    try {
      rest = rest.subarray(writeSync(descriptor, rest));
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // The reader has all that it wants, as with `| head -1`.
      if (code === "EPIPE") return;
      if (code !== "EAGAIN") throw error;
      Atomics.wait(pause, 0, 0, 2);
    }
  }
}

/** Makes `console.log` as safe as `write`. Node holds back what a pipe cannot take yet, and has no public way not to. */
export function blockOutput(): void {
  for (const name of ["stdout", "stderr"] as const) {
    // Node makes each stream on first use, which is slow, and most one-liners use neither.
    const original = Object.getOwnPropertyDescriptor(process, name)!;
    const get = (): NodeJS.WriteStream => {
      const stream = Object.defineProperty(process, name, original)[name];
      (stream as { _handle?: { setBlocking?(on: boolean): void } })._handle?.setBlocking?.(true);
      return stream;
    };
    Object.defineProperty(process, name, { configurable: true, get });
  }
}

export function fail(status: number, message: string): never {
  write(`ruiby: ${message}\n`, 2);
  process.exit(status);
}
