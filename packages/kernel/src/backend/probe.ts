import type { DragOffer } from "../values/dropped.js";
import type { Point, Rect } from "../values/geometry.js";
import type { KeyChord, Modifiers } from "../values/keys.js";
import type { WindowState } from "../widgets/window.js";
import type { Peer } from "./contract.js";

/** A widget as the backend really shows it, never a copy of the kernel's properties. */
export interface Reading {
  /** As its primitive's `describe` gives it. Rows give those in view, one a line, with tabs between cells. */
  text?: string;
  /** As its primitive's `describe` gives it. */
  value?: unknown;
  checked?: boolean;
  /** False when it or an ancestor is disabled. */
  enabled: boolean;
  /** False when it or an ancestor is hidden, or is on another tab, in a closed expander or in a closed menu. */
  visible: boolean;
  /** Whether it is where its window sends keys. */
  focused: boolean;
  /** Without margins, relative to its window's body. All 0 when it is not visible. */
  bounds: Rect;
  /** Empty when it has none. */
  tooltip?: string;
  /** In editable text, the caret's offset in code points. */
  caret?: number;
}

/**
 * A piece of a primitive that a test can aim at.
 *
 * - tabs: `tab`, whose column 1 is its close button
 * - combo: `option`, which shows only while the list is open
 * - rows: `row` (or one cell of it), `header` (by column) and `fold` (a row's arrow)
 * - calendar: `day` (of the month shown), and `step` (index -1 or 1 for a month, -12 or 12 for a year)
 * - spin: `step` (index -1 or 1)
 * - expander: `header`
 * - paned and slider: `knob`
 */
export interface Part {
  readonly name: "tab" | "option" | "row" | "header" | "fold" | "day" | "step" | "knob";
  readonly index: number;
  /** Narrows a row to one cell. That is `checked` if it shows a checked box, and its `value` is that of a bar. */
  readonly column?: number;
}

/** One step of test input. Points are relative to the body of the window that it is sent to. */
export type Input =
  | { readonly type: "move"; readonly to: Point }
  /** Separate clicks never join into a double click, however fast they come: only `count` makes one. */
  | { readonly type: "click"; readonly button: number; readonly count: number; readonly modifiers: Modifiers }
  | { readonly type: "down" | "up"; readonly button: number }
  /** In notches. */
  | { readonly type: "wheel"; readonly dx: number; readonly dy: number }
  /** With `shift`, a letter is typed as a capital. */
  | { readonly type: "key"; readonly chord: KeyChord }
  /** Types one character, whatever it is. */
  | { readonly type: "character"; readonly character: string }
  | { readonly type: "resize"; readonly width: number; readonly height: number }
  /** As the window's close button does. */
  | { readonly type: "close" };

/** A drag from another program, which a test holds over a window. */
export interface ProbedDrag {
  /** Lets go, and resolves once the contents have been handed over or refused. */
  drop(): Promise<void>;
  /** Always called last. Without a `drop`, it takes the drag away. */
  end(): Promise<void>;
}

/** The backend's side of the test driver. */
export interface Probe<N extends Peer = Peer> {
  read(peer: N): Reading;
  /** The peers inside a container, in the order in which the backend really holds them. */
  children(peer: N): readonly N[];
  /** Delivers input as a user would, and resolves once the backend has handled it. Keys activate `window` first. */
  send(window: N, input: Input): Promise<void>;
  /**
   * Resolves once all that is pending is laid out, and drawings are painted. It rejects if the toolkit complained
   * about how it was used.
   */
  settle(): Promise<void>;
  /** For a backend whose widgets are at the far end of a line: makes each round trip take this long. */
  setLag?(milliseconds: number): void;
  /** Does to a window what its title bar or the desktop's keys would. Either state fills `NOMINAL_SCREEN`. */
  setWindowState?(window: N, state: WindowState, isOn: boolean): Promise<void>;
  /** Scrolls a widget, or a part of it, into view. */
  reveal?(peer: N, part?: Part): Promise<void>;
  /** Reads a part, where `checked` means selected. One that does not show now has `visible: false`. */
  readPart?(peer: N, part: Part): Reading;
  /** Brings a drag to a point of a window's body. The pointer leaves the app, and the focus stays. */
  startDrag?(window: N, at: Point, offer: DragOffer): Promise<ProbedDrag>;
}
