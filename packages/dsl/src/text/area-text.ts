import {
  RuibyError,
  checked,
  extendHandle,
  quote,
  toText,
  type Handle,
  type OptionTable,
  type Text,
  type TextViewEvents,
  type TextViewProps,
  type Value,
  type Variable,
  type Widget,
} from "@ruiby/kernel";
import { parseStyle, type TextDocument } from "@ruiby/kernel/editing";
import { DynVar, batch, type ReadonlyDynVar } from "../binding/dynvar.js";
import { ownVariable, readonlyView } from "../binding/own-variable.js";
import { TwoWay } from "../binding/two-way.js";
import { OFFSETS, TextBinding, textOf } from "./text-binding.js";

/** How a stretch of text looks. What it leaves out stays as it is beneath. */
export interface MarkStyle {
  /** The text colour, as a CSS colour. */
  readonly fg?: string | undefined;
  /** The background, as a CSS colour. */
  readonly bg?: string | undefined;
  readonly bold?: boolean | undefined;
  readonly italic?: boolean | undefined;
  readonly underline?: boolean | undefined;
}

/** What code can do to the text of an area. Each call writes the bound variable at once, and calls no callback. */
export interface TextEditing {
  /** Puts a text in place of the selection, as one step that can be undone. */
  insert(text: Text): void;
  /** Adds a text at the end. It is no step of the history, and leaves the steps before it. */
  append(text: Text, style?: MarkStyle): void;
  /** Takes back the last step, if there is one. */
  undo(): void;
  redo(): void;
  readonly canUndo: ReadonlyDynVar<boolean>;
  readonly canRedo: ReadonlyDynVar<boolean>;
}

type Area = Widget<TextViewProps, TextViewEvents>;
type Way = "undo" | "redo";

const NOTHING = Symbol("nothing");
const texts = new WeakMap<object, AreaText>();

/** Keeps the value of a text area and its document in agreement. */
class AreaText {
  readonly #binding: TextBinding;
  readonly #held: TwoWay<string>;
  /** What the value was when the document last agreed with it. */
  #agreed: unknown = NOTHING;
  /** Whether a write has yet to be held against `maxLines`. */
  #mayBeLong = false;
  /** Made when they are first asked for. */
  #abilities: Partial<Record<Way, { readonly variable: Variable<boolean>; readonly view: ReadonlyDynVar<boolean> }>> =
    {};

