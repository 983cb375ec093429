import { toText, type DocumentProps } from "@ruiby/kernel";
import {
  TextDocument,
  applyEdit,
  caretAt,
  editAfter,
  editByUser,
  editsBetween,
  isSamePlace,
  placeAfter,
  replacing,
  withoutLineBreaks,
  type Revision,
  type StyledRun,
  type TextEdit,
  type TextPlace,
} from "@ruiby/kernel/editing";
import type { PeerOf, WebPeer } from "../mirror/peer.js";
import type { SelectionHolder } from "../mirror/primary.js";
import type { ActionsOf } from "../protocol/actions.js";
import type { TextOffer } from "../protocol/props.js";
import { Replica, type Version } from "./replica.js";

/** What sets an entry, a spin and a text view apart. */
export interface TextRules {
  /** The properties of a text view. Without them, the text is one line. */
  readonly view?: { readonly follow: boolean; readonly value: string };
  isEditable(): boolean;
  /** The user has changed the text. */
  edited(text: string): void;
  /** Puts more styles under the document's. */
  decorate?(text: string, runs: readonly StyledRun[]): readonly StyledRun[];
}

/** Where an edit that the user made to `base` belongs in a text that code has changed meanwhile. */
function rebased(base: Version, made: Revision, text: string, place: TextPlace): Revision {
  if (base.text === text && isSamePlace(base.place, place)) return made;
  const { edit } = made;
  const { start, end } = replacing(base.place, "").edit;
  // What is typed goes to the caret, as it would have with no lag. What is erased is what the user saw.
  if (edit.text !== "" && edit.start === start && edit.end === end) return replacing(place, edit.text);
  if (base.text === text) return made;
  const moved = editAfter(base.text, editsBetween(base.text, text), edit);
  return { edit: moved, place: caretAt(moved.start + moved.text.length) };
}

/** A text that the user edits in the page while code edits it here. */
export class SharedText implements SelectionHolder {
  #text = "";
  #place = caretAt(0);
  #reveals = false;
  /** The edits that led to the text, for a page that has the one before. */
  #known: { from: string; edits: readonly TextEdit[] } | undefined;
  /** For a widget that no word has given a document. */
  #own: TextDocument | undefined;
  /** The update that the user's last edit is answered in. */
  #editedIn = 0;
  #isRepurposed = false;
  #isNew = true;
  #hasGrown = false;
  readonly #replica: Replica;

  constructor(
    readonly peer: WebPeer,
    private readonly rules: TextRules,
  ) {
    this.#replica = new Replica(peer.mirror);
    peer.showLater("offer", () => this.#offer());
  }

  /** What the peers of all texts have in common. */
  readonly parts = {
    takesFocus: (): boolean => true,
    focused: (): void => this.#tellPlace("gained"),
    dropSelection: (): void => this.#select(caretAt(this.#place.caret)),
    startAfresh: (): void => this.#replica.startAfresh(),
    repurposed: (): void => {
      // A row that writes each edit back is rebuilt by the typing itself.
      this.#isRepurposed = this.#editedIn !== this.peer.mirror.next;
      queueMicrotask(() => (this.#isRepurposed = false));
    },
  };

  readonly handlers = {
    revise: (change: ActionsOf<"entry">["revise"]): void => this.#revise(change),
    travel: (way: "undo" | "redo"): void => {
      this.#catchUp();
      const isSecret = "password" in this.peer.props && this.peer.props.password;
      if (isSecret || !this.rules.isEditable() || !this.#document.can(way)) return;
      this.#document.travel(way);
      this.show();
      this.rules.edited(this.#text);
    },
  };

  /** Shows a text from code, or else whatever has changed in the document. */
  show(value?: string): void {
    const document = this.#document;
    this.#hasGrown = false;
    if (value !== undefined) document.write(value);
    this.peer.resend("offer");
    if (!document.hasNews) return;
    const { edits, text, place, reveals } = document.update(this.#text, this.#place);
    const hasMoved = edits.length > 0 || !isSamePlace(place, this.#place);
    if (edits.length > 0) this.#known = { from: this.#text, edits };
    if (edits.length > 0 && this.#isRepurposed) this.peer.ignoreEarlierInput();
    [this.#text, this.#place] = [text, place];
    this.#reveals ||= reveals;
    if (hasMoved && (this.#isNew ? !this.rules.view : this.peer.isShown)) this.#claimSelection();
    this.#isNew = false;
  }

  /** A text that has grown is read only when the page can take it. */
  grown(): void {
    if (!this.#given) this.#document.write(this.rules.view!.value);
    this.#hasGrown = true;
    this.peer.resend("offer");
  }

  lose(): void {
    this.#select(caretAt(this.rules.view ? this.#place.caret : this.#place.anchor));
  }

  get #given(): DocumentProps["document"] {
    return (this.peer.props as DocumentProps).document;
  }

  get #document(): TextDocument {
    return this.#given ?? (this.#own ??= new TextDocument(this.rules.view));
  }

  #catchUp(): void {
    if (this.#hasGrown) this.show();
  }

  #offer(): TextOffer | undefined {
    this.#catchUp();
    const [text, marks, reveals, known] = [this.#text, this.#document.runs, this.#reveals, this.#known];
    [this.#reveals, this.#known] = [false, undefined];
    const runs = this.rules.decorate?.(text, marks) ?? marks;
    return this.#replica.offer({ text, place: this.#place, runs }, reveals, known);
  }

  #revise(change: ActionsOf<"entry">["revise"]): void {
    const { edit, place } = change;
    const base = this.#replica.revise(change);
    this.#catchUp();
    // Whatever comes of it, the page has ignored the offers that were on their way.
    this.peer.resend("offer");
    if (!this.peer.isInReach) return;
    if (edit) return this.#edit(rebased(base, { edit, place }, this.#text, this.#place));
    if (isSamePlace(place, base.place)) return;
    this.#select(base.text === this.#text ? place : placeAfter(base.text, editsBetween(base.text, this.#text), place));
  }

  #edit({ edit, place: wanted }: Revision): void {
    const [before, from] = [this.#text, this.#place];
    const text = toText(this.rules.view ? edit.text : withoutLineBreaks(edit.text));
    const after = applyEdit(before, { ...edit, text });
    if (!this.rules.isEditable() || !after.isWellFormed()) return;
    const place = text === edit.text ? wanted : caretAt(edit.start + text.length);
    if (after === before) return this.#select(place);
    [this.#text, this.#place, this.#known, this.#editedIn] = [after, place, undefined, this.peer.mirror.next];
    this.#document.edited(before, from, { edit: editByUser(before, from, after, place.caret), place }, after);
    this.#claimSelection();
    this.rules.edited(after);
  }

  #select(place: TextPlace): void {
    this.#place = place;
    this.peer.resend("offer");
    this.#claimSelection();
    this.#tellPlace(this.peer.mirror.desk.placeOf(this.peer.window).focus === this.peer ? "held" : "none");
  }

  #claimSelection(): void {
    if (this.#place.anchor !== this.#place.caret) this.peer.mirror.desk.primary.claim(this);
  }

  #tellPlace(focus: "gained" | "held" | "none"): void {
    this.#catchUp();
    const outcome = this.#document.moved(this.#text, this.#place, focus);
    if (outcome === "update") this.show();
    else if (outcome && this.#given) (this.peer as PeerOf<"entry">).emit("select", undefined);
  }
}
