import type { Stats } from "node:fs";
import { dirname, join } from "node:path";
import { codeOf, digest, fs, os } from "./system.js";

/** A draft this old is taken for abandoned, even if its process cannot be shown to have ended. */
export const ABANDONED_AFTER: number = 10_000;

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === "EPERM";
  }
}

function pause(ms: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
}

function attempt(step: () => void): void {
  try {
    step();
  } catch {
    // Each use says why the step may fail.
  }
}

/**
 * The next version of a file, which is also the lock on it. A writer makes its draft in the folder `<file>.lock`, and
 * holds the lock if it then finds no other there. Renaming the draft saves and unlocks in one step, and a writer whose
 * lock was taken away has lost its draft with it. Lock libraries only wait seconds for a lock to go stale; a draft's
 * name holds its process, so a save after a crash starts at once.
 */
export class Draft {
  readonly #folder: string;
  readonly #host = digest(os().hostname());
  readonly #name = `${process.pid}-${this.#host}-${Math.random().toString(36).slice(2)}`;
  readonly #path: string;

  constructor(private readonly file: string) {
    this.#folder = `${file}.lock`;
    this.#path = join(this.#folder, this.#name);
  }

  /** Tries for `patience` ms to take the lock, and says whether it did. */
  lock(patience: number): boolean {
    const deadline = performance.now() + patience;
    while (!this.#tryLock()) {
      if (performance.now() > deadline) return false;
      // Two writers that came at once both stepped back, and must not return at once.
      pause(1 + Math.random() * 10);
    }
    return true;
  }

  /** Writes it to the disk, with the owner and permissions of the file that it will replace. */
  write(bytes: Buffer, like: Stats | undefined): void {
    const descriptor = fs().openSync(this.#path, "r+");
    try {
      fs().writeFileSync(descriptor, bytes);
      // Only root may give a file away, and some file systems have neither owners nor modes.
      if (like) attempt(() => fs().fchownSync(descriptor, process.getuid?.() === 0 ? like.uid : -1, like.gid));
      attempt(() => fs().fchmodSync(descriptor, like ? like.mode & 0o777 : 0o600));
      fs().fsyncSync(descriptor);
    } finally {
      fs().closeSync(descriptor);
    }
  }

  commit(): void {
    fs().renameSync(this.#path, this.file);
    // The rename lasts through a power cut once the folder is synced. Windows cannot open a folder.
    attempt(() => {
      const descriptor = fs().openSync(dirname(this.file), "r");
      attempt(() => fs().fsyncSync(descriptor));
      fs().closeSync(descriptor);
    });
  }

  /** Removes what is left of it. */
  release(): void {
    // It is gone if it was committed, and the folder stays if the next writer is in it.
    attempt(() => fs().unlinkSync(this.#path));
    attempt(() => fs().rmdirSync(this.#folder));
  }

  #tryLock(): boolean {
    fs().mkdirSync(dirname(this.file), { recursive: true, mode: 0o700 });
    try {
      fs().mkdirSync(this.#folder);
    } catch (error) {
      if (codeOf(error) !== "EEXIST") throw error;
    }
    try {
      fs().writeFileSync(this.#path, "", { flag: "wx", mode: 0o600 });
    } catch (error) {
      // The last writer has just removed the folder.
      if (codeOf(error) === "ENOENT") return false;
      throw error;
    }
    const others = fs()
      .readdirSync(this.#folder)
      .filter((name) => name !== this.#name);
    if (others.every((name) => this.#removeIfAbandoned(name))) return true;
    fs().rmSync(this.#path, { force: true });
    return false;
  }

  #removeIfAbandoned(name: string): boolean {
    const [pid, host] = name.split("-");
    const path = join(this.#folder, name);
    const changed = fs().statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
    const hasEnded = host === this.#host && !isRunning(Number(pid));
    if (!hasEnded && Math.abs(Date.now() - changed) < ABANDONED_AFTER) return false;
    fs().rmSync(path, { force: true });
    return true;
  }
}
