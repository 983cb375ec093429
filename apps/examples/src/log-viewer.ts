// Follows the log that its first argument names, as `tail -F` does, with a colour for each level and a filter.
import { closeSync, fstatSync, openSync, readSync, statSync } from "node:fs";
import { basename } from "node:path";
import { TextDecoder, stripVTControlCharacters } from "node:util";
import * as ui from "@ruiby/dsl";
import { DynVar, type EditableTextHandle, type MarkStyle } from "@ruiby/dsl";

// These bound the memory, whatever the file does. The filter looks through the lines that are kept.
const [SHOWN_LINES, KEPT_LINES, LONGEST_LINE, MOST_BYTES] = [5000, 20_000, 2000, 4_000_000];

const [DEBUG, INFO, WARNING, ERROR, NOTE] = [0, 1, 2, 3, 4];
const LEVEL = /\b(?:(trace|debug)|(info|notice)|(warn|warning)|(err|error|crit|critical|fatal|severe|panic))\b/i;
const STYLES: MarkStyle[] = [{ fg: "#8b8e8f" }, {}, { fg: "#c26e00" }, { fg: "#e01b24", bold: true }];
STYLES[NOTE] = { fg: "#3584e4", italic: true };

interface Line {
  readonly text: string;
  readonly level: number;
}

/** A file that is open, and how far it has been read. */
class Reader {
  readonly #handle: number;
  #decoder: TextDecoder | undefined;
  #position = 0;
  /** The last bytes that were read. If they change, the file was truncated, even if it has since grown past them. */
  #seen: Buffer = Buffer.alloc(0);

  constructor(path: string) {
    if (!statSync(path).isFile()) throw new Error(`"${path}" is not a regular file.`);
    this.#handle = openSync(path, "r");
  }

