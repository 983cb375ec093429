import type { Part } from "@ruiby/kernel";
import type { ClickOptions, DropContents } from "@ruiby/kernel/testing";
import type { Random } from "../random.js";
import type { Data } from "./data.js";
import { CONTAINERS, CONTROLS } from "./pieces.js";

/** One piece of a random app. */
export interface Node {
  readonly piece: string;
  /** It names the piece's widgets, so that steps still find them in a smaller app. */
  readonly serial: number;
  /** The option that follows the variable `isOn`. */
  readonly switched?: "enabled" | "visible";
  readonly inside?: readonly Node[];
}

/** What the user does to a widget. */
export type Gesture =
  | { readonly click: ClickOptions; readonly part?: Part }
  | { readonly type: string }
  | { readonly key: string }
  | { readonly drop: DropContents }
  | { readonly wheel: number }
  | { readonly close: true }
  | { readonly maximize: boolean };

/** A gesture on a named widget, a key for whatever has the focus, or a write from code. */
export type Step = (Gesture & { readonly on: string }) | { readonly press: string } | { readonly write: Partial<Data> };

/** An app and all that happens to it, as plain data. */
export interface Script {
  readonly app: readonly Node[];
  readonly steps: readonly Step[];
}

const DEEPEST = 2;

export function randomApp(random: Random): Node[] {
  let serial = 0;
  function node(depth: number): Node {
    const holds = depth < DEEPEST && random.chance(0.35);
    return {
      piece: random.pick(Object.keys(holds ? CONTAINERS : CONTROLS)),
      serial: ++serial,
      switched: random.chance(0.12) ? random.pick(["enabled", "visible"] as const) : undefined,
      inside: holds ? random.several(1, 3, () => node(depth + 1)) : undefined,
    };
  }
  return random.several(3, 6, () => node(0));
}

export function describeApp(app: readonly Node[]): string {
  const one = ({ piece, serial, switched, inside }: Node): string =>
    `${piece}${serial}${switched ? `[${switched}]` : ""}${inside ? `(${describeApp(inside)})` : ""}`;
  return app.map(one).join(", ");
}
