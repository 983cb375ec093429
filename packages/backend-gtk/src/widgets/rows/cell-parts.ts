import { nameOfIcon, type CellLook, type ColumnStyle } from "@ruiby/kernel";
import { CELL } from "@ruiby/kernel/layout";
import { nameWidget } from "../../common/announce.js";
import { Gdk, Gtk, Pango } from "../../native/gi.js";
import type { Button, CheckButton, Image, Label, LevelBar, Widget } from "../../native/types.js";
import { ImageView } from "../../paint/image-view.js";
import { listen, type Host } from "../../peer.js";
import { loadCss } from "../../versions/calls.js";

/** The style class of the cell that has the keyboard. */
export const CURSOR_CLASS = "ruiby-cursor";

// A button reaches into its cell's padding, so that rows are as high with one as without.
const SHEET = `
  button.ruiby-cell { min-height: 0; min-width: 0; padding: 3px ${CELL.buttonPadding - 1}px; margin: -4px 0; }
  checkbutton.ruiby-cell { padding: 0; }
  checkbutton.ruiby-cell:disabled { opacity: 0.5; }
  levelbar.ruiby-cell trough > block.filled { border-radius: 5px; }
  row:selected levelbar.ruiby-cell block { background: currentColor; border-color: transparent; }
  row:selected levelbar.ruiby-cell block.empty { background: alpha(currentColor, 0.3); }
  row:focus > .${CURSOR_CLASS} { outline: 2px solid alpha(#3584e4, 0.5); outline-offset: -4px; border-radius: 7px; }
  row:focus:selected > .${CURSOR_CLASS} { outline-color: alpha(white, 0.8); }`;

const MARK = { width: CELL.mark, height: CELL.mark };
const SHARES = { left: 0, center: 0.5, right: 1 };

let hasSheet = false;

/** Call it before showing columns that are more than plain text. */
export function addCellStyles(): void {
  if (hasSheet) return;
  hasSheet = true;
  const provider = new Gtk.CssProvider();
  loadCss(provider, SHEET);
  Gtk.StyleContext.addProviderForDisplay(Gdk.Display.getDefault()!, provider, Gtk.STYLE_PROVIDER_PRIORITY_APPLICATION);
}

export const alignOf = (align: ColumnStyle["align"]): number =>
  ({ left: Gtk.Align.START, center: Gtk.Align.CENTER, right: Gtk.Align.END })[align];

/** What the cells of one column are made from. */
export interface CellPlan {
  readonly style: ColumnStyle;
  readonly title: string;
  /** Whether they are indented, and have an arrow. */
  readonly folds: boolean;
  /** Properties for their outermost widget. */
  readonly outer: object;
}

function lineOf(widgets: readonly Widget[], properties: object): Widget {
  const box = new Gtk.Box(properties);
  for (const widget of widgets) box.append(widget);
  return box;
}

/** The widgets in one cell. What a cell does not show still takes its room, so that all rows are equally high. */
export class CellParts {
  readonly root: Widget;
  readonly label?: Label;
  readonly arrow?: Image;
  readonly check?: CheckButton;
  readonly bar?: LevelBar;
  readonly button?: Button;
  readonly #icon?: ImageView;
  /** What shows only in some rows. */
  readonly #optional?: Widget;
  #text = "";
  #look: CellLook = {};
  #showsOptional = true;
  #stopListening: (() => void) | undefined;

  constructor({ style: { kind, align, hasIcons }, title, folds, outer }: CellPlan, host: Host, onPress: () => void) {
    const isAlone = !folds && (kind === "button" || (!hasIcons && kind !== "choice"));
    const own = isAlone ? outer : { hexpand: true };
    const line: Widget[] = [];
    if (folds) line.push((this.arrow = new Gtk.Image({ marginEnd: CELL.foldGap })));
    if (hasIcons) {
      this.#icon = new ImageView(host, Gtk.AccessibleRole.PRESENTATION);
      this.#icon.show(null, MARK);
      if (kind !== "button") line.push(this.#icon.native);
      if (kind !== "button") this.#icon.native.setMarginEnd(CELL.iconGap);
    }
    const control = { ...own, canFocus: false, valign: Gtk.Align.CENTER };
    if (kind === "check") this.#optional = this.check = new Gtk.CheckButton({ ...control, halign: alignOf(align) });
    else if (kind === "progress") this.#optional = this.bar = new Gtk.LevelBar(control);
    else {
      const place = kind === "button" ? {} : { ...own, xalign: SHARES[align] };
      this.label = new Gtk.Label({ ellipsize: Pango.EllipsizeMode.END, singleLineMode: true, ...place });
    }
    if (kind === "button") {
      const centred = { halign: Gtk.Align.CENTER, spacing: CELL.iconGap };
      const child = this.#icon ? lineOf([this.#icon.native, this.label!], centred) : this.label;
      this.#optional = this.button = new Gtk.Button({ ...control, child });
    }
    this.#optional?.addCssClass("ruiby-cell");
    if (this.check || this.bar) nameWidget(this.#optional!, title);
    // With its marks, the bar would turn orange when low and green when full.
    if (this.bar) for (const mark of ["low", "high", "full"]) this.bar.removeOffsetValue(mark);
    line.push(this.#optional ?? this.label!);
    if (kind === "choice") line.push((this.#optional = new Gtk.Image({ iconName: "pan-down-symbolic" })));
    if (this.check || this.button) this.#listen(onPress);
    this.root = isAlone ? line[0]! : lineOf(line, outer);
  }

  /** The text that it was last given. A check box and a bar do not show theirs. */
  get text(): string {
    return this.label?.getText() ?? this.#text;
  }

  show(text: string, look: CellLook): void {
    const before = this.#look;
    if (text !== this.#text) this.label?.setText(text);
    [this.#text, this.#look] = [text, look];
    if (this.#icon && (look.icon ?? null) !== this.#icon.source) this.#icon.show(look.icon ?? null, MARK);
    if (this.#icon && this.button) {
      this.#icon.native.setVisible(Boolean(look.icon));
      this.label!.setVisible(text !== "" || !look.icon);
      nameWidget(this.button, text || nameOfIcon(look.icon));
    }
    if (look.checked !== before.checked) this.check?.setActive(look.checked === true);
    if (look.isActive !== before.isActive) this.check?.setSensitive(look.isActive === true);
    if (look.fraction !== before.fraction) this.bar?.setValue(look.fraction ?? 0);
    const shows =
      this.check || this.bar ? (this.check ? look.checked : look.fraction) !== undefined : look.isActive === true;
    if (shows !== this.#showsOptional) this.#optional?.setChildVisible((this.#showsOptional = shows));
  }

  destroy(): void {
    this.#icon?.destroy();
    this.#stopListening?.();
  }

  /** The pointer and the keys never reach a control, but a screen reader does. Only the model may toggle a box. */
  #listen(onPress: () => void): void {
    const { check, button } = this;
    if (button) return void (this.#stopListening = listen(button, "clicked", onPress));
    this.#stopListening = listen(check!, "toggled", () => {
      const isChecked = this.#look.checked === true;
      if (check!.getActive() === isChecked) return;
      check!.setActive(isChecked);
      onPress();
    });
  }
}
