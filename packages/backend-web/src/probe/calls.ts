// What a test asks of the page, and of the thread that drives the browser.
import type { Part, Point, Reading, Rect, Size } from "@ruiby/kernel";

/** A widget as the page really shows it, with the ids of the children that it holds. */
export interface Sighting extends Reading {
  readonly children: readonly number[];
}

/** A page under test has this as the global `ruibyProbe`. */
export interface PageProbe {
  /** Waits for an update, and for fonts and pictures. It gives the number of the page's last message. */
  rest(update: number): Promise<number>;
  /** Shows updates that are still on their way, and then reads every widget. */
  look(updates: readonly string[]): Record<number, Sighting>;
  lookAtPart(updates: readonly string[], id: number, part: Part): Partial<Reading>;
  /** Lets input reach this window alone, and gives the place in the browser of a point of its body. */
  aim(id: number, point: Point | undefined, activates: boolean): { at?: Point; hasRaised: boolean };
  reveal(id: number, part: Part | undefined): void;
  resize(id: number, size: Size): void;
  close(id: number): void;
  setState(id: number, state: "maximized" | "fullscreen", isOn: boolean): void;
  /** Shows a window alone with its dialogs, and gives its place in the document. Without an id, it shows all again. */
  pose(id: number | undefined): Rect | undefined;
}

export type ThreadCall =
  | { readonly type: "open"; readonly url: string; readonly scale: number; readonly program: string }
  | { readonly type: "send"; readonly tab: number; readonly method: string; readonly params: object }
  | { readonly type: "release"; readonly tab: number }
  | { readonly type: "quit" };

export interface ThreadReply {
  readonly id: number;
  readonly result?: unknown;
  readonly error?: string;
}

/** Browsers keep file: URLs out of a drag's list of URLs, so a test's drag has them under this type. */
export const TEST_URIS: string = "application/x-ruiby-test-uris";
