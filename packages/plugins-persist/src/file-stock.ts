import { resolve } from "node:path";
import { RuibyError, messageOf, outsideScopes, quote } from "@ruiby/kernel";
import { decode, encode, type Json } from "./codec.js";
import { followLinks, readStockFile, setAside, statWritable } from "./disk.js";
import { ABANDONED_AFTER, Draft } from "./draft.js";
import { MAX_BYTES, emptyContents, formatFile, type Contents } from "./format.js";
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

  #loaded: Map<string, Json> | undefined;
  /** Only these keys are written over what the file holds by then, so other processes keep their changes. */
  readonly #changed = new Set<string>();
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
    const json = this.#values.get(key);
    return json === undefined ? undefined : decode(json);
  }

  put(key: string, value: unknown): void {
    if (value === undefined) this.#values.delete(key);
    else this.#values.set(key, encode(key, value));
    this.#changed.add(key);
    this.#noteChange();
  }

  clear(): void {
    this.#values.clear();
    this.#changed.clear();
    this.#isCleared = true;
    this.#noteChange();
  }

  /** Writes the changes now. A failure is reported, not thrown, and they are kept for the next try. */
  save(): void {
    if (this.#changed.size > 0 || this.#isCleared) this.#trySave(true);
  }

  get #values(): Map<string, Json> {
    if (this.#loaded) return this.#loaded;
    const reading = readStockFile(this.file);
    this.#loaded = reading.state === "sound" ? reading.contents.values : new Map<string, Json>();
    if (reading.state === "refused") this.#refuse(reading.reason);
    if (reading.state === "damaged") this.#trySave(true, ` It is damaged (${reading.reason}), so defaults are used.`);
    return this.#loaded;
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
    const reading = readStockFile(file);
    if (reading.state === "refused") return this.#refuse(reading.reason);
    // A file that has gone or been damaged since it was read is made whole again from memory.
    const contents =
      reading.state === "sound" ? reading.contents : { ...emptyContents(), values: new Map(this.#values) };
    if (this.#isCleared) contents.values.clear();
    const { text, leftOut } = this.#merge(contents, reading.state === "sound");
    draft.write(text, statWritable(file));
    const kept = reading.state === "damaged" && `(${reading.reason}). It is kept as "${setAside(file)}"`;
    draft.commit();

    this.saves++;
    this.#changed.clear();
    this.#isCleared = false;
    this.#trouble = undefined;
    markSaved(this);
    if (kept) warn(`The stock file "${this.file}" is damaged ${kept}, and a new one is started.`);
    for (const key of leftOut) {
      reportStockError(new RuibyError(`Stock cannot store ${quote(key)}: "${this.file}" would grow past 64 MB.`));
    }
  }

  /** A file above the limit would be refused at the next start, so the largest changes are left out until it fits. */
  #merge(contents: Contents, isOnDisk: boolean): { text: string; leftOut: string[] } {
    const { values } = contents;
    const apply = (key: string, json: Json | undefined): unknown =>
      json === undefined ? values.delete(key) : values.set(key, json);
    const keys = [...this.#changed];
    const previous = isOnDisk ? keys.map((key) => values.get(key)) : [];
    for (const key of keys) apply(key, this.#values.get(key));
    const text = formatFile(contents);
    let excess = Buffer.byteLength(text) - MAX_BYTES;
    if (excess <= 0) return { text, leftOut: [] };

    const sizeOf = (json: Json | undefined): number =>
      Buffer.byteLength(JSON.stringify(json, null, contents.indent) ?? "");
    const growths = keys.map((key, index) => ({
      key,
      index,
      growth: sizeOf(values.get(key)) - sizeOf(previous[index]),
    }));
    const leftOut: string[] = [];
    for (const { key, index, growth } of growths.sort((a, b) => b.growth - a.growth)) {
      if (excess <= 0) break;
      apply(key, previous[index]);
      leftOut.push(key);
      excess -= growth;
    }
    const shorter = formatFile(contents);
    if (Buffer.byteLength(shorter) > MAX_BYTES) throw new RuibyError("it would grow past 64 MB");
    return { text: shorter, leftOut };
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
