import type { Axis, LabelProps, Size, TextRun } from "@ruiby/kernel";
import { labelWraps, shownLabelText } from "@ruiby/kernel/editing";
import { exactly, firstThat, type Extent } from "@ruiby/kernel/layout";
import { make } from "../dom.js";
import { cssFamily } from "../style/sheet.js";
import { cutRuns } from "../text/ellipsis.js";
import type { Fit, Typeface } from "../text/typeface.js";
import { pieceOf, type Common, type Context } from "../view/node.js";
import { View, type Contents } from "../view/view.js";

/** The widest letter of a text is nearly always among its first. */
const SAMPLED_LETTERS = 200;
const MOST_SIZES = 200;
const OPPOSITE = { left: "right", center: "center", right: "left" };

/** A text as one font sets it. */
interface Setting {
  readonly face: Typeface;
  readonly spacing: number;
  /** With no line broken. */
  readonly whole: Size;
  /** By the room for its lines. */
  wrapped?: Map<number, Size>;
}

export class Label extends View<LabelProps> {
  protected shown: string = "";
  #setting: Setting | undefined;
  /** What the element holds, so that the same nodes, and a selection in them, can stay. */
  #filled = "";

  constructor(context: Context) {
    super(context, "label", "span");
  }

  protected override show(changes: Partial<LabelProps>): void {
    const { element, props, desk } = this;
    if (changes.align && (props.align !== "center" || element.style.textAlign))
      element.style.textAlign = desk.isMirrored ? OPPOSITE[props.align] : props.align;
    if (!["text", "runs", "wrap", "ellipsize"].some((name) => name in changes)) return;
    [this.shown, this.#setting] = [shownLabelText(props), undefined];
    element.classList.toggle("cuts", this.#cut === "end");
    if (!this.#runs) this.#fill([{ text: this.shown }]);
  }

  protected override tradesWidthForHeight(): boolean {
    return labelWraps(this.props);
  }

  protected override measureContent(axis: Axis, across: number): Extent {
    const { face } = this;
    if (axis === "vertical") return { ...exactly(this.#within(across).height), baseline: Math.ceil(face.ascent) };
    const natural = this.#set().whole.width;
    if (this.#cut) return { minimum: Math.min(natural, face.widthOf("…")), natural };
    if (!this.props.wrap) return exactly(natural);
    const letters = Array.from(new Set(this.shown.slice(0, SAMPLED_LETTERS)), (letter) => face.widthOf(letter));
    const least = Math.min(natural, Math.max(0, ...letters));
    if (across < 0) return { minimum: least, natural };
    // For a given height, the width is the least at which the text still fits that height.
    return exactly(firstThat((room) => this.#within(room).height <= across, least, natural));
  }

  override place(): void {
    super.place();
    const [{ spacing, whole }, { width }, cut] = [this.#set(), this.content, this.#cut];
    const runs = this.#runs ?? [{ text: this.shown }];
    const isTight = width < whole.width;
    this.element.style.letterSpacing = spacing ? `${spacing}px` : "";
    const wraps = isTight && labelWraps(this.props);
    this.element.classList.toggle("wraps", wraps);
    this.element.classList.toggle("has-lines", wraps || this.#runs !== null || this.shown.includes("\n"));
    // A browser cuts only at the end.
    if (cut === "start" || cut === "middle")
      this.#fill(isTight ? cutRuns(runs, cut, width, (run) => this.#faceOf(run).widthOf(run.text)) : runs);
    else if (this.#runs) this.#fill(runs);
  }

  override read(): Contents {
    const isWhole = !this.#runs && !this.#cut && this.shown === this.props.text;
    return { text: isWhole ? this.element.textContent : this.props.text };
  }

  /** Its nodes have been replaced. */
  protected refilled(): void {}

  get #cut(): Exclude<LabelProps["ellipsize"], "none"> {
    const { ellipsize } = this.props;
    return ellipsize === "none" ? undefined : ellipsize;
  }

  get #runs(): readonly TextRun[] | null {
    return this.shown === this.props.text ? this.props.runs : null;
  }

  #fill(runs: readonly TextRun[]): void {
    const isPlain = !this.#runs;
    const filled = isPlain ? runs.map(({ text }) => text).join("") : this.face.name + JSON.stringify(runs);
    if (filled === this.#filled) return;
    this.#filled = filled;
    if (isPlain) this.element.textContent = filled;
    else this.element.replaceChildren(...runs.map((run) => this.#spanOf(run)));
    this.refilled();
  }

  #faceOf({ bold, italic, monospace, scale = 1 }: TextRun): Typeface {
    const [{ font }, { typesetter, settings }] = [this.face, this.desk];
    return typesetter.faceOf({
      family: monospace ? cssFamily("Monospace", settings.families) : font.family,
      size: font.size * scale,
      weight: bold ? 700 : font.weight,
      italic: italic || font.italic,
    });
  }

  #spanOf(run: TextRun): HTMLElement {
    const [span, face] = [make("span"), this.#faceOf(run)];
    span.textContent = run.text;
    Object.assign(span.style, {
      font: face.name,
      lineHeight: "inherit",
      letterSpacing: `${face.fit(run.text.replaceAll("\n", "")).spacing}px`,
      color: run.color ?? "",
      textDecoration: `${run.underline ? "underline" : ""} ${run.strike ? "line-through" : ""}`,
    });
    return span;
  }

  #measure(spacing: number, room: number): Size {
    const nodes = this.#runs?.map((run) => this.#spanOf(run)) ?? [this.shown];
    // A browser gives an empty last line no height.
    const end = /(?:^|\n)$/.test(this.shown) ? ["\u200b"] : [];
    return this.desk.typesetter.measure([...nodes, ...end], this.face, spacing, room);
  }

  #set(): Setting {
    const { face, shown } = this;
    if (this.#setting?.face === face) return this.#setting;
    if (this.#runs || shown.includes("\t"))
      return (this.#setting = { face, spacing: 0, whole: this.#measure(0, Infinity) });
    const lines = shown.split("\n").map((line) => face.fit(line));
    const { width, spacing } = lines.reduce((widest: Fit, line) => (line.width > widest.width ? line : widest));
    return (this.#setting = { face, spacing, whole: { width, height: face.heightOf(lines.length) } });
  }

  #within(room: number): Size {
    const setting = this.#set();
    if (room < 0 || room >= setting.whole.width || !labelWraps(this.props)) return setting.whole;
    if (!setting.wrapped || setting.wrapped.size > MOST_SIZES) setting.wrapped = new Map();
    if (!setting.wrapped.has(room)) setting.wrapped.set(room, this.#measure(setting.spacing, room));
    return setting.wrapped.get(room)!;
  }
}

/** The label that is a piece of a button, a tab or the like. */
export function captionOf(parent: View, given: Partial<LabelProps & Common> = {}): Label {
  const caption = new Label(pieceOf(parent, { text: "", runs: null, align: "center", wrap: false }));
  caption.element.classList.add("caption");
  caption.update(given);
  return caption;
}
