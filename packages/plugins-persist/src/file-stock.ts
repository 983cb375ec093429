import { resolve } from "node:path";
import { RuibyError, messageOf, outsideScopes, quote } from "@ruiby/kernel";
import { applyChanges } from "./changes.js";
import { decode, encode, type Json } from "./codec.js";
import { followLinks, keepEdited, readStockFile, setAside, statWritable } from "./disk.js";
import { ABANDONED_AFTER, Draft } from "./draft.js";
import { emptyContents, type Contents, type Reading } from "./format.js";
import { markSaved, saveBeforeEnd } from "./last-chance.js";
import { reportStockError, warn } from "./notify.js";
import type { StockStore } from "./store.js";

const SAVE_DELAY = 500;
const RETRY_DELAY = 3000;
/** How long a save that can be tried again may hold up the window while another process saves. */
const BRIEF_WAIT = 100;

/** Stock in a JSON file. It is read on first use, and saved half a second after a change and when the process ends. */
export class FileStock implements StockStore {
  readonly file: string;
  /** How many times it has written the file. */
  saves: number = 0;

  /** The file as it was last read or written. */
  #last: Reading | undefined;
  /** Only these keys are written over what the file holds by then, so other processes keep their changes. */
  readonly #changed = new Map<string, Json | undefined>();
  #isCleared = false;
  #timer: NodeJS.Timeout | undefined;
  /** What was last reported. The same trouble is not reported again until a save has worked. */
  #trouble: string | undefined;

  constructor(file: string) {
    if (typeof file !== "string" || file === "")
      throw new RuibyError(`FileStock needs a file name, not ${quote(file)}.`);
    this.file = resolve(file);
  }

  get(key: string): unknown {
    const json = this.#changed.has(key) || this.#isCleared ? this.#changed.get(key) : this.#stored()?.values.get(key);
    return json === undefined ? undefined : decode(json);
  }

  put(key: string, value: unknown): void {
    this.#changed.set(key, value === undefined ? undefined : encode(key, value));
    this.#noteChange();
  }

  clear(): void {
    this.#changed.clear();
    this.#isCleared = true;
    this.#noteChange();
  }

  /** Writes the changes now. A failure is reported, not thrown, and they are kept for the next try. */
  save(): void {
    if (this.#changed.size > 0 || this.#isCleared) this.#trySave(true);
  }

  #stored(): Contents | undefined {
    if (!this.#last) {
      const reading = (this.#last = readStockFile(this.file));
      if (reading.state === "refused") this.#refuse(reading.reason);
      if (reading.state === "damaged") this.#trySave(true, ` It is damaged (${reading.reason}), so defaults are used.`);
    }
    return this.#last.state === "sound" ? this.#last.contents : undefined;
  }

  #noteChange(): void {
    this.#saveAfter(SAVE_DELAY);
    saveBeforeEnd(this);
  }

  #saveAfter(delay: number): void {
    this.#timer ??= outsideScopes(() => setTimeout(() => this.#trySave(false), delay).unref());
  }

  #trySave(isUrgent: boolean, note: string = ""): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    let draft: Draft | undefined;
    try {
      const file = followLinks(this.file);
      draft = new Draft(file);
      if (draft.lock(isUrgent ? ABANDONED_AFTER + 1000 : BRIEF_WAIT)) this.#write(file, draft);
      else if (isUrgent) throw new RuibyError("another process keeps it locked");
      else this.#saveAfter(BRIEF_WAIT);
    } catch (error) {
      const message = `Cannot save the stock file "${this.file}": ${messageOf(error)}.${note} Changes are kept in memory.`;
      this.#complain((error as NodeJS.ErrnoException).code ?? messageOf(error), message, error);
      if (this.#changed.size > 0 || this.#isCleared) this.#saveAfter(RETRY_DELAY);
    } finally {
      draft?.release();
    }
  }

  #write(file: string, draft: Draft): void {
    const reading = readStockFile(file, this.#last);
    if (reading.state === "refused") return this.#refuse(reading.reason);
    // A file that has gone or been damaged since it was read is made whole again from memory.
    const source = reading.state === "sound" ? reading : this.#last;
    const contents = source?.state === "sound" ? source.contents : emptyContents();
    if (this.#isCleared) contents.values.clear();
    const { bytes, leftOut } = applyChanges(contents, this.#changed);
    draft.write(bytes, statWritable(file));
    if (reading.state === "sound" && reading.hasComments) keepEdited(file);
    const kept = reading.state === "damaged" && `(${reading.reason}). It is kept as "${setAside(file)}"`;
    draft.commit();

    this.saves++;
    this.#last = { state: "sound", contents, bytes };
    this.#changed.clear();
    this.#isCleared = false;
    this.#trouble = undefined;
    markSaved(this);
    if (kept) warn(`The stock file "${this.file}" is damaged ${kept}, and a new one is started.`);
    for (const key of leftOut) {
      reportStockError(new RuibyError(`Stock cannot store ${quote(key)}: "${this.file}" would grow past 64 MB.`));
    }
  }

  #refuse(reason: string): void {
    this.#complain(reason, `The stock file "${this.file}" is left as it is, and changes are not saved: ${reason}.`);
  }

  #complain(trouble: string, message: string, cause?: unknown): void {
    if (trouble === this.#trouble) return;
    this.#trouble = trouble;
    reportStockError(new RuibyError(message, cause === undefined ? {} : { cause }));
  }
}