  /** What has become of the file at its path, if that is no longer what was read. */
  fate(path: string): string | undefined {
    const [now, own] = [statSync(path, { throwIfNoEntry: false }), fstatSync(this.#handle)];
    if (now && (now.ino !== own.ino || now.dev !== own.dev)) return "replaced";
    return this.#bytesAt(this.#position - this.#seen.length, this.#seen.length).equals(this.#seen)
      ? undefined
      : "truncated";
  }

  /** The text that is new. Of a great deal it skips all but the last lines. */
  read(): { text: string; skipped: number } {
    const unread = Math.max(0, fstatSync(this.#handle).size - this.#position);
    if (unread === 0) return { text: "", skipped: 0 };
    const mark = this.#bytesAt(0, 2).toString("hex");
    this.#decoder ??= new TextDecoder(mark === "fffe" ? "utf-16le" : mark === "feff" ? "utf-16be" : "utf-8");
    // An even number, for UTF-16.
    const skipped = 2 * Math.ceil(Math.max(0, unread - MOST_BYTES) / 2);
    const bytes = this.#bytesAt(this.#position + skipped, unread - skipped);
    this.#position += skipped + bytes.length;
    this.#seen = Buffer.from(bytes.subarray(-256));
    const text = this.#decoder.decode(bytes, { stream: true });
    return { text: skipped > 0 ? text.slice(text.indexOf("\n") + 1) : text, skipped };
  }

  close(): void {
    closeSync(this.#handle);
  }

  #bytesAt(position: number, length: number): Buffer {
    const bytes = Buffer.allocUnsafe(length);
    return bytes.subarray(0, readSync(this.#handle, bytes, 0, length, position));
  }
}

const [path, filter, leastLevel] = [new DynVar(""), new DynVar(""), new DynVar(DEBUG)];
const [status, wraps] = [new DynVar("Open a log to follow it."), new DynVar(false)];
const selection = new DynVar({ start: 0, end: 0 });
let view: EditableTextHandle;
let reader: Reader | undefined;
let lines: Line[] = [];
/** The last line, while its end has yet to be written, and how much of the view it takes. */
let open = { text: "", shown: 0 };

function toLine(raw: string, previous: Line | undefined): Line {
  // A copy, because a slice would keep all of the text that it was cut from.
  const cut = raw.length > LONGEST_LINE ? structuredClone(`${raw.slice(0, LONGEST_LINE)}…`) : raw;
  const text = stripVTControlCharacters(cut).trimEnd();
  // The lines of a stack trace go with the line above them.
  if (/^\s/.test(text) && previous && previous.level !== NOTE) return { text, level: previous.level };
  return { text, level: LEVEL.exec(text)?.slice(1).findIndex(Boolean) ?? INFO };
}

function passes({ text, level }: Line): boolean {
  return level === NOTE || (level >= leastLevel.value && text.toLowerCase().includes(filter.value.toLowerCase()));
}

/** Adds whole lines to the view, and then the open one, in place of what showed of that before. */
function show(fresh: readonly Line[]): void {
  if (open.shown > 0) view.value = view.value.slice(0, -open.shown);
  for (const line of fresh.filter(passes).slice(-SHOWN_LINES)) view.append(`${line.text}\n`, STYLES[line.level]);
  const last = toLine(open.text, lines.at(-1));
  open.shown = passes(last) ? last.text.length : 0;
  if (open.shown > 0) view.append(last.text, STYLES[last.level]);
  const whole = lines.filter(({ level }) => level !== NOTE).concat(last.text ? [last] : []);
  const count = (level: number): number => whole.filter((line) => line.level === level).length;
  status.value = `Lines: ${whole.length}   Matching: ${whole.filter(passes).length}   Warnings: ${count(WARNING)}   Errors: ${count(ERROR)}`;
}

function showAfresh(): void {
  [view.value, open.shown] = ["", 0];
  if (path.value) show(lines);
  // A view at the end follows again.
  selection.value = { start: Infinity, end: Infinity };
}

/** Takes in a text from the file. A note comes before it, and ends the open line. */
function add(text: string, note?: string): void {
  const before = lines.length;
  if (note && open.text) lines.push(toLine(open.text, lines.at(-1)));
  if (note) lines.push({ text: `— ${note} —`, level: NOTE });
  // A last CR may be half of a Windows line end.
  const pieces = ((note ? "" : open.text) + text).split(/\r?\n|\r(?!$)/);
  open.text = pieces.pop()!.slice(0, LONGEST_LINE + 1);
  for (const piece of pieces.slice(-KEPT_LINES)) lines.push(toLine(piece, lines.at(-1)));
  const fresh = lines.slice(before);
  lines = lines.slice(-KEPT_LINES);
  show(fresh);
}

function poll(): void {
  if (!reader) return;
  const fate = reader.fate(path.value);
  // A rotated file may have got its last lines since the last look.
  const { text, skipped } = fate === "truncated" ? { text: "", skipped: 0 } : reader.read();
  if (text || skipped) add(text, skipped ? `${Math.ceil(skipped / 1e6)} MB skipped` : undefined);
  if (!fate) return;
  switchTo(new Reader(path.value));
  add("", `The file was ${fate}`);
}

function switchTo(next: Reader | undefined): void {
  reader?.close();
  reader = next;
}

/** Trouble may pass, as when a new file is not readable yet, so it goes on looking. */
function look(): void {
  try {
    poll();
  } catch (failure) {
    status.value = (failure as Error).message;
  }
}

async function follow(chosen: string | undefined): Promise<void> {
  if (chosen === undefined) return;
  try {
    switchTo(new Reader(chosen));
  } catch (failure) {
    return ui.error(failure as Error);
  }
  [path.value, lines, open] = [chosen, [], { text: "", shown: 0 }];
  showAfresh();
  look();
}

const choose = async (): Promise<void> => follow(await ui.askFileToRead({ initial: path.value || undefined }));
const title = path.map((name) => (name ? `${basename(name)} – Log viewer` : "Log viewer"));

await ui.app({ title, width: 760, height: 440 }, () => {
  ui.flowi(() => {
    ui.toolbarButton("folder-open", "Open a log", choose);
    const field = ui.entry(filter, { name: "Filter", placeholder: "Filter" }, showAfresh);
    const levels = { "All levels": DEBUG, "Info and above": INFO, "Warnings and above": WARNING, Errors: ERROR };
    ui.sloti(ui.combo(levels, leastLevel, { name: "Level" }, showAfresh));
    ui.sloti(ui.checkButton("Wrap", wraps));
    ui.shortcut("Control+f", () => field.focus());
    field.focus();
  });
  view = ui.textArea("", {
    name: "Log",
    editable: false,
    monospace: true,
    follow: true,
    wrap: wraps,
    selection,
    maxLines: SHOWN_LINES,
  });
  ui.labeli(status, { id: "status", align: "left" });
  ui.shortcut("Control+o", choose);
  ui.onDestroy(() => switchTo(undefined));
  ui.anim(250, look);
  void follow(process.argv[2]);
});
