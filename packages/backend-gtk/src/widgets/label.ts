import type { LabelProps, TextRun } from "@ruiby/kernel";
import { labelWraps, shownLabelText } from "@ruiby/kernel/editing";
import { endOf, leastWidthOf } from "../common/captions.js";
import { whenChanged } from "../common/when-changed.js";
import { GLib, Gtk, Pango } from "../native/gi.js";
import type { Definition } from "../peer.js";
import { LabelSelection } from "./label-selection.js";

const ALIGNMENTS = { left: [0, "LEFT"], center: [0.5, "CENTER"], right: [1, "RIGHT"] } as const;
const CUTS = { none: "NONE", start: "START", middle: "MIDDLE", end: "END" } as const;

function markupOf({ text, bold, italic, underline, strike, monospace, scale, color }: TextRun): string {
  const attributes = [
    bold && 'weight="bold"',
    italic && 'style="italic"',
    underline && 'underline="single"',
    strike && 'strikethrough="true"',
    monospace && 'face="monospace"',
    scale && `size="${Math.round(scale * 100)}%"`,
    color && `color="${color}"`,
  ];
  return `<span ${attributes.filter(Boolean).join(" ")}>${GLib.markupEscapeText(text, -1)}</span>`;
}

export const label: Definition<"label"> = ({ widget: { props }, self }) => {
  const native = new Gtk.Label();
  let shown: string | readonly TextRun[] = "";
  let shownEnd = "";
  let selection: LabelSelection | undefined;
  // It shows only when there are several lines.
  const justify = (): void => native.setJustify(Gtk.Justification[ALIGNMENTS[props.align][1]]);

  const setLeastWidth = whenChanged(-1, (characters) => native.setWidthChars(characters));

  function show(): void {
    const [text, wraps] = [shownLabelText(props), labelWraps(props)];
    const end = endOf(text, wraps);
    const content = props.runs && text === props.text ? props.runs : text + end;
    setLeastWidth(leastWidthOf(text, wraps));
    if (content === shown && end === shownEnd) return;
    [shown, shownEnd] = [content, end];
    if (text.includes("\n")) justify();
    const write = (): void =>
      typeof content === "string" ? native.setText(content) : native.setMarkup(content.map(markupOf).join("") + end);
    if (selection) selection.keep(write, text);
    else write();
  }

  function fit(): void {
    native.setWrapMode(Pango.WrapMode.WORD_CHAR);
    native.setWrap(labelWraps(props));
    native.setEllipsize(Pango.EllipsizeMode[CUTS[props.ellipsize]]);
    justify();
    show();
  }

  return {
    native,
    get control() {
      return props.selectable ? native : undefined;
    },
    set: {
      text: show,
      runs: show,
      align: whenChanged<LabelProps["align"]>("center", (align) => {
        native.setXalign(ALIGNMENTS[align][0]);
        justify();
      }),
      wrap: whenChanged(false, fit),
      ellipsize: whenChanged<LabelProps["ellipsize"]>("none", fit),
      selectable: whenChanged(false, (selectable) => {
        selection ??= new LabelSelection(self, native, props);
        selection.setSelectable(selectable);
      }),
    },
    destroy: () => selection?.destroy(),
  };
};
