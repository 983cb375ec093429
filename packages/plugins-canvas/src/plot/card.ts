import type { Point, Rect, Size, Text } from "@ruiby/kernel";
import { clamp } from "../drawing/arguments.js";
import type { Graphics } from "../drawing/graphics.js";
import { fitText, type Block } from "./fit-text.js";
import { lettering, type Theme } from "./theme.js";

const PADDING = 8;
const DOT_ROOM = 13;
const VALUE_GAP = 13;
const ROW_GAP = 3;
/** Between the card and what it describes. */
const DISTANCE = 12;

/** What the tracker says about one curve. */
export interface Reading {
  readonly name: string;
  readonly color: string;
  readonly value: Text;
}

interface Row {
  readonly name: Block;
  readonly value?: Block;
  readonly color?: string;
}

/** The tracker's list of values. */
export interface Card extends Size {
  readonly heading: Block;
  readonly rows: readonly Row[];
}

const stepOf = ({ height }: Size): number => Math.round(height) + ROW_GAP;

function cardOf(heading: Block, rows: readonly Row[]): Card {
  const widths = rows.map(({ name, value }) => DOT_ROOM + name.width + (value ? VALUE_GAP + value.width : 0));
  const height = rows.reduce((sum, { name }) => sum + stepOf(name), stepOf(heading)) + 2 * PADDING - ROW_GAP;
  return { heading, rows, width: Math.ceil(Math.max(heading.width, ...widths)) + 2 * PADDING, height };
}

/** A card that fits the plot: in smaller letters if need be, then with names shortened, then with rows counted. */
export function layOutCard(g: Graphics, title: Text, readings: readonly Reading[]): Card {
  const room = g.width - 2 * PADDING - 3;
  const fits = ({ height }: Card): boolean => height <= g.height - 2;
  const attempt = (scale: number, lines: number): Card => {
    const { font } = lettering(scale, lines);
    const rows = readings.map(({ name, color, value }): Row => {
      const rowRoom = room - DOT_ROOM - VALUE_GAP;
      const written = fitText(g, value, `bold ${font}`, rowRoom - 16, 1);
      return { color, value: written, name: fitText(g, name, font, rowRoom - written.width, lines) };
    });
    return cardOf(fitText(g, title, font, room, lines), rows);
  };
  for (const scale of [1, 0.88, 0.76]) {
    const card = attempt(scale, 3);
    const isWhole = card.heading.isWhole && card.rows.every(({ name, value }) => name.isWhole && value!.isWhole);
    if (isWhole && fits(card)) return card;
  }
  let card = attempt(0.76, 1);
  const { heading, rows } = card;
  for (let shown = rows.length - 2; shown > 0 && !fits(card); shown--) {
    const more = fitText(g, `+${rows.length - shown} more`, heading.font, room, 1);
    card = cardOf(heading, [...rows.slice(0, shown), { name: more }]);
  }
  return card;
}

/** The card's corner: off the `marks`, and inside `area` so that it hides no label, as far as there is room. */
export function placeCard(
  g: Graphics,
  card: Card,
  area: Rect,
  pointer: Point,
  line: number,
  marks: readonly Point[],
): Point {
  const { width, height } = card;
  const levels = marks.map(({ y }) => y);
  const wishes = [
    { x: line + DISTANCE, y: pointer.y - height / 2 },
    { x: line - DISTANCE - width, y: pointer.y - height / 2 },
    { x: line - width / 2, y: Math.min(pointer.y, ...levels) - DISTANCE - height },
    { x: line - width / 2, y: Math.max(pointer.y, ...levels) + DISTANCE },
  ];
  const whole = { x: 1, y: 1, width: g.width - 2, height: g.height - 2 };
  const inside = ({ x, y }: Point, room: Rect): Point => ({
    x: Math.max(room.x, Math.min(x, room.x + room.width - width)),
    y: Math.max(room.y, Math.min(y, room.y + room.height - height)),
  });
  const places = [area, whole].flatMap((room) => wishes.map((wish) => inside(inside(wish, room), whole)));
  const hidden = ({ x, y }: Point): number =>
    [...marks, { x: line, y: pointer.y }].filter(
      (mark) => Math.hypot(mark.x - clamp(mark.x, x, x + width), mark.y - clamp(mark.y, y, y + height)) < DISTANCE / 2,
    ).length;
  const best = places.reduce((found, place) => (hidden(place) < hidden(found) ? place : found));
  return { x: Math.round(best.x), y: Math.round(best.y) };
}

export function drawCard(g: Graphics, { heading, rows, width, height }: Card, { x, y }: Point, theme: Theme): void {
  g.drawRectangle(x - 0.5, y - 0.5, width, height, { fill: theme.card, stroke: theme.axis, radius: 6 });
  g.drawText(x + PADDING, y + PADDING, heading.text, { font: heading.font, fill: theme.softText });
  let top = y + PADDING + stepOf(heading);
  for (const { name, value, color } of rows) {
    g.drawText(x + PADDING + DOT_ROOM, top, name.text, { font: name.font, fill: value ? theme.text : theme.softText });
    if (value) {
      g.drawPoint(x + PADDING + 4, top + value.height / 2, { fill: color, width: 8 });
      g.drawText(x + width - PADDING, top, value.text, { font: value.font, fill: theme.text, align: "right" });
    }
    top += stepOf(name);
  }
}
