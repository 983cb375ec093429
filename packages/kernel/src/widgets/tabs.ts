import type { Primitive } from "./primitive.js";
import { prop } from "./props.js";

/** Shows one child at a time, under a row of tabs made from each placement's `title`. */
export interface TabsProps {
  /** The child that shows. It is set again after each change of children. */
  index: number;
  /** The children whose tabs have a close button. That takes no focus, and a press on it does not turn the page. */
  closable?: readonly number[];
}

/** What tabs report. */
export interface TabsEvents {
  change: number;
  /** The user asks to close this child: by its button, a middle click on its tab, or Delete while the tabs have the focus. */
  close?: number;
}

/** The accessible name of a tab's close button. */
export const closeButtonName = (title: string): string => `Close ${title}`.trim();

export const tabs: Primitive<TabsProps, TabsEvents> = {
  kind: "tabs",
  capacity: Infinity,
  props: { index: prop.index(0), closable: prop.trusted<readonly number[]>([]) },
  events: { change: { sets: "index" }, close: {} },
  resends: { children: "index" },
  describe: ({ index }) => ({ role: "tablist", value: index }),
};
