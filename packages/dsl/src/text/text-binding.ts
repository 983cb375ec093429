import {
  checked,
  isBindable,
  isVariable,
  prop,
  type DocumentEvents,
  type DocumentProps,
  type JointOptions,
  type Value,
  type Widget,
} from "@ruiby/kernel";
import { TextDocument, parseMarks, parseRange, type TextRange } from "@ruiby/kernel/editing";
import { batch } from "../binding/dynvar.js";
import { valueOf } from "../binding/two-way.js";

/** The options that count in the text. */
interface Offsets {
  selection?: Value<unknown>;
  marks?: Value<unknown>;
}

type TextWidget = Widget<DocumentProps, DocumentEvents>;

const NOTHING = Symbol("nothing");
const NAMES = ["selection", "marks"] as const;
const bindings = new WeakMap<object, TextBinding>();

const isSameRange = (a: unknown, b: unknown): boolean =>
  (a as TextRange | null)?.start === (b as TextRange | null)?.start &&
  (a as TextRange | null)?.end === (b as TextRange | null)?.end;

/** The rule of the options `selection` and `marks`. */
export const OFFSETS: JointOptions = {
  applyAll: (given: Offsets, widget: object) => bindings.get(widget)!.follow(given),
};

/** Any value that a handle's `insert` or `append` may take, as text. */
export const textOf = (widget: Widget, value: unknown): string =>
  checked("text", () => prop.text().coerce(value), widget.word);

/** Ties a widget's document to the variables that an app has given for its selection and its marks. */
export class TextBinding {
  readonly document: TextDocument;
  #sources: Offsets = {};
  /** What each of them held when the document last agreed with it. */
  readonly #seen: Record<keyof Offsets, unknown> = { selection: NOTHING, marks: NOTHING };
  #isDue = false;

  constructor(
    private readonly widget: TextWidget,
    /** The word's side. `pull` shows a text that a batch has written, and `finish` ends a tick with changes. */
    private readonly word: { readonly view?: { readonly follow: boolean }; pull(): void; finish?(): void },
  ) {
    this.document = new TextDocument(word.view);
    bindings.set(widget, this);
    widget.set("document", this.document);
    widget.on("select", () => {
      if (this.document.hasNews) widget.resend("document");
      this.publish();
    });
    widget.keep("document", this as TextBinding, (old) => this.#succeed(old));
  }

  follow(given: Offsets): void {
    this.#sources = { ...this.#sources, ...given };
    this.document.needs = NAMES.filter((name) => name in this.#sources || this.document.needs.includes(name));
    for (const name of NAMES.filter((each) => each in given)) {
      this.#seen[name] = NOTHING;
      this.widget.follow(name, given[name], (value) => this.#take(name, value));
    }
  }

  /** Code has written the text. */
  written(text: string): void {
    this.document.write(text);
    if (isVariable(this.#sources.selection) || this.document.maxLines < Infinity) this.finishLater();
  }

  /** Runs an edit from code, on the text and the selection as the app sees them. `store` writes the text's variable. */
  edit(action: string, change: () => void, store: () => void): void {
    this.widget.assertAlive(action);
    this.pull();
    change();
    this.publish(store);
  }

  /** Inside a batch, the variables are ahead of what their followers have heard. */
  pull(): void {
    this.word.pull();
    for (const name of NAMES) if (isBindable(this.#sources[name])) this.#take(name, valueOf(this.#sources[name]));
  }

  /** Writes the selection's variable, as one change with whatever `store` writes. */
  publish(store?: () => void): void {
    const { selection: source } = this.#sources;
    if (!isVariable(source)) return store?.();
    batch(() => {
      const { selection } = this.document;
      if (!isSameRange(selection, valueOf(source))) source.value = this.#seen.selection = selection;
      store?.();
    });
  }

  /** Brings the variables up to date at the end of this tick. */
  finishLater(): void {
    if (this.#isDue) return;
    this.#isDue = true;
    this.widget.defer(() => {
      this.#isDue = false;
      this.document.anchor();
      if (this.word.finish) this.word.finish();
      else this.publish();
    });
  }

  #take(name: keyof Offsets, value: unknown): void {
    const { document, widget } = this;
    if (value === this.#seen[name]) return;
    const isFirst = this.#seen[name] === NOTHING && !widget.peer;
    this.#seen[name] = value;
    if (name === "marks") document.mark(checked('"marks"', () => parseMarks(value), widget.word));
    else if (value !== null && value !== undefined) {
      const range = checked('"selection"', () => parseRange(value), widget.word);
      // The caret that a log's variable starts with must not keep the log from following.
      document.select(range, !(isFirst && range.end === 0));
    }
    widget.resend("document");
    this.finishLater();
  }

  #succeed(old: TextBinding): void {
    const [before, now] = [old.#seen.selection, this.#seen.selection];
    this.document.succeed(old.document, now === NOTHING || isSameRange(before, now));
    if (now !== NOTHING) this.finishLater();
  }
}
