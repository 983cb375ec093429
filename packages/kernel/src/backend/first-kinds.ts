// Released backends were written against exactly these, so the list never grows.
const FIRST_KINDS = [
  "window",
  "box",
  "table",
  "wrap",
  "frame",
  "scroll",
  "paned",
  "tabs",
  "expander",
  "separator",
  "label",
  "image",
  "button",
  "pressable",
  "toggle",
  "entry",
  "spin",
  "slider",
  "progress",
  "combo",
  "textView",
  "rows",
  "menuBar",
  "menu",
  "popup",
  "menuItem",
  "calendar",
  "drawing",
  "video",
] as const;

/** A kind that the first release had. */
export type FirstKind = (typeof FIRST_KINDS)[number];

export function isFirstKind(kind: string): kind is FirstKind {
  return FIRST_KINDS.includes(kind as FirstKind);
}
