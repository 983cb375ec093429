import type { LabelProps, TextRun } from "@ruiby/kernel";
import { shortenText } from "@ruiby/kernel/layout";
import { whenChanged } from "../common/when-changed.js";
import { GLib, Gtk, Pango } from "../native/gi.js";
import type { Definition } from "../peer.js";

const ALIGNMENTS = { left: [0, "LEFT"], center: [0.5, "CENTER"], right: [1, "RIGHT"] } as const;

// GTK finds a label's least width by wrapping it that narrow, and Pango shapes the rest of the text for each line.
const LONG_TEXT = 1000;
const NARROWEST_LONG_TEXT = 30;

/** Follows a final space in a label that wraps. Without it, GTK's two ways to measure the label disagree, and it complains. */
export const END_MARK = "\u200B";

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

export const label: Definition<"label"> = ({ widget: { props } }) => {
  const native = new Gtk.Label();
  let shown: string | readonly TextRun[] = "";
  let shownEnd = "";
  // It shows only when there are several lines.
  const justify = (): void => native.setJustify(Gtk.Justification[ALIGNMENTS[props.align][1]]);

  const setLeastWidth = whenChanged(-1, (characters) => native.setWidthChars(characters));

  function show(): void {
    const text = shortenText(props.text, props.wrap);
    const end = props.wrap && /[ \u00A0]/.test(text.slice(-1)) ? END_MARK : "";
    const content = props.runs && text === props.text ? props.runs : text + end;
    setLeastWidth(props.wrap && text.length > LONG_TEXT ? NARROWEST_LONG_TEXT : -1);
    if (content === shown && end === shownEnd) return;
    [shown, shownEnd] = [content, end];
    if (text.includes("\n")) justify();
    if (typeof content === "string") native.setText(content);
    else native.setMarkup(content.map(markupOf).join("") + end);
  }

  return {
    native,
    set: {
      text: show,
      runs: show,
      align: whenChanged<LabelProps["align"]>("center", (align) => {
        native.setXalign(ALIGNMENTS[align][0]);
        justify();
      }),
      wrap: whenChanged(false, (wrap) => {
        native.setWrapMode(Pango.WrapMode.WORD_CHAR);
        native.setWrap(wrap);
        justify();
        show();
      }),
    },
  };
};
