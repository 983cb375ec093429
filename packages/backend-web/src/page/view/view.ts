import type { KeyChord, Part, Point, Reading, Rect } from "@ruiby/kernel";
import type { FocusCause } from "../input/focus.js";
import type { Press, Wheel } from "../input/pointer.js";
import { LaidOutView } from "./layout.js";

/** What a test can read from a view's elements, beyond what all views have. */
export type Contents = Pick<Reading, "text" | "value" | "checked" | "caret">;

/** A part of a view. It has no element while it does not show. */
export interface Piece extends Contents {
  readonly element?: Element | null;
}

/** Whether a view has used some input. With "browser" it has, and the browser is to do what it usually does. */
export type Use = boolean | "browser";

/** A widget, or a piece of one. This last layer is the input: what a view does not use goes on to its parent. */
export abstract class View<P extends object = object, A extends object = object> extends LaidOutView<P, A> {
  /** The newest popup of the innermost view, from this one outward, that has any. */
  get contextMenu(): (View & { openAt(point: Point, byKey: boolean): void }) | undefined {
    return (this.pieces.findLast(({ kind }) => kind === "popup") as View["contextMenu"]) ?? this.parent?.contextMenu;
  }

  get focusable(): boolean {
    return false;
  }

  /** Where an arrow key sets out from while it has the focus. */
  get focusBounds(): Rect {
    return this.bounds;
  }

  /** Whether it is a page that scrolls. The wheel over an unfocused control on it is the page's. */
  get scrolls(): boolean {
    return false;
  }

  protected get isWheelForPage(): boolean {
    return !this.focused && this.lineage.some(({ scrolls }) => scrolls);
  }

  read(): Contents {
    return {};
  }

  /** The view that uses a press gets the drags and the release that follow. */
  onPress?(press: Press): Use;
  /** The right button went down on it. A context menu opens afterwards, if there is one. */
  onContextPress?(press: Press): void;
  onDrag?(press: Press): void;
  onRelease?(press: Press): void;
  /** It went out of reach while it was pressed, and gets no release. */
  onCancel?(press: Press): void;
  onMove?(press: Press): void;
  onLeave?(): void;
  onWheel?(wheel: Wheel): boolean;
  /** A key that has waited for the app `isLate`, and the browser will no longer act on it. */
  onKey?(chord: KeyChord, isLate: boolean): Use;
  onKeyUp?(chord: KeyChord): void;
  /** What a screen reader's click does. */
  activate?(byKey?: boolean): void;
  onFocus?(cause: FocusCause): void;
  /** Its control has just got the browser's focus, or may have lost its selection. */
  onKeyboard?(): void;
  /** Shift+Tab has just given it the focus. */
  onEnterBackward?(): void;
  onBlur?(): void;
  /** The focus has gone from inside it to `next`, or to a menu. */
  onFocusLeave?(next: View | undefined): void;
  /** The list of a combo that it holds has closed. */
  onListClosed?(): void;
  /** Tells the app of a caret that the browser has moved. */
  notePlace?(): void;
  onClipboard?(type: "copy" | "cut" | "paste", data: DataTransfer): void;
  /** Whether it would insert a text that is dropped at this point of the viewport. */
  takesTextAt?(point: Point): boolean;
  onDropText?(text: string, point: Point): void;
  /** Scrolls so that an element inside it shows. */
  scrollTo?(element: Element): void;
  readPart?(part: Part): Piece | undefined;
  revealPart?(part: Part): void;

  /** Makes the views around it scroll until an element of it shows. */
  scrollIntoView(element: Element = this.element): void {
    for (const view of this.lineage.slice(1)) view.scrollTo?.(element);
  }
}
