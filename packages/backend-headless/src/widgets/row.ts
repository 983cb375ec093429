// The pieces of a control side by side, as in the box that GTK puts them in. None takes spare room.
import type { Axis, Rect } from "@ruiby/kernel";
import type { Extent, LayoutChild } from "@ruiby/kernel/layout";
import { shift } from "../geometry.js";
import type { Toolkit } from "../toolkit.js";
import type { View } from "../view/view.js";

const ROW = { axis: "horizontal", spacing: 0, homogeneous: false } as const;

type Piece = Omit<LayoutChild, "placement">;

const compact = (piece: Piece): LayoutChild => ({
  measure: piece.measure.bind(piece),
  trades: piece.trades,
  placement: { expand: false },
});

export function measureRow({ layouts }: Toolkit, pieces: readonly Piece[], axis: Axis, across: number): Extent {
  return layouts.box.measure(pieces.map(compact), ROW, axis, across);
}

export function arrangeRow({ layouts }: Toolkit, pieces: readonly View[], content: Rect): void {
  const rooms = layouts.box.allocate(pieces.map(compact), ROW, content);
  pieces.forEach((piece, index) => piece.allocate(shift(rooms[index]!, content)));
}
