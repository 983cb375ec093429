// The properties that cannot cross a socket as the kernel has them.
import type { Cell, CellLook, KeyChord, Paint, Rect, Size, StrokeStyle } from "@ruiby/kernel";
import type { StyledRun, TextEdit, TextPlace } from "@ruiby/kernel/editing";
import type { TextFont } from "@ruiby/kernel/style";

export interface ShownShortcut extends KeyChord {
  readonly fallback: boolean;
  readonly yieldsToText?: boolean;
}

export type ShownChild = readonly [id: number, expand: 0 | 1, more?: { readonly cell?: Cell; readonly title?: string }];

export interface ShownPicture extends Size {
  readonly url: string;
  readonly name: string;
  /** Whether it has a `currentColor`, which its URL then takes as the query `ink`. */
  readonly isInked?: boolean;
  readonly isOpaque?: boolean;
}

/**
 * A change to a page's text. It holds only if the page has made `turn` changes of its own, and has taken the offers
 * before `number` since. Otherwise the app learns of the page's change, and makes a new offer.
 */
export interface TextOffer {
  readonly turn: number;
  readonly number: number;
  readonly edits: readonly TextEdit[];
  readonly place: TextPlace;
  /** What to splice into the runs, once they have moved with the edits. */
  readonly runs?: readonly [at: number, removed: number, added: readonly StyledRun[]];
  readonly reveals?: boolean;
}

export interface ShownCell extends Omit<CellLook, "icon"> {
  readonly text: string;
  readonly icon?: ShownPicture | null;
}

export interface ShownRow {
  readonly cells: readonly ShownCell[];
  readonly depth?: number;
  readonly fold?: "open" | "closed";
  readonly isSelected?: boolean;
}

/** The rows in and near the view. */
export interface RowSlice {
  readonly count: number;
  readonly first: number;
  readonly rows: readonly ShownRow[];
}

export interface RowPlace {
  readonly row: number;
  readonly column: number;
  readonly showsColumn: boolean;
  /** By how many rows the view has to scroll down, to go on showing the same ones. */
  readonly shift: number;
  readonly wanted?: number;
  readonly wantedColumn?: number;
}

/** One call of a `Painter`. */
export type Stroke =
  | readonly ["save" | "restore" | "beginPath" | "closePath" | "clip" | "endGroup"]
  | readonly ["rotate" | "beginGroup", number]
  | readonly ["translate" | "scale" | "moveTo" | "lineTo", number, number]
  | readonly ["rect", number, number, number, number]
  | readonly ["arc", number, number, number, number, number]
  | readonly ["curveTo", number, number, number, number, number, number]
  | readonly ["fill", Paint]
  | readonly ["stroke", Paint, StrokeStyle]
  | readonly ["text", x: number, baseline: number, line: string, font: TextFont, Paint]
  | readonly ["image", ShownPicture, Rect];

export interface Painting extends Size {
  readonly strokes: readonly Stroke[];
}