  constructor(
    private readonly widget: Area,
    private readonly source: Value<string>,
    onChange: ((text: string) => void) | undefined,
  ) {
    this.#binding = new TextBinding(widget, {
      view: widget.props,
      pull: () => this.#pull(),
      finish: () => this.#finish(),
    });
    this.#held = new TwoWay(widget, source, (text) => this.#show(text));
    widget.accessors = {
      value: { get: () => this.#read(() => this.#held.get()), set: (text) => this.#held.set(text as string) },
      text: { get: () => this.#read(() => widget.props.value), set: (text) => this.#held.set(toText(text)) },
    };
    widget.on("change", (text) => this.#changed(text, onChange));
    widget.keep("history", null, () => this.#binding.finishLater());
  }

  get #document(): TextDocument {
    return this.#binding.document;
  }

  limit(lines: unknown): void {
    if (
      lines !== null &&
      lines !== undefined &&
      lines !== Infinity &&
      !(Number.isInteger(lines) && (lines as number) > 0)
    )
      throw new RuibyError(`${quote(lines)} is not a whole number above 0. For no limit, give Infinity.`);
    this.#document.maxLines = (lines as number | null | undefined) ?? Infinity;
    this.#agreed = NOTHING;
    this.#held.refresh();
  }

  insert(text: unknown): void {
    this.#edit("insert text", () => this.#document.insert(textOf(this.widget, text)));
  }

  append(text: unknown, given: unknown): void {
    const { widget, source } = this;
    const document = this.#document;
    const more = textOf(widget, text);
    const style =
      given === undefined || given === null ? undefined : checked("style", () => parseStyle(given), widget.word);
    if (style && !document.needs.includes("marks")) {
      document.needs = [...document.needs, "marks"];
      widget.resend("document");
    }
    const store = (): void => {
      const grown = (this.#agreed = document.text);
      if (!widget.grow(grown)) widget.resend("document");
      if (source instanceof DynVar && source.constructor === DynVar) DynVar.overwrite(source, grown);
      else this.#held.set(grown);
    };
    this.#held.assertWritable();
    if (more !== "")
      this.#binding.edit(
        "append text",
        () => document.append(more, style),
        () => this.#storing(store),
      );
  }

  travel(way: Way): void {
    this.#edit(way, () => this.#document.travel(way));
  }

  can(way: Way): ReadonlyDynVar<boolean> {
    if (!this.#abilities[way]) {
      const variable = ownVariable(this.#document.can(way));
      this.#abilities[way] = { variable, view: readonlyView(variable, this.widget) };
    }
    return this.#abilities[way].view;
  }

  #show(value: unknown): void {
    if (Object.is(value, this.#agreed)) return;
    this.widget.set("value", value);
    this.#agreed = value;
    this.#mayBeLong = this.#document.maxLines < Infinity;
    this.#document.skipped = 0;
    // To read the property would check all of a text that has only grown.
    this.#binding.written(typeof value === "string" ? value : this.widget.props.value);
    this.#tellAbilities();
  }

  #changed(typed: string, onChange: ((text: string) => void) | undefined): unknown {
    const document = this.#document;
    document.changed(typed);
    if (document.trim()) this.#display();
    const text = (this.#agreed = document.text);
    return this.#held.edit(text, onChange, (store) => this.#binding.publish(() => this.#storing(store)));
  }

  #edit(action: string, change: () => void): void {
    this.#held.assertWritable();
    this.#binding.edit(action, change, () => this.#store());
  }

  #display(): void {
    this.widget.set("value", this.#document.text);
    this.widget.resend("document");
  }

  #store(): void {
    this.#display();
    this.#storing(() => this.#held.set((this.#agreed = this.#document.text)));
  }

  #storing(store: () => void): void {
    batch(() => {
      store();
      this.#tellAbilities();
    });
  }

  #tellAbilities(): void {
    for (const [way, { variable }] of Object.entries(this.#abilities)) variable.value = this.#document.can(way as Way);
  }

  #pull(): void {
    this.#held.refresh();
    if (this.#mayBeLong) this.#finish();
  }

  /** Takes from a write the lines that it had too many, and brings the other variables up to date. */
  #finish(): void {
    const document = this.#document;
    this.#mayBeLong = false;
    document.anchor();
    const isStored = document.skipped > 0 && !this.#held.isReadonly;
    if (isStored) document.skipped = 0;
    else if (document.skipped > 0) this.#display();
    this.#binding.publish(() => (isStored ? this.#store() : this.#tellAbilities()));
  }

  #read(read: () => string): string {
    if (this.#mayBeLong && !this.widget.destroyed) this.#finish();
    return read();
  }
}

/** The options of a text area that work on its text. */
export const AREA_TEXT_OPTIONS: OptionTable = {
  selection: OFFSETS,
  marks: OFFSETS,
  maxLines: (lines: unknown, widget: Area) => texts.get(widget)!.limit(lines),
};

/** Ties a text area to its value, and gives its handle the members of `TextEditing`. */
export function bindAreaText(widget: Area, value: Value<string>, onChange: ((text: string) => void) | undefined): void {
  const text = new AreaText(widget, value, onChange);
  texts.set(widget, text);
  extendHandle<Handle & TextEditing>(widget, {
    insert: (more) => text.insert(more),
    append: (more, style) => text.append(more, style),
    undo: () => text.travel("undo"),
    redo: () => text.travel("redo"),
    get canUndo() {
      return text.can("undo");
    },
    get canRedo() {
      return text.can("redo");
    },
  });
}
