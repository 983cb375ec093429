import type { KeyChord, LabelProps } from "@ruiby/kernel";
import { copiedText, selectionAfter, shownLabelText, type TextPlace, type TextRange } from "@ruiby/kernel/editing";
import { codePointsIn, unitsIn } from "../common/code-points.js";
import { attach, controllersOf, onKey } from "../common/controllers.js";
import { clearFocus } from "../common/focus.js";
import { PrimaryClaim } from "../common/primary.js";
import { cCallback, connectInC } from "../native/ffi.js";
import { Gtk, addressOf } from "../native/gi.js";
import { afterGtk } from "../native/loop.js";
import type { Label } from "../native/types.js";
import { windowOf } from "../native/widget-tree.js";
import type { GtkPeer } from "../peer.js";
import { clipboard } from "../services/clipboard.js";

const copiers = new Map<number, () => void>();
// node-gtk fails on a handler of this signal when a key emits it.
const onCopy = cCallback("void", ["uintptr_t", "void*"], (label: number) => afterGtk(() => copiers.get(label)?.()));

/** What a selectable label does otherwise than GTK's. */
export class LabelSelection {
  #text: string;
  /** Where the selection began. GTK does not say which of its ends moves. */
  #anchor = 0;
  /** Held here, because the claim lasts only as long as its object. */
  #claim: PrimaryClaim | undefined;

  constructor(
    private readonly peer: GtkPeer,
    private readonly label: Label,
    props: LabelProps,
  ) {
    this.#text = shownLabelText(props);
    // A window that starts at a label would open with all of it selected. GTK has no such switch for one label.
    Gtk.Settings.getDefault()!.gtkLabelSelectOnFocus = false;
    copiers.set(addressOf(label), () => this.#copy(props));
    connectInC(addressOf(label), "copy-clipboard", onCopy());
    onKey(peer, label, "first", (chord) => this.#key(chord));
    peer.on(attach(label, new Gtk.GestureClick(), "first"), "pressed", () => afterGtk(() => this.#noteAnchor()));
  }

  setSelectable(selectable: boolean): void {
    // GTK would leave the focus on a label that can no longer take it.
    if (!selectable && this.label.isFocus()) clearFocus(windowOf(this.label)!);
    this.label.setSelectable(selectable);
  }

  destroy(): void {
    copiers.delete(addressOf(this.label));
  }

  /** Runs a write, after which the label shows `text`. GTK would drop the selection. */
  keep(write: () => void, text: string): void {
    const [before, { start, end }] = [this.#text, this.#range];
    const place = this.#anchor === end ? { anchor: end, caret: start } : { anchor: start, caret: end };
    this.#text = text;
    this.#claim = undefined;
    write();
    const moved = selectionAfter(before, text, place);
    const select = (): void => this.#select(moved);
    select();
    if (moved.anchor === moved.caret) return;
    const claim: PrimaryClaim = new PrimaryClaim(
      () => this.label.getSelectionBounds()[0],
      () => afterGtk(() => this.#claim === claim && !this.peer.destroyed && claim.wasCleared() && select()),
    );
    this.#claim = claim;
  }

  get #range(): TextRange {
    const [, start, end] = this.label.getSelectionBounds();
    return { start: unitsIn(this.#text, start), end: unitsIn(this.#text, end) };
  }

  #noteAnchor(): void {
    const { start, end } = this.#range;
    if (start === end) this.#anchor = start;
  }

  #select({ anchor, caret }: TextPlace): void {
    const [from, to] = [codePointsIn(this.#text.slice(0, anchor)), codePointsIn(this.#text.slice(0, caret))];
    this.#anchor = anchor;
    this.label.selectRegion(from, to);
    // GTK takes in what an ellipsis hides, and leaves it out, by turns.
    const { start, end } = this.#range;
    if (end - start < Math.abs(caret - anchor)) this.label.selectRegion(from, to);
  }

  #key({ key, control, shift, alt, meta }: KeyChord): boolean {
    this.#noteAnchor();
    // GTK takes Enter for links, which would keep it from a dialog's default button.
    const phase = Gtk.PropagationPhase[key === "Enter" ? "NONE" : "BUBBLE"];
    for (const controller of controllersOf(this.label))
      if (controller instanceof Gtk.ShortcutController) controller.setPropagationPhase(phase);
    const selectsAll = key.toLowerCase() === "a" && control && !(shift || alt || meta);
    if (selectsAll) this.#select({ anchor: 0, caret: this.#text.length });
    return selectsAll;
  }

  #copy(props: LabelProps): void {
    const range = this.#range;
    if (range.start < range.end) clipboard.write(copiedText(props, this.#text, range));
  }
}
